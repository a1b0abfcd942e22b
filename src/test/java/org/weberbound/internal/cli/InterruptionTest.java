package org.weberbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.ProblemReader;
import org.weberbound.ReadOptions;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.internal.output.ResultJson;
import org.weberbound.testing.PlanChecks;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "has no signals to send")
class InterruptionTest {
  private static final Path STORES = Path.of("examples/stores.csv");

  /** SIGINT shares the handler, but a build that runs in the background inherits it as ignored. */
  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void sigtermReturnsThePlanAndWritesTheFiles(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path printed = folder.resolve("stdout.json");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(
        List.of(
            "solve - --facilities 30 --capacity 7000 --gap 0 --time-limit 100 --json".split(" ")));
    command.addAll(
        List.of(
            "--backend",
            "java",
            "--out",
            folder.toString(),
            "--checkpoint",
            folder.resolve("saved").toString()));
    Process weber =
        new ProcessBuilder(command)
            .redirectInput(STORES.toFile())
            .redirectOutput(printed.toFile())
            .start();
    try (BufferedReader err = weber.errorReader(StandardCharsets.UTF_8)) {
      assertThat(err.lines().anyMatch(line -> line.contains(" gap ")))
          .as("progress is shown")
          .isTrue();
      weber.toHandle().destroy();
      assertThat(err.lines().toList()).anyMatch(line -> line.startsWith("Stopping"));
      assertThat(weber.waitFor()).isZero();
    } finally {
      weber.destroyForcibly();
    }

    Result result = ResultJson.read(printed).result();
    assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
    ReadOptions options = ReadOptions.defaults().withFacilityCount(30).withCapacity(7000);
    PlanChecks.assertValid(ProblemReader.of(options).read(STORES).problem(), result);
    assertThat(folder.resolve("result.json")).hasSameBinaryContentAs(printed);
    assertThat(folder.resolve("saved")).isNotEmptyFile();
  }
}
