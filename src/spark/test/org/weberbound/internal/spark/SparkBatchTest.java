package org.weberbound.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.batch.BatchFixture.assertSameOptima;
import static org.weberbound.internal.batch.BatchFixture.await;
import static org.weberbound.internal.batch.BatchFixture.batch;
import static org.weberbound.internal.batch.BatchFixture.batchCommand;
import static org.weberbound.internal.batch.BatchFixture.instance;
import static org.weberbound.internal.batch.BatchFixture.names;
import static org.weberbound.internal.batch.BatchFixture.results;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.testing.Requirements;

@Timeout(600)
class SparkBatchTest {
  private static final int INSTANCES = 64;
  private static final Path SPARK_JARS = Path.of("target", "spark", "jars").toAbsolutePath();

  @TempDir private Path root;
  private final List<Process> processes = new ArrayList<>();

  @AfterEach
  void stopAll() throws InterruptedException {
    for (Process process : processes) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
  }

  @Test
  void clusterMatchesTheLocalRunThoughAnExecutorIsKilled() throws Exception {
    Process cluster = startCluster();
    Path in = root.resolve("in");
    for (int seed = 0; seed < INSTANCES; seed++) {
      instance(in.resolve(seed + ".json"), seed);
    }
    Files.writeString(in.resolve("bad.json"), "{");
    Path local = root.resolve("local");
    assertThat(batch(local, in).status()).isEqualTo(1);

    String master = cluster.inputReader().readLine();
    assertThat(master).startsWith("spark://127.0.0.1:");
    Path out = root.resolve("out");
    Process driver = startDriver(master, out, in);
    await(driver, () -> results(out).size() > 4);
    List<ProcessHandle> executors = cluster.descendants().filter(this::isExecutor).toList();
    assertThat(executors).as(driverLog()).hasSize(2);
    executors.get(0).destroyForcibly();
    assertThat(results(out)).hasSizeLessThan(INSTANCES);

    assertThat(driver.waitFor()).as(driverLog()).isEqualTo(1);
    assertThat(driverLog()).contains("Lost executor", "bad.json").doesNotContain("\tat ");
    assertSameOptima(out, local);
    assertThat(names(out)).isEqualTo(names(local));

    Map<String, String> fromSpark = results(out);
    assertThat(batch(out, in).out()).contains(INSTANCES + " done earlier");
    assertThat(results(out)).isEqualTo(fromSpark);
  }

  private boolean isExecutor(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains("ExecutorBackend");
  }

  private Process startCluster() throws IOException {
    Requirements.program("bash");
    ProcessBuilder script = new ProcessBuilder("src/spark/local-cluster", "0");
    Map<String, String> environment = script.environment();
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
    environment.put("WEBER_SPARK_HOME", SPARK_JARS.getParent().toString());
    environment.put("WEBER_SPARK_WORK", root.resolve("work").toString());
    environment.put("SPARK_LOCAL_DIRS", root.resolve("scratch").toString());
    environment.put("WORKER_CORES", "1");
    return start(script.redirectError(root.resolve("cluster.log").toFile()));
  }

  private Process startDriver(String master, Path out, Path in) throws IOException {
    List<String> javaOptions =
        List.of(
            "-cp",
            launcherClassPath(),
            "-Dspark.executor.memory=512m",
            "-Dspark.scheduler.minRegisteredResourcesRatio=1",
            "-Dspark.cores.max=2");
    ProcessBuilder driver =
        new ProcessBuilder(batchCommand(javaOptions, out, in, "--spark", master));
    driver.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    return start(driver.redirectErrorStream(true).redirectOutput(root.resolve("log").toFile()));
  }

  /** Spark's folder first, as the launcher has it, and then what that folder lacks. */
  private static String launcherClassPath() {
    Stream<String> others =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> Files.notExists(SPARK_JARS.resolve(Path.of(entry).getFileName())));
    return Stream.concat(Stream.of(SPARK_JARS + File.separator + "*"), others)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    processes.add(process);
    return process;
  }

  private String driverLog() throws IOException {
    return Files.readString(root.resolve("log"));
  }
}
