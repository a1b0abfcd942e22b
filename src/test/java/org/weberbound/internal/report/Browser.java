package org.weberbound.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weberbound.testing.Requirements;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Headless Chromium, through the few WebDriver commands that one test needs. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final Pattern STARTED = Pattern.compile("successfully on port (\\d+)\\.");

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Path chromium = Requirements.program("chromium");
  private final Path scratch;
  private final Process driver;
  private String address = "";

  Browser(Path scratch) throws IOException {
    this.scratch = scratch;
    ProcessBuilder command =
        new ProcessBuilder(Requirements.program("chromedriver").toString(), "--port=0")
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("driver.log").toFile());
    // Chromium is killed at the end, and so does not remove its own temporary files.
    command.environment().put("TMPDIR", scratch.toString());
    driver = command.start();
  }

  /** Opens the window. */
  void start() throws Exception {
    Matcher port =
        await(
            () -> STARTED.matcher(Files.readString(scratch.resolve("driver.log"), UTF_8)),
            matcher -> matcher.find(0));
    address = "http://127.0.0.1:" + port.group(1) + "/session";
    Map<String, Object> wanted =
        Map.of(
            "goog:chromeOptions", Map.of("binary", chromium.toString(), "args", flags()),
            "goog:loggingPrefs", Map.of("browser", "WARNING"));
    JsonNode session = post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
    address += "/" + session.get("sessionId").asString();
  }

  void open(Path page) throws IOException, InterruptedException {
    post("/url", Map.of("url", page.toUri().toString()));
  }

  JsonNode evaluate(String expression) throws IOException, InterruptedException {
    return post("/execute/sync", Map.of("script", "return " + expression, "args", List.of()));
  }

  /** Waits until an expression is true. */
  void awaitTrue(String expression) throws Exception {
    await(() -> evaluate("Boolean(" + expression + ")"), JsonNode::asBoolean);
  }

  /** Moves the mouse to an element's centre, scrolling it into view first. */
  void hover(String selector) throws IOException, InterruptedException {
    evaluate("document.querySelector('" + selector + "').scrollIntoView({block: 'center'})");
    for (int x : new int[] {1, 0}) {
      act("pointer", Map.of("type", "pointerMove", "origin", find(selector), "x", x, "y", 0));
    }
  }

  void turnWheel(String selector, int delta) throws IOException, InterruptedException {
    act(
        "wheel",
        Map.of(
            "type",
            "scroll",
            "origin",
            find(selector),
            "x",
            0,
            "y",
            0,
            "deltaX",
            0,
            "deltaY",
            delta));
  }

  void click(String selector) throws IOException, InterruptedException {
    post("/element/" + find(selector).iterator().next().asString() + "/click", Map.of());
  }

  void type(String selector, String keys) throws IOException, InterruptedException {
    post(
        "/element/" + find(selector).iterator().next().asString() + "/value", Map.of("text", keys));
  }

  /**
   * Returns the console's warnings and errors, which include whatever the page's policy blocked.
   */
  List<String> complaints() throws IOException, InterruptedException {
    return post("/se/log", Map.of("type", "browser")).findValuesAsString("message");
  }

  @Override
  public void close() {
    List<ProcessHandle> started = new ArrayList<>(driver.descendants().toList());
    started.add(driver.toHandle());
    started.forEach(ProcessHandle::destroyForcibly);
    driver.onExit().join();
  }

  private List<String> flags() {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update",
                "--window-size=1000,900",
                "--user-data-dir=" + scratch.resolve("profile")));
    if ("root".equals(System.getProperty("user.name"))) {
      flags.add("--no-sandbox");
    }
    return flags;
  }

  private JsonNode find(String selector) throws IOException, InterruptedException {
    return post("/element", Map.of("using", "css selector", "value", selector));
  }

  private void act(String device, Map<String, Object> action)
      throws IOException, InterruptedException {
    Map<String, Object> source = Map.of("type", device, "id", device, "actions", List.of(action));
    post("/actions", Map.of("actions", List.of(source)));
  }

  private JsonNode post(String command, Object body) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address + command))
            .timeout(PATIENCE)
            .POST(HttpRequest.BodyPublishers.ofString(JsonMapper.shared().writeValueAsString(body)))
            .build();
    HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return JsonMapper.shared().readTree(response.body()).get("value");
  }

  private static <T> T await(Callable<T> probe, Predicate<T> done) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    T value = probe.call();
    while (!done.test(value)) {
      assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
      Thread.sleep(50);
      value = probe.call();
    }
    return value;
  }
}
