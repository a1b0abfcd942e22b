package org.weberbound.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.testing.PlanChecks;
import org.weberbound.testing.TestProblems;

class KilledSearchTest {
  private static final Problem PROBLEM = TestProblems.randomCosts(1, 5, 12);
  private static final int KILLS = 4;

  @TempDir Path folder;

  /** The process that gets killed. */
  static final class Victim {
    private Victim() {}

    public static void main(String[] args) {
      Options options =
          options(Path.of(args[0])).withProgress(progress -> System.out.println(progress.nodes()));
      Solving.solve(PROBLEM, options, run -> run.withStop(Victim::dawdle));
    }

    /** Keeps a fast machine from finishing before the first kill. */
    private static boolean dawdle() {
      LockSupport.parkNanos(Duration.ofMillis(1).toNanos());
      return false;
    }
  }

  @Test
  @Timeout(120)
  void aSearchKilledAtRandomMomentsEndsWithTheSameOptimumAndAProof() throws Exception {
    Random random = new Random(1);
    long nodes = 0;
    for (int kill = 0; kill < KILLS; kill++) {
      runAndKill(kill == 0, random.nextInt(250));
      // A torn file would be refused here.
      long saved = Solving.solveFor(0, PROBLEM, options(folder)).statistics().nodes();
      assertThat(saved).isGreaterThanOrEqualTo(nodes);
      nodes = saved;
    }
    assertThat(nodes).isPositive();

    Result resumed = Solving.solve(PROBLEM, options(folder));

    PlanChecks.assertProves(
        PROBLEM, resumed, Solving.solve(PROBLEM, Options.defaults()).cost(), 1e-4);
    assertThat(Solving.verify(PROBLEM, resumed, folder.resolve("proof")).nodes()).isGreaterThan(1);
  }

  /** The first victim gets as far as branching, so that the test cannot pass on an empty search. */
  private void runAndKill(boolean first, int millis) throws IOException, InterruptedException {
    Process victim =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Victim.class.getName(),
                folder.toString())
            .redirectErrorStream(true)
            .start();
    try (BufferedReader progress = victim.inputReader(StandardCharsets.UTF_8)) {
      String line = progress.readLine();
      while (first && line != null && line.matches("[0-2]")) {
        line = progress.readLine();
      }
      assertThat(line).containsOnlyDigits();
      Thread.sleep(millis);
    } finally {
      victim.destroyForcibly().waitFor();
    }
  }

  private static Options options(Path folder) {
    return Options.defaults()
        .withCheckpoint(folder.resolve("search"))
        .withCheckpointInterval(Duration.ZERO)
        .withCertificate(folder.resolve("proof"));
  }
}
