package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How a problem with the planner's rules ends when it has no plan, or none is found. */
class PlannerEndingsTest {
  private static final Solver SOLVER = Solver.builder().backend(Backend.JAVA).threads(2).build();

  @TempDir Path folder;

  @AfterAll
  static void closeSolver() {
    SOLVER.close();
  }

  private static Problem.Builder row(double... demands) {
    Problem.Builder builder = Problem.inPlane();
    for (int j = 0; j < demands.length; j++) {
      builder.customer("c" + j, new Location(10 * j, 0), demands[j]);
    }
    return builder;
  }

  private static InfeasibleException refusal(Problem.Builder builder) {
    return catchThrowableOfType(InfeasibleException.class, () -> SOLVER.solve(builder.build()));
  }

  @Test
  void namesTheCustomersThatNoSiteReaches() {
    InfeasibleException refusal =
        refusal(
            row(1, 2, 3)
                .facilities(1, 9)
                .candidate(CandidateSite.of("k", new Location(0, 1)))
                .maxDistance(5));

    assertThat(refusal).hasMessageContaining("distance limit").hasMessageEndingWith("c1, c2");
    assertThat(refusal.customers()).containsExactly("c1", "c2");
    assertThat(refusal.shortfall()).isEqualTo(5);
  }

  @Test
  void namesTheCustomerThatIsTooLargeForOneSource() {
    assertThat(refusal(row(1, 8, 1).facilities(3, 7).singleSource(true)).customers())
        .containsExactly("c1");
  }

  @Test
  void givesTheLeastCountWhereItIsKnown() {
    assertThat(refusal(row(1, 1, 1, 1).facilities(2, 9).maxDistance(4)))
        .hasMessageContaining("at least 4 facilities");
    assertThat(refusal(row(6, 6, 6, 6).facilities(3, 9).singleSource(true)))
        .hasMessageContaining("at least 4");
    Problem.Builder few = row(5, 5, 5).maxOpen(1);
    IntStream.range(0, 4).forEach(i -> few.facility(Facility.of("f" + i, 6).withOptional(true)));
    assertThat(refusal(few))
        .hasMessageContaining("at most 1 facility")
        .hasMessageContaining("at least 3");
  }

  @Test
  void namesMinimumLoadsAndCandidatesThatCannotDo() {
    assertThat(refusal(row(1, 2).facility(Facility.of("f", 9).withMinLoad(4))))
        .hasMessageContaining("minimum loads");
    assertThat(refusal(row(1, 2).facilities(3, 9).candidatesAtCustomers(true)))
        .hasMessageContaining("only 2");
  }

  @Test
  void theSearchProvesWhatNoQuickArgumentDoes() {
    assertThat(refusal(row(1, 1, 1, 1).facilities(1, 9).serviceLevel(ServiceLevel.of(0.51, 6))))
        .hasMessageContaining("50% of the demand within 6, not 51%");
  }

  @Test
  void aLimitThatIsMetExactlyIsMet() {
    Result result = SOLVER.solve(row(3, 0, 1).facilities(1, 9).maxDistance(10).build());

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isCloseTo(40, within(1e-6));
  }

  @Test
  void decimalsThatFillACapacityExactlyFit() {
    Result result = SOLVER.solve(row(0.1, 0.2, 0.3).facilities(2, 0.3).singleSource(true).build());

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isCloseTo(1, within(1e-9));
  }

  @Test
  void aSearchThatEndsWithoutAPlanSaysWhatToRelaxAndCanBeResumed() {
    Problem problem =
        row(1, 1, 1, 1, 1, 1).facilities(1, 9).serviceLevel(ServiceLevel.of(0.6, 11)).build();
    Cancellation cancelled = new Cancellation();
    cancelled.cancel();
    Options saved = Options.defaults().withCheckpoint(folder.resolve("search"));

    NoPlanException ending =
        catchThrowableOfType(
            NoPlanException.class, () -> SOLVER.solve(problem, saved.withCancellation(cancelled)));

    assertThat(ending).hasMessageContaining("a lower service level");
    assertThat(ending.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(folder.resolve("search")).exists();
    assertThatThrownBy(() -> SOLVER.solve(problem, saved)).isInstanceOf(InfeasibleException.class);
  }

  @Test
  void facilitiesThatShipNothingStillCostAndCount() {
    Problem.Builder builder =
        Problem.inPlane()
            .minOpen(2)
            .candidatesAtCustomers(true)
            .facility(Facility.of("kept", 0).withFixedCost(7))
            .facility(Facility.of("dear", 9).withOptional(true).withFixedCost(5))
            .facility(Facility.of("cheap", 9).withOptional(true).withFixedCost(3))
            .customer("idle", new Location(5, 5), 0);
    for (double demand : new double[] {0, 2}) {
      Problem problem =
          builder.build().toBuilder().customer("other", new Location(0, 0), demand).build();
      Path proof = folder.resolve("proof");

      Result result = SOLVER.solve(problem, Options.defaults().withCertificate(proof));

      assertThat(result.cost()).isEqualTo(10);
      assertThat(result.isOpen("dear")).isFalse();
      assertThat(Verifier.of(problem).withCertificate(proof).verify(result).isBoundVerified())
          .isTrue();
    }
  }

  @Test
  void rltRefusesByNameWhatItDoesNotCoverAndTakesRates() {
    Options rlt = Options.defaults().withMethod(Method.RLT);

    assertThatThrownBy(
            () ->
                SOLVER.solve(
                    row(1, 2).facilities(1, 9).singleSource(true).maxDistance(50).build(), rlt))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("a distance limit, single sourcing");
    assertThat(SOLVER.solve(row(1, 2).facilities(1, 9).rate(2).circuity(1.5).build(), rlt).cost())
        .isCloseTo(30, within(1e-9));
  }
}
