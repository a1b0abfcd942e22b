package org.weberbound.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.weberbound.CandidateSite;
import org.weberbound.Customer;
import org.weberbound.CustomerTerms;
import org.weberbound.DistanceUnit;
import org.weberbound.Facility;
import org.weberbound.InboundSupplier;
import org.weberbound.InfeasibleException;
import org.weberbound.Location;
import org.weberbound.NoPlanException;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.ServiceLevel;
import org.weberbound.Status;

/** With the planner's rules, a further facility may cost more or leave no plan at all. */
class SweepRulesTest {
  private static final Options LOOSE = Options.defaults().withGap(0.1);
  private static final Facility PLAIN = Facility.of("last", 1);

  static Stream<Problem> whereOneMoreMayCostMore() {
    return Stream.of(
        twoWith(PLAIN.withFixedCost(1)).build(),
        twoWith(PLAIN.withMinLoad(1)).build(),
        twoWith(PLAIN).candidatesAtCustomers(true).build(),
        customer()
            .facility(Facility.of("a", 1).withOptional(true))
            .facility(PLAIN)
            .maxOpen(1)
            .build());
  }

  static Stream<Problem> whereOneMoreIsFree() {
    return Stream.of(
        twoWith(PLAIN.withFixedCost(1).withMinLoad(1).withOptional(true))
            .candidatesAtCustomers(true)
            .build(),
        twoWith(PLAIN.withHandlingCost(1)).singleSource(true).maxDistance(3).build());
  }

  @ParameterizedTest
  @MethodSource("whereOneMoreMayCostMore")
  void aDearerLargerCountProvesNothingOfASmallerOne(Problem problem) {
    assertThat(firstBoundBelowAProvenSecond(problem)).isEqualTo(20);
  }

  @ParameterizedTest
  @MethodSource("whereOneMoreIsFree")
  void aBoundStillPassesDownWhereTheFurtherFacilityMayIdle(Problem problem) {
    assertThat(firstBoundBelowAProvenSecond(problem)).isEqualTo(95);
  }

  @Test
  void keepsTheSmallerCountsWhenTheLargestIsInfeasible() {
    Problem problem = twoWith(PLAIN.withMinLoad(1)).build();
    ScriptedSolver solver = new ScriptedSolver(k -> k == 1 ? 9 : Double.POSITIVE_INFINITY, k -> 0);

    SweepResult sweep = run(solver, problem, OptionalDouble.of(1));

    assertThat(sweep.outcomes())
        .extracting(CountOutcome::status)
        .containsExactly("optimal", "infeasible");
    assertThat(sweep.choice().orElseThrow().isProven()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"70,rival,false", "99,ruled_out,true"})
  void aCountWithoutAPlanCompetesByItsBound(int bound, String standing, boolean proven)
      throws IOException {
    BiFunction<Problem, Options, Result> solver =
        (problem, options) -> {
          if (problem.facilities().size() == 2) {
            throw new NoPlanException("too tight", Status.TIME_LIMIT, bound);
          }
          return ScriptedSolver.result(problem, Status.TIME_LIMIT, 100, 60, 60);
        };

    SweepResult sweep = run(solver, twoWith(PLAIN.withMinLoad(1)).build(), OptionalDouble.of(10));

    StringWriter files = new StringWriter();
    SweepFiles.writeCsv(sweep, files);
    SweepFiles.writeJson(sweep, files);
    assertThat(sweep.choice().orElseThrow().isProven()).isEqualTo(proven);
    assertThat(files.toString())
        .contains("2,no_plan,,%d,,,,%d,%s,".formatted(bound, bound + 20, standing))
        .containsIgnoringWhitespaces("\"format\": 2", "\"reason\": \"too tight\"");
  }

  @ParameterizedTest
  @CsvSource({
    "0,org.weberbound.InfeasibleException,even with 2",
    "1,org.weberbound.NoPlanException,with 1 facility"
  })
  void anInfeasibleCountSettlesASmallerOneOnlyIfPlansCarryOver(
      double minLoad, Class<?> ending, String words) {
    BiFunction<Problem, Options, Result> solver =
        (problem, options) -> {
          throw problem.facilities().size() == 1
              ? new NoPlanException("too tight", Status.TIME_LIMIT, 5)
              : new InfeasibleException("out of reach", 0, List.of());
        };

    assertThatThrownBy(
            () -> run(solver, twoWith(PLAIN.withMinLoad(minLoad)).build(), OptionalDouble.empty()))
        .isInstanceOf(ending)
        .hasMessageContaining(words);
  }

  @Test
  void aPlanIsKeptWhenALaterSearchCannotFindItAgain() {
    BiFunction<Problem, Options, Result> solver =
        (problem, options) -> {
          if (options.timeLimit().compareTo(LOOSE.timeLimit()) < 0) {
            throw new NoPlanException("too tight", Status.TIME_LIMIT, 0);
          }
          return ScriptedSolver.result(
              problem, Status.OPTIMAL, 99 + problem.facilities().size(), 95, 1);
        };

    SweepResult sweep = run(solver, twoWith(PLAIN).build(), OptionalDouble.of(1));

    assertThat(sweep.solved())
        .extracting(solved -> solved.result().cost())
        .containsExactly(100.0, 101.0);
    assertThat(sweep.choice().orElseThrow().isProven()).isFalse();
  }

  @Test
  void aCountKeepsEveryRule() {
    Problem.Builder rules =
        Problem.onGlobe()
            .customer(
                new Customer("c", new Location(1, 2), 1), CustomerTerms.defaults().withRate(2))
            .rate(3)
            .circuity(1.2)
            .unit(DistanceUnit.MI)
            .maxDistance(9)
            .singleSource(true)
            .minOpen(1)
            .maxOpen(2)
            .serviceLevel(ServiceLevel.of(0.5, 4))
            .candidate(CandidateSite.of("k", new Location(2, 2)))
            .supplier(InboundSupplier.of("s", new Location(3, 3)))
            .facility(Facility.of("first", 5).withFixedCost(4));
    Problem one = rules.costs(new double[][] {{7}}).build();
    Problem two = rules.facility(PLAIN).costs(new double[][] {{7}, {8}}).build();

    assertThat(new NestedProblems(two).withCount(1)).usingRecursiveComparison().isEqualTo(one);
  }

  @Test
  void aPlanKeepsItsClosedSitesAndCandidatesWhenItsBoundRises() {
    Problem problem = twoWith(PLAIN.withOptional(true)).build();
    Result plan =
        ScriptedSolver.result(problem, Status.TIME_LIMIT, 10, 1, 1)
            .withClosed(Set.of("last"))
            .withCandidates(Map.of("f1", "k"));
    Result worse = ScriptedSolver.result(problem, Status.TIME_LIMIT, 11, 2, 1);

    Result raised = Results.withBound(Results.merged(worse, plan, 0), 5, 0);

    assertThat(raised.lowerBound()).isEqualTo(5);
    assertThat(raised.isOpen("last")).isFalse();
    assertThat(raised.candidate("f1")).contains("k");
    assertThat(new NestedProblems(problem).startFrom(raised)).hasSize(1);
  }

  private static double firstBoundBelowAProvenSecond(Problem largest) {
    BiFunction<Problem, Options, Result> solver =
        (problem, options) ->
            problem.facilities().size() == 1
                ? ScriptedSolver.result(problem, Status.TIME_LIMIT, 100, 20, 60)
                : ScriptedSolver.result(problem, Status.OPTIMAL, 99, 95, 1);
    return run(solver, largest, OptionalDouble.empty()).outcomes().get(0).lowerBound();
  }

  private static Problem.Builder customer() {
    return Problem.inPlane().customer("c", new Location(0, 0), 1);
  }

  private static Problem.Builder twoWith(Facility last) {
    return customer().facilities(1, 1).facility(last);
  }

  private static SweepResult run(
      BiFunction<Problem, Options, Result> solver, Problem largest, OptionalDouble fixedCost) {
    return new SweepRun(solver, new NestedProblems(largest), LOOSE, SweepRun.Listener.NONE)
        .run(List.of(1, 2), fixedCost);
  }
}
