package org.weberbound.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberbound.InvalidInputException;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.internal.output.JsonOutput;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.ResultJson;

/** Another version of Weberbound, run through its launcher with the same settings. */
public final class OtherCheckout implements Rival {
  private final Path launcher;

  private OtherCheckout(Path launcher) {
    this.launcher = launcher;
  }

  /** Takes a launcher, or the folder of a checkout or of an unpacked archive. */
  public static OtherCheckout of(Path path) {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    Path launcher = Files.isDirectory(path) ? path.resolve(windows ? "weber.cmd" : "weber") : path;
    if (!Files.isRegularFile(launcher) || !Files.isExecutable(launcher)) {
      throw new InvalidInputException("--against: " + launcher + " is not a launcher");
    }
    return new OtherCheckout(launcher.toAbsolutePath());
  }

  @Override
  public String label() {
    return "other";
  }

  @Override
  public Optional<Figures> solve(Path instance, Settings settings) {
    ProcessBuilder process = Subprocess.withoutSignalChaining(command(instance, settings));
    String options = String.join(" ", settings.jvmOptions());
    process.environment().merge("JAVA_OPTS", options, (users, ours) -> users + " " + ours);
    try {
      byte[] json = Subprocess.run(process, settings.patience(1)).getBytes(UTF_8);
      Result result = ResultJson.read(new ByteArrayInputStream(json), "its output").result();
      return Optional.of(
          new Figures(
              result.statistics().seconds(),
              (double) result.statistics().nodes(),
              result.gap(),
              result.status() == Status.OPTIMAL,
              Double.NaN));
    } catch (TrialFailure | InvalidInputException failure) {
      throw new TrialFailure("the other checkout failed: " + failure.getMessage());
    }
  }

  /** Uses only what the first release has. */
  private List<String> command(Path instance, Settings settings) {
    List<String> words = new ArrayList<>();
    words.addAll(List.of(launcher.toString(), "solve", instance.toAbsolutePath().toString()));
    words.addAll(List.of("--json", "--quiet"));
    words.add("--gap=" + Numbers.exact(settings.gap()));
    words.add("--time-limit=" + Numbers.exact(settings.seconds()));
    words.add("--method=" + JsonOutput.name(settings.method()));
    words.add("--seed=" + settings.seed());
    words.add("--backend=" + JsonOutput.name(settings.backend()));
    words.add("--threads=" + settings.threads());
    if (!settings.devices().isEmpty()) {
      words.add(
          settings.devices().stream().map(String::valueOf).collect(joining(",", "--device=", "")));
    }
    return words;
  }
}
