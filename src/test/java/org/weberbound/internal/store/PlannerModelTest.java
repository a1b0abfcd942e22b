package org.weberbound.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.InfeasibleException;
import org.weberbound.NoPlanException;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.testing.PlannerEnumeration;
import org.weberbound.testing.PlannerProblems;

/** The planner's model from problem to certificate, against an enumeration. */
class PlannerModelTest {
  private static final int SEEDS = 300;

  /** What the enumeration's own search may be off by. */
  private static final double ACCURACY = 2e-5;

  private static final double GAP = 1e-4;

  @TempDir Path folder;

  @Test
  void agreesWithEnumerationWithAndWithoutHeuristics() {
    List<String> faults = new ArrayList<>();
    int infeasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = PlannerProblems.tiny(seed);
      double optimum = PlannerEnumeration.optimum(problem);
      infeasible += Double.isInfinite(optimum) ? 1 : 0;
      for (boolean heuristics : new boolean[] {true, false}) {
        try {
          check(problem, optimum, heuristics);
        } catch (AssertionError | RuntimeException fault) {
          faults.add(
              "seed %s, heuristics %s: %s"
                  .formatted(seed, heuristics, fault.toString().replaceAll("\\s+", " ")));
        }
      }
    }
    assertThat(faults).isEmpty();
    assertThat(infeasible).isBetween(SEEDS / 20, SEEDS / 2);
  }

  /** Seeds whose optimum lies on a rim, or whose service level is missed by a hair. */
  @ParameterizedTest
  @ValueSource(ints = {403, 812, 822, 1276, 2581, 3153, 3240, 3550, 4172, 4393, 5271})
  void closesTheAwkwardOnes(int seed) {
    Problem problem = PlannerProblems.tiny(seed);
    check(problem, PlannerEnumeration.optimum(problem), true);
  }

  @Test
  void provesGapsThatFloatsCannot() {
    Path proof = folder.resolve("proof");
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = PlannerProblems.tiny(seed);
      if (Double.isFinite(PlannerEnumeration.optimum(problem))) {
        Result result =
            Solving.solve(problem, Options.defaults().withGap(1e-6).withCertificate(proof));
        assertThat(result.status()).as("seed %s", seed).isEqualTo(Status.OPTIMAL);
        Solving.verify(problem, result, proof);
      }
    }
  }

  /** These are too large to enumerate, but reach the sweeps, the cuts and the coarse start. */
  @ParameterizedTest
  @CsvSource({
    "7, 6, 90",
    "9, 5, 60",
    "13, 5, 60",
    "20, 5, 60",
    "32, 8, 120",
    "33, 5, 50",
    "2, 4, 2600"
  })
  void largerProblemsKeepTheirProofThroughCheckpoints(int seed, int facilities, int customers) {
    Problem problem = PlannerProblems.of(seed, facilities, customers);
    Path proof = folder.resolve("proof");
    Options options =
        Options.defaults()
            .withGap(5e-3)
            .withCertificate(proof)
            .withCheckpoint(folder.resolve("search"));
    int stops = 0;
    for (long checks = 20; ; checks *= 4, stops++) {
      try {
        Result result = Solving.solveFor(checks, problem, options);
        Solving.verify(problem, result, proof);
        if (result.status() == Status.OPTIMAL) {
          break;
        }
      } catch (NoPlanException early) {
        assertThat(early.status()).isEqualTo(Status.INTERRUPTED);
      }
    }
    assertThat(stops).isPositive();
  }

  private void check(Problem problem, double optimum, boolean heuristics) {
    Path proof = folder.resolve("proof");
    Options options = Options.defaults().withGap(GAP).withCertificate(proof);
    Result result;
    try {
      result = Solving.solve(problem, options, run -> heuristics ? run : run.withoutHeuristics());
    } catch (InfeasibleException proven) {
      assertThat(optimum).as(proven.getMessage()).isInfinite();
      return;
    }
    Solving.verify(problem, result, proof);
    double noise = Double.isFinite(optimum) ? ACCURACY * (optimum + 10) : 0;
    assertThat(result.lowerBound()).as("the bound").isLessThanOrEqualTo(optimum + noise);
    assertThat(result.status()).as("%s against %s", result, optimum).isEqualTo(Status.OPTIMAL);
    if (PlannerEnumeration.isExact(problem)) {
      assertThat(result.cost()).as("the cost").isGreaterThanOrEqualTo(optimum - noise);
    }
  }
}
