package org.weberbound.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.weberbound.internal.batch.BatchFixture.assertSameOptima;
import static org.weberbound.internal.batch.BatchFixture.await;
import static org.weberbound.internal.batch.BatchFixture.batch;
import static org.weberbound.internal.batch.BatchFixture.batchCommand;
import static org.weberbound.internal.batch.BatchFixture.column;
import static org.weberbound.internal.batch.BatchFixture.instance;
import static org.weberbound.internal.batch.BatchFixture.names;
import static org.weberbound.internal.batch.BatchFixture.results;
import static org.weberbound.internal.batch.BatchFixture.summary;
import static org.weberbound.internal.batch.BatchFixture.write;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.weberbound.Backend;
import org.weberbound.Cancellation;
import org.weberbound.InputFile;
import org.weberbound.InvalidInputException;
import org.weberbound.Options;
import org.weberbound.ReadOptions;
import org.weberbound.internal.output.AtomicFile;
import org.weberbound.internal.output.ResultJson;
import org.weberbound.testing.Run;
import org.weberbound.testing.TestProblems;

@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class BatchFaultTest extends InFolders {
  private static final int KILLS = 5;
  private static final int KILLED = 128 + 9;

  private final List<Process> processes = new ArrayList<>();

  @AfterEach
  void killLeftovers() {
    processes.forEach(Process::destroyForcibly);
  }

  @Test
  void killedAtRandomMomentsItEndsWithTheSameOptimaAndNoTornFile() throws Exception {
    for (int seed = 0; seed < 120; seed++) {
      instance(in.resolve(seed + ".json"), seed);
    }
    Random random = new Random(7);
    Map<String, String> kept = Map.of();
    for (int kill = 0; kill < KILLS; kill++) {
      int moment = kept.size() + random.nextInt(15);
      Process process = start(batchCommand(List.of(), out, in));
      await(process, () -> countResults() > moment);
      Thread.sleep(random.nextInt(10));
      // On a busy machine a later run may finish before this thread gets to kill it.
      assertThat(process.destroyForcibly().waitFor()).isIn(KILLED, kill == 0 ? KILLED : 0);
      assertThat(results(out)).containsAllEntriesOf(kept);
      kept = results(out);
      kept.keySet().forEach(name -> ResultJson.read(out.resolve(name)));
      assertThat(summary(out)).hasSize(120);
    }
    Files.writeString(out.resolve(".weber-killed.tmp"), "{\"batch\": {");
    assertThat(skipped(out, in)).isEqualTo(kept.size()).isPositive();
    assertThat(names(out)).noneMatch(name -> name.endsWith(".tmp"));
    skipped(root.resolve("undisturbed"), in);
    assertSameOptima(out, root.resolve("undisturbed"));
  }

  @Test
  void whileOneRunsAnotherIsRefusedAndSignalsKeepTheBestPlans() throws Exception {
    write(in.resolve("a.json"), TestProblems.randomCosts(1, 25, 150));
    instance(in.resolve("b.json"), 1);
    for (String name : List.of("c.json", "d.json")) {
      Files.copy(in.resolve("a.json"), in.resolve(name));
    }
    Process process = start(batchCommand(List.of(), out, in, "--in-flight", 2, "--gap", 1e-6));
    await(process, () -> Files.exists(out.resolve("b.json")));
    Run second = batch(out, in);
    assertThat(second.status()).isEqualTo(2);
    assertThat(second.err()).contains("another batch is writing to " + out);

    process.toHandle().destroy();
    assertThat(output(process)).contains("the same command does the rest");
    assertThat(process.waitFor()).isEqualTo(130);
    assertThat(column(out, "status")).startsWith("interrupted", "optimal").endsWith("pending");
    assertThat(ResultJson.read(out.resolve("a.json")).result().shipments()).isNotEmpty();
  }

  @Test
  void whenNoFileCanGrowEarlierResultsAndTheirSummaryStay() throws Exception {
    skipped(out, instance(in.resolve("a.json"), 1));
    Map<String, String> earlier = results(out);
    List<String> earlierNames = names(out);
    instance(in.resolve("a.json"), 2);
    // The kernel enforces this limit on root too, unlike permissions.
    List<String> limited = new ArrayList<>(List.of("sh", "-c", "ulimit -f 0; exec \"$@\"", "sh"));
    limited.addAll(batchCommand(List.of(), out, in));
    Process process = start(limited);
    assertThat(output(process)).contains("weber: cannot write").doesNotContain("Exception");
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(results(out)).isEqualTo(earlier);
    assertThat(names(out)).isEqualTo(earlierNames);
    assertThat(column(out, "status")).containsExactly("optimal");
  }

  @Test
  void disksThatFillInMidRunStopTheBatch() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      instance(in.resolve(seed + ".json"), seed);
    }
    BatchInputs inputs = new BatchInputs(LocalPlace::of, List.of(), note -> {});
    inputs.addAll(List.of(), List.of(in.toString()));
    BatchJob job =
        new BatchJob(
            BatchSettings.of(ReadOptions.defaults(), Options.defaults(), Backend.JAVA),
            new FillingDisk(new LocalPlace(out), new AtomicInteger(4)));
    Runner runner = Runners.local(new Hardware(Backend.JAVA, List.of(), 2, null), note -> {});
    Batch batch = new Batch(job, runner, new Cancellation(), note -> {});
    assertThatThrownBy(() -> batch.run(inputs))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("No space left");
    assertThat(names(out)).hasSize(5);
    assertThat(skipped(out, in)).isEqualTo(3);
  }

  @Test
  void foldersThatCannotBeMadeAreNamed() throws IOException {
    Path file = instance(in.resolve("a.json"), 1);
    for (Path impossible : List.of(file, file.resolve("out"))) {
      Run run = batch(impossible, file);
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("cannot write " + impossible);
    }
  }

  @Test
  void oneUnwritableResultFailsAlone() throws IOException {
    instance(in.resolve("a.json"), 1);
    instance(in.resolve("b.json"), 2);
    Files.createDirectories(out.resolve("a.json"));
    assertThat(batch(out, in).status()).isEqualTo(1);
    assertThat(column(out, "status")).containsExactly("error", "optimal");
    assertThat(column(out, "error").get(0)).contains("cannot write", "it is a folder");
  }

  private long countResults() throws IOException {
    return names(out).stream().filter(name -> name.endsWith(".json")).count();
  }

  private Process start(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    processes.add(process);
    return process;
  }

  private static String output(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  /** A disk with room for a number of files, on which the next one breaks off halfway. */
  private record FillingDisk(Place real, AtomicInteger room) implements Place {
    @Override
    public void replace(AtomicFile.Text content) {
      real.replace(
          out -> {
            if (room.getAndDecrement() <= 0) {
              out.append("{\"batch\": ").flush();
              throw new IOException("No space left on device");
            }
            content.writeTo(out);
          });
    }

    @Override
    public void checkWritable() {
      resolve("probe").replace(out -> {});
    }

    @Override
    public Place resolve(String path) {
      return new FillingDisk(real.resolve(path), room);
    }

    @Override
    public Kind kind() {
      return real.kind();
    }

    @Override
    public String name() {
      return real.name();
    }

    @Override
    public String address() {
      return real.address();
    }

    @Override
    public String target() {
      return real.target();
    }

    @Override
    public List<Place> list() {
      return real.list();
    }

    @Override
    public InputFile read() {
      return real.read();
    }

    @Override
    public Closeable claim() {
      return real.claim();
    }

    @Override
    public InputStream open() throws IOException {
      return real.open();
    }
  }
}
