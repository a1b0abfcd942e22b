package org.weberbound.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.batch.BatchFixture.batchCommand;
import static org.weberbound.internal.batch.BatchFixture.instance;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkEnv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.internal.cli.Main;

/** YARN calls a driver successful only if it has connected to Spark and its main has returned. */
@Timeout(600)
class ClusterModeTest {
  @TempDir private Path root;

  /** Stands in for YARN's application master, which calls the driver in its own process. */
  static final class Host {
    private Host() {}

    public static void main(String[] args) {
      Main.main(args);
      System.out.println("returned, " + (SparkEnv.get() == null ? "unconnected" : "connected"));
    }
  }

  @Test
  void aBatchReturnsToItsHostUnlessItFailed() throws Exception {
    Path in = root.resolve("in");
    instance(in.resolve("a.json"), 1);
    assertThat(runHosted(in, 0)).contains("1 optimal", "returned");
    assertThat(runHosted(in, 0)).contains("1 done earlier", "returned, connected");

    Files.writeString(in.resolve("bad.json"), "{");
    assertThat(runHosted(in, 1)).contains("1 error").doesNotContain("returned,");
  }

  private String runHosted(Path in, int status) throws Exception {
    List<String> options = List.of("-Dspark.submit.deployMode=cluster", "-Dspark.ui.enabled=false");
    List<String> command =
        new ArrayList<>(batchCommand(options, root.resolve("out"), in, "--spark", "local"));
    command.set(command.indexOf(Main.class.getName()), Host.class.getName());
    Path log = root.resolve("log");
    ProcessBuilder host = new ProcessBuilder(command).redirectError(log.toFile());
    host.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    Path out = root.resolve("out.txt");
    Process process = host.redirectOutput(out.toFile()).start();
    try {
      assertThat(process.waitFor()).as(Files.readString(log)).isEqualTo(status);
      return Files.readString(out);
    } finally {
      process.destroyForcibly();
    }
  }
}
