package org.weberbound.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.weberbound.Cancellation;
import org.weberbound.InfeasibleException;
import org.weberbound.Location;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.internal.sweep.CountOutcome.Solved;
import org.weberbound.internal.sweep.ScriptedSolver.Call;
import tools.jackson.databind.json.JsonMapper;

class SweepTest {
  private static final double INFEASIBLE = Double.POSITIVE_INFINITY;
  private static final Options LOOSE = Options.defaults().withGap(0.1);

  @Test
  void goesOnPastInfeasibleCountsAndStartsEachFromTheLast() {
    ScriptedSolver solver = solver(INFEASIBLE, 100, 60);

    SweepResult sweep = run(solver, 3, LOOSE, OptionalDouble.empty());

    assertThat(sweep.outcomes())
        .extracting(CountOutcome::status)
        .containsExactly("infeasible", "optimal", "optimal");
    assertThat(solver.calls)
        .extracting(call -> call.options().start().size())
        .containsExactly(0, 0, 2);
    assertThat(sweep.choice()).isEmpty();
  }

  @Test
  void isInfeasibleWhenEveryCountIs() {
    assertThatThrownBy(() -> run(solver(INFEASIBLE, INFEASIBLE), 2, LOOSE, OptionalDouble.empty()))
        .isInstanceOf(InfeasibleException.class)
        .hasMessage("even with 2 facilities, the capacity falls short");
  }

  @Test
  void aLargerCountsBoundProvesASmallerOne() {
    BiFunction<Problem, Options, Result> solver =
        (problem, options) ->
            problem.facilities().size() == 1
                ? ScriptedSolver.result(problem, Status.TIME_LIMIT, 100, 20, 60)
                : ScriptedSolver.result(problem, Status.OPTIMAL, 99, 95, 1);

    Result first = run(solver, 2, LOOSE, OptionalDouble.empty()).solved().get(0).result();

    assertThat(first.lowerBound()).isEqualTo(95);
    assertThat(first.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aCountStaysOutOfMemoryUntilAnotherBoundProvesIt() {
    BiFunction<Problem, Options, Result> solver =
        (problem, options) ->
            switch (problem.facilities().size()) {
              case 1 -> starved(problem, 200);
              case 2 -> starved(problem, 100);
              default -> ScriptedSolver.result(problem, Status.OPTIMAL, 99, 95, 1);
            };

    assertThat(run(solver, 3, LOOSE, OptionalDouble.empty()).solved())
        .extracting(solved -> solved.result().isOutOfMemory())
        .containsExactly(true, false, false);
  }

  @Test
  void searchesAgainOnlyForTheCloseRival() {
    ScriptedSolver solver = solver(200, 100, 79, 75);

    Choice choice = run(solver, 4, LOOSE, OptionalDouble.of(20)).choice().orElseThrow();

    assertThat(choice.best().count()).isEqualTo(3);
    assertThat(choice.isProven()).isTrue();
    assertThat(solver.calls).extracting(Call::count).containsExactly(1, 2, 3, 4, 2);
    assertThat(solver.calls.get(4).options().timeLimit()).isEqualTo(Duration.ofSeconds(59));
  }

  @Test
  void saysSoWhenTheTimeIsUpBeforeTheProof() {
    Options brief = LOOSE.withTimeLimit(Duration.ofSeconds(1));

    SweepResult sweep = run(solver(200, 100.1, 79, 75), 4, brief, OptionalDouble.of(20));

    assertThat(SweepText.verdict(sweep))
        .containsExactly(
            "Best count found: 3 facilities, with a total of 139 at a fixed cost of 20 each.",
            "This choice is not proven: a plan with 2 facilities could have a total up to 8.9 lower.");
  }

  @Test
  void anExactTieEndsUnproven() {
    Choice choice = run(solver(100, 80), 2, LOOSE, OptionalDouble.of(20)).choice().orElseThrow();

    assertThat(choice.best().count()).isEqualTo(1);
    assertThat(choice.rivals()).extracting(CountOutcome::count).containsExactly(2);
    assertThat(choice.possibleSaving()).isBetween(1e-9, 1e-6);
  }

  @Test
  void warnsWhenTheBestIsTheLargestTried() {
    assertThat(SweepText.verdict(run(solver(200, 100), 2, LOOSE, OptionalDouble.of(1))))
        .last()
        .asString()
        .contains("largest count tried");
  }

  @Test
  void aCancelledSweepKeepsItsPlansAndClaimsNothingAboutTheRest() throws IOException {
    Cancellation cancellation = new Cancellation();
    BiFunction<Problem, Options, Result> solver =
        (problem, options) -> {
          cancellation.cancel();
          if (problem.facilities().size() == 1) {
            throw new InfeasibleException("short", 7, List.of());
          }
          return ScriptedSolver.result(problem, Status.INTERRUPTED, 32, 24, 1);
        };

    SweepResult sweep = run(solver, 4, LOOSE.withCancellation(cancellation), OptionalDouble.of(20));

    StringWriter csv = new StringWriter();
    SweepFiles.writeCsv(sweep, csv);
    assertThat(csv.toString().lines())
        .containsExactly(
            "count,status,cost,lower_bound,gap,seconds,total,total_lower_bound,choice,shortfall",
            "1,infeasible,,,,,,,ruled_out,7",
            "2,interrupted,32,24,0.25,1,72,64,best_found,",
            "3,skipped,,,,,,,rival,",
            "4,skipped,,,,,,,ruled_out,");
    StringWriter json = new StringWriter();
    SweepFiles.writeJson(sweep, json);
    try (InputStream stored = SweepTest.class.getResourceAsStream("sweep-format-1.json")) {
      assertThat(JsonMapper.shared().readTree(json.toString()))
          .isEqualTo(JsonMapper.shared().readTree(stored));
    }
  }

  @Property(tries = 500, seed = "1")
  void boundsHoldAndAProvenChoiceIsTheTrueBest(@ForAll long seed) {
    Random random = new Random(seed);
    double[] optima = new double[2 + random.nextInt(7)];
    double[] gapInPlan = random.doubles(optima.length).toArray();
    for (int k = 0; k < optima.length; k++) {
      optima[k] = k == 0 ? 100 : optima[k - 1] * (1 - 0.2 * Math.pow(random.nextDouble(), 3));
    }
    double fixedCost = 5 * random.nextDouble();
    int seconds = random.nextBoolean() ? 1000 : 1 + random.nextInt(3);
    ScriptedSolver solver = new ScriptedSolver(k -> optima[k - 1], k -> gapInPlan[k - 1]);
    Options options = LOOSE.withTimeLimit(Duration.ofSeconds(seconds));

    SweepResult sweep = run(solver, optima.length, options, OptionalDouble.of(fixedCost));

    Choice choice = sweep.choice().orElseThrow();
    double earlierCost = Double.MAX_VALUE;
    for (Solved solved : sweep.solved()) {
      Result result = solved.result();
      double optimum = optima[solved.count() - 1];
      assertThat(result.lowerBound()).isLessThanOrEqualTo(optimum);
      assertThat(result.cost()).isBetween(optimum, earlierCost * (1 + 1e-8));
      assertThat(result.sites()).hasSize(solved.count());
      assertThat(result.statistics().seconds()).isLessThanOrEqualTo(seconds);
      if (solved.count() != choice.best().count()) {
        assertThat(optimum + fixedCost * solved.count())
            .isGreaterThanOrEqualTo(choice.total(choice.best()) - choice.possibleSaving());
      }
      earlierCost = result.cost();
    }
    assertThat(choice.isProven()).isEqualTo(choice.possibleSaving() == 0);
    assertThat(choice.isProven() || seconds < 1000).as("proven when time allows").isTrue();
  }

  private static Result starved(Problem problem, double cost) {
    return ScriptedSolver.result(problem, Status.INTERRUPTED, cost, 0, 1).withOutOfMemory(true);
  }

  private static ScriptedSolver solver(double... optima) {
    return new ScriptedSolver(count -> optima[count - 1], count -> 0);
  }

  private static SweepResult run(
      BiFunction<Problem, Options, Result> solver,
      int largest,
      Options options,
      OptionalDouble fixedCost) {
    Problem problem =
        Problem.inPlane().customer("c", new Location(0, 0), 1).facilities(largest, 1).build();
    return new SweepRun(solver, new NestedProblems(problem), options, SweepRun.Listener.NONE)
        .run(IntStream.rangeClosed(1, largest).boxed().toList(), fixedCost);
  }
}
