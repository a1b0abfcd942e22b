package org.weberbound.internal.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.testing.PlanChecks.assertProves;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Customer;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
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

/** Small problems whose scales differ so much that prices or cells could take for ever. */
class StallTest {
  private static final Workers WORKERS = new Workers(2);

  /**
   * A search asks whether to stop about once for each cell in doubles and each step of a master.
   */
  private static final long MOST_CHECKS = 400_000;

  private static final double[] UNIT_COSTS = {0, 1e-3, 1, 1, 1.5, 7, 1e3};

  @AfterAll
  static void closeWorkers() {
    WORKERS.close();
  }

  private static Result solve(Problem problem) {
    AtomicLong checks = new AtomicLong();
    return new SolveRun(problem, Options.defaults(), WORKERS)
        .withStop(() -> checks.incrementAndGet() > MOST_CHECKS)
        .solve(workload -> JavaEngine.fastest(WORKERS));
  }

  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "squared", "lp:20", "great-circle"})
  void demandsAndUnitCostsOfEveryMagnitude(String name) {
    Distance distance = Distance.parse(name);
    for (int seed = 0; seed < 15; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Problem.Builder builder =
          (distance.equals(Distance.GREAT_CIRCLE) ? Problem.onGlobe() : Problem.inPlane())
              .distance(distance);
      double width = Math.pow(10, random.nextInt(-3, 2));
      double total = 0;
      for (int j = 0; j < 4; j++) {
        double demand = Math.pow(10, random.nextInt(-2, 6));
        total += demand;
        builder.customer(
            "c" + j,
            new Location(width * random.nextDouble(), width * random.nextDouble()),
            demand);
      }
      double[][] costs = new double[2][4];
      for (double[] row : costs) {
        Arrays.setAll(row, j -> UNIT_COSTS[random.nextInt(UNIT_COSTS.length)]);
      }
      Problem problem =
          builder
              .facilities(2, seed % 2 == 0 ? Facility.UNLIMITED : 0.7 * total)
              .costs(costs)
              .build();
      try {
        assertProves(problem, solve(problem), Enumeration.optimum(problem), 1e-4);
      } catch (AssertionError e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
  }

  @Test
  void customersNearEachOthersAntipodes() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      Problem.Builder builder = Problem.onGlobe().facilities(2, 27);
      for (int j = 0; j < 5; j++) {
        Location at =
            j % 2 == 0
                ? new Location(20 + random.nextDouble(), 35)
                : new Location(-160, -35 + random.nextDouble());
        builder.customer("c" + j, at, 5 + random.nextInt(6));
      }
      Problem problem = builder.build();
      assertProves(problem, solve(problem), Enumeration.optimum(problem), 1e-4);
    }
  }

  /** The far town overflows its facility by a hair, which only a huge price makes felt. */
  @Test
  void aSliverOfDemandThatMustTravelVeryFar() {
    for (double sliver : new double[] {0.3, 3, 30}) {
      Problem problem =
          Problem.inPlane()
              .customer("near", new Location(0, 0), 900)
              .customer("far", new Location(1e6, 0), 2500)
              .customer("beside", new Location(1e6, 1), sliver)
              .facility(Facility.of("small", 950))
              .facility(Facility.of("large", 2500))
              .facility(Facility.of("old", 1700).fixedAt(new Location(1, 0)))
              .build();
      assertProves(problem, solve(problem), Enumeration.optimum(problem), 1e-4);
    }
  }

  /** The last customer is remote and light, or a city that needs five facilities. */
  @ParameterizedTest
  @CsvSource({"40000, 0.01, 3", "40000, 0.01, 1.05", "500, 700, 1.05"})
  void oneCustomerUnlikeTheRest(double x, double demand, double spare) {
    for (int seed = 0; seed < 3; seed++) {
      Problem.Builder builder = Problem.inPlane().customer("odd", new Location(x, 500), demand);
      List<Customer> towns = TestProblems.uniform(seed, 1, 60).customers();
      towns.forEach(builder::customer);
      double total = demand + towns.stream().mapToDouble(Customer::demand).sum();
      Problem problem = builder.facilities(9, spare * total / 9).build();

      Result result = solve(problem);

      PlanChecks.assertValid(problem, result);
      assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
    }
  }
}
