package org.weberbound.internal.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.testing.PlanChecks.assertProves;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Method;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.solve.SolveRun;
import org.weberbound.testing.Enumeration;
import org.weberbound.testing.PlanChecks;
import org.weberbound.testing.TestProblems;

class CellMethodTest {
  private static final Workers WORKERS = new Workers(2);
  private static final Options CELLS =
      Options.defaults().withMethod(Method.CELLS).withTimeLimit(Duration.ofSeconds(60));

  @AfterAll
  static void closeWorkers() {
    WORKERS.close();
  }

  private static SolveRun run(Problem problem, Options options) {
    return new SolveRun(problem, options, WORKERS);
  }

  private static Result solve(SolveRun run) {
    return run.solve(workload -> JavaEngine.fastest(WORKERS));
  }

  @ParameterizedTest
  @CsvSource({
    "euclidean, 200",
    "manhattan, 60",
    "squared, 60",
    "lp:1.4, 12",
    "lp:4, 12",
    "great-circle, 12"
  })
  void agreesWithEnumerationWithAndWithoutHeuristics(String name, int seeds) {
    for (int seed = 0; seed < seeds; seed++) {
      Problem problem = TestProblems.tiny(seed, Distance.parse(name), true);
      double optimum = Enumeration.optimum(problem);
      Options poorStart =
          CELLS.withStart(Collections.nCopies(problem.facilities().size(), new Location(-70, -80)));
      try {
        assertProves(problem, solve(run(problem, CELLS)), optimum, 1e-4);
        assertProves(problem, solve(run(problem, poorStart).withoutHeuristics()), optimum, 1e-4);
      } catch (AssertionError e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
  }

  @Test
  void provesGapsThatFloatsCannot() {
    for (int seed = 0; seed < 25; seed++) {
      Problem problem = TestProblems.tiny(seed);
      assertProves(
          problem, solve(run(problem, CELLS.withGap(1e-7))), Enumeration.optimum(problem), 1e-7);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-25, 1e-6, 1e7, 1e25})
  void scalingTheDataScalesTheOptimum(double scale) {
    Problem plain = TestProblems.uniform(3, 4, 40);
    Problem.Builder scaled =
        Problem.inPlane().facilities(4, plain.facilities().get(0).capacity() * scale);
    plain
        .customers()
        .forEach(
            c ->
                scaled.customer(
                    c.id(),
                    new Location(c.location().x() * scale, c.location().y() * scale),
                    c.demand() * scale));
    Result result = solve(run(scaled.build(), CELLS));
    double optimum = solve(run(plain, CELLS.withGap(1e-6))).cost() * scale * scale;
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.lowerBound()).isLessThanOrEqualTo(optimum);
    assertThat(result.cost()).isBetween(optimum * (1 - 1e-6), optimum * (1 + 1.01e-4));
  }

  @Test
  void clustersTooFarApartForFloatsCostTheSumOfTheirParts() {
    Problem.Builder both = Problem.inPlane().facilities(2, Facility.UNLIMITED);
    double optimum = 0;
    for (int cluster = 0; cluster < 2; cluster++) {
      Problem.Builder alone = Problem.inPlane().facilities(1, Facility.UNLIMITED);
      Random random = new Random(cluster);
      for (int j = 0; j < 6; j++) {
        Location at = new Location(random.nextInt(10), random.nextInt(10));
        alone.customer("c" + j, at, 1 + j);
        both.customer(cluster + "c" + j, new Location(at.x() + 1e8 * cluster, at.y()), 1 + j);
      }
      optimum += Enumeration.optimum(alone.build());
    }
    assertProves(both.build(), solve(run(both.build(), CELLS)), optimum, 1e-4);
  }

  @Test
  void interchangeableFacilitiesProveWhatDistinctOnesDo() {
    for (int seed = 0; seed < 4; seed++) {
      Problem equal = TestProblems.uniform(seed, 3, 9);
      Problem.Builder distinct = Problem.inPlane();
      equal.customers().forEach(distinct::customer);
      for (int i = 0; i < 3; i++) {
        distinct.facility(Facility.of("f" + i, equal.facilities().get(i).capacity() + 1e-9 * i));
      }
      Result counted = solve(run(equal, CELLS).withoutHeuristics());
      Result apart = solve(run(distinct.build(), CELLS));
      assertProves(equal, counted, apart.cost() * (1 + 1e-8), 1e-4);
      assertProves(distinct.build(), apart, counted.cost(), 1e-4);
    }
  }

  @Test
  void hugeUnitCostsActAsForbiddenLinks() {
    for (int seed = 0; seed < 20; seed++) {
      Problem banned = TestProblems.tiny(seed);
      Problem.Builder dear = Problem.inPlane();
      banned.customers().forEach(dear::customer);
      banned.facilities().forEach(dear::facility);
      double[][] costs = new double[banned.facilities().size()][banned.customers().size()];
      for (int i = 0; i < costs.length; i++) {
        int facility = i;
        Arrays.setAll(costs[i], j -> Math.min(1e9, banned.unitCost(facility, j)));
      }
      Problem problem = dear.costs(costs).build();
      assertProves(problem, solve(run(problem, CELLS)), Enumeration.optimum(banned), 1e-4);
    }
  }

  @Test
  void demandsMayDifferByManyPowersOfTen() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(97L * seed);
      Problem.Builder builder = Problem.inPlane().facilities(2, Facility.UNLIMITED);
      for (int j = 0; j < 5; j++) {
        builder.customer(
            "c" + j,
            new Location(random.nextInt(99), random.nextInt(99)),
            Math.pow(10, random.nextInt(-3, 6)));
      }
      Problem problem = builder.build();
      assertProves(problem, solve(run(problem, CELLS)), Enumeration.optimum(problem), 1e-4);
    }
  }

  @Test
  void aProvenRunRepeatsExactly() {
    for (Problem problem :
        new Problem[] {TestProblems.randomCosts(5, 6, 14), TestProblems.uniform(5, 8, 400)}) {
      Result first = solve(run(problem, CELLS.withSeed(9)));
      Result second = solve(run(problem, CELLS.withSeed(9)));
      assertThat(first.status()).isEqualTo(Status.OPTIMAL);
      assertThat(second.sites()).isEqualTo(first.sites());
      assertThat(second.shipments()).isEqualTo(first.shipments());
      assertThat(second.lowerBound()).isEqualTo(first.lowerBound());
      assertThat(second.statistics().nodes()).isEqualTo(first.statistics().nodes());
    }
  }

  @Test
  void aTreeWithoutMemoryStopsWithAValidBound() {
    Problem problem = TestProblems.randomCosts(2, 7, 10);
    Result full = solve(run(problem, CELLS));
    Result starved = solve(run(problem, CELLS).withNodeMemory(6000));
    PlanChecks.assertValid(problem, starved);
    assertThat(full.statistics().nodes()).isGreaterThan(3);
    assertThat(full.status()).isEqualTo(Status.OPTIMAL);
    assertThat(starved.isOutOfMemory()).isTrue();
    assertThat(starved.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(starved.statistics().nodes()).isLessThan(full.statistics().nodes());
    assertThat(starved.lowerBound()).isStrictlyBetween(0.0, full.lowerBound());
  }
}
