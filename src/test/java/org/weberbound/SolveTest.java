package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.weberbound.testing.PlanChecks;
import org.weberbound.testing.TestProblems;

/** How one solve behaves, seen through the public API. */
class SolveTest {
  private static final Solver SOLVER = Solver.builder().backend(Backend.JAVA).build();
  private static final double NO = Problem.FORBIDDEN;

  @AfterAll
  static void closeSolver() {
    SOLVER.close();
  }

  private static Problem.Builder line(double... demands) {
    Problem.Builder builder = Problem.inPlane();
    for (int j = 0; j < demands.length; j++) {
      builder.customer("c" + j, new Location(10 * j, 0), demands[j]);
    }
    return builder;
  }

  @Test
  void tooLittleCapacityStatesTheShortfall() {
    assertThatExceptionOfType(InfeasibleException.class)
        .isThrownBy(() -> SOLVER.solve(line(0.1, 0.2, 29e9).facilities(1, 29e9).build()))
        .withMessageEndingWith("a shortfall of 0.3")
        .matches(e -> e.shortfall() == 0.3 && e.customers().isEmpty());
  }

  @Test
  void decimalsThatBalanceAreFeasible() {
    Problem problem = line(0.1, 0.2).facilities(1, 0.3).build();
    PlanChecks.assertProves(problem, SOLVER.solve(problem), 1, 1e-4);
  }

  @Test
  void forbiddenLinksNameTheCustomersLeftShort() {
    Problem problem =
        line(4, 4, 1, 2)
            .facility(Facility.of("small", 5))
            .facility(Facility.of("large", 50))
            .costs(new double[][] {{1, 1, 1, NO}, {NO, NO, 1, NO}})
            .build();
    assertThatExceptionOfType(InfeasibleException.class)
        .isThrownBy(() -> SOLVER.solve(problem))
        .withMessageContaining("c0, c1, c3")
        .matches(e -> e.shortfall() == 5 && e.customers().equals(List.of("c0", "c1", "c3")));
  }

  @Test
  void noDemandCostsNothing() {
    Result result = SOLVER.solve(line(0, 0).facilities(2, 0).build());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.shipments()).isEmpty();
    assertThat(result.sites()).hasSize(2);
  }

  @Test
  void noTimeStillGivesAFeasiblePlan() {
    Problem problem = TestProblems.uniform(1, 30, 20_000);
    Result result = SOLVER.solve(problem, Options.defaults().withTimeLimit(Duration.ZERO));
    PlanChecks.assertValid(problem, result);
    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
  }

  @Test
  void cancellingReturnsTheBoundSoFar() {
    Problem problem = TestProblems.randomCosts(1, 14, 14);
    Cancellation cancellation = new Cancellation();
    List<Progress> seen = new ArrayList<>();
    Result result =
        SOLVER.solve(
            problem,
            Options.defaults()
                .withCancellation(cancellation)
                .withProgress(
                    progress -> {
                      seen.add(progress);
                      if (progress.lowerBound() > 0) {
                        cancellation.cancel();
                      }
                    }));
    PlanChecks.assertValid(problem, result);
    assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(seen.stream().map(Progress::lowerBound).toList())
        .isSorted()
        .endsWith(result.lowerBound());
    assertThat(result.history().get(result.history().size() - 1).cost()).isEqualTo(result.cost());
  }

  @Test
  void interruptingTheThreadCancelsAndKeepsTheFlag() {
    Thread.currentThread().interrupt();
    Result result = SOLVER.solve(TestProblems.randomCosts(1, 14, 14));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
  }

  @Test
  void aStartIsNeverMadeWorse() {
    Problem problem = TestProblems.uniform(2, 6, 80);
    Result best = SOLVER.solve(problem);
    Result again =
        SOLVER.solve(problem, Options.defaults().withStart(best).withTimeLimit(Duration.ZERO));
    assertThat(again.cost()).isLessThanOrEqualTo(best.cost() * (1 + 1e-12));
    assertThatThrownBy(
            () ->
                SOLVER.solve(line(1).facilities(1, 1).build(), Options.defaults().withStart(best)))
        .hasMessage("the start has 6 sites, but the problem has 1 facilities");
  }
}
