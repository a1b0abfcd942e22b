package org.weberbound.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.InfeasibleException;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.testing.PlannerEnumeration;
import org.weberbound.testing.PlannerProblems;

/** The planner's model from problem to certificate, against an enumeration. */
class PlannerModelTest {
  private static final int FIRST_SEED = Integer.getInteger("seed", 0);
  private static final int SEEDS = Integer.getInteger("seeds", 300);

  /** What the enumeration's own search may be off by. */
  private static final double ACCURACY = 2e-5;

  private static final double GAP = 1e-4;

  @TempDir Path folder;

  @Test
  void agreesWithEnumerationWithAndWithoutHeuristics() {
    List<String> faults = new ArrayList<>();
    int infeasible = 0;
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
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

  private void check(Problem problem, double optimum, boolean heuristics) {
    Path proof = folder.resolve("proof");
    Options options =
        Options.defaults()
            .withGap(GAP)
            .withCertificate(proof)
            .withTimeLimit(Duration.ofSeconds(Integer.getInteger("limit", 60)));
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
