package org.weberbound.internal.heuristic.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.internal.model.Plan;
import org.weberbound.testing.TestProblems;

class TransportationSolverTest {
  /** A feasible plan whose cost its prices' dual value matches is optimal. */
  @Property(seed = "3", tries = 300)
  void plansMeetTheirDualBoundFromAnyStartingPrices(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance =
        Instances.of(
            switch (random.nextInt(3)) {
              case 0 -> TestProblems.tiny(seed);
              case 1 -> TestProblems.randomCosts(seed, 7, 25);
              default -> TestProblems.uniform(seed, 12, 150);
            });
    int count = instance.facilityCount;
    double[] x = random.doubles(count, 0, 60).map(Math::rint).toArray();
    double[] y = random.doubles(count, 0, 60).map(Math::rint).toArray();
    double[] start = random.doubles(count, 0, random.nextBoolean() ? 1e-9 : 100).toArray();
    Plan plan = new TransportationSolver(instance).solve(x, y, start);

    assertFeasible(instance, plan);
    assertThat(dualValue(instance, plan, plan.capacityPrice))
        .isCloseTo(plan.cost, within(1e-9 * (plan.cost + 1)));
    assertThat(dualValue(instance, plan, CapacityValues.of(instance, plan)))
        .isCloseTo(plan.cost, within(1e-9 * (plan.cost + 1)));
  }

  /** Many customers are assigned by blocks, and paths among many facilities use short lists. */
  @ParameterizedTest
  @CsvSource({
    "14, 1700, false",
    "20, 2100, true",
    "30, 1600, false",
    "140, 500, false",
    "160, 3000, true"
  })
  void largePlansMeetTheirDualBound(int facilities, int customers, boolean globe) {
    Random random = new Random(facilities);
    Problem.Builder builder = globe ? Problem.onGlobe() : Problem.inPlane();
    for (int j = 0; j < customers; j++) {
      builder.customer(
          "c" + j,
          new Location(j % 5 * 10 + random.nextDouble(15), random.nextDouble(60)),
          0.5 + random.nextDouble());
    }
    builder.facilities(facilities, 1.04 * customers / facilities);
    Instance instance = Instances.of(builder.build());
    TransportationSolver solver = new TransportationSolver(instance);
    double[] prices = random.doubles(facilities, 0, 30).toArray();
    for (int trial = 0; trial < 3; trial++) {
      Plan plan =
          solver.solve(
              random.doubles(facilities, 0, 60).toArray(),
              random.doubles(facilities, 0, 60).toArray(),
              prices);
      prices = plan.capacityPrice;

      assertFeasible(instance, plan);
      assertThat(dualValue(instance, plan, prices)).isCloseTo(plan.cost, within(1e-9 * plan.cost));
      assertThat(dualValue(instance, plan, CapacityValues.of(instance, plan)))
          .isCloseTo(plan.cost, within(1e-9 * plan.cost));
      assertFeasible(
          instance, new GreedyAllocation(instance).allocate(Layout.of(plan), () -> false));
    }
  }

  @Test
  void crumbsOfDecimalAmountsAreNotChasedForEver() {
    for (int seed = 0; seed < 100; seed++) {
      Instance instance = Instances.of(TestProblems.tiny(seed, Distance.EUCLIDEAN, true));
      TransportationSolver solver = new TransportationSolver(instance);
      Random random = new Random(seed);
      int count = instance.facilityCount;
      for (int trial = 0; trial < 300; trial++) {
        // The solver asks whether to stop only after hundreds of paths, which these never need.
        Plan plan =
            solver.allocate(
                Layout.of(
                    random.doubles(count, 0, 50).toArray(),
                    random.doubles(count, 0, 50).toArray(),
                    random.doubles(count, 0, 30).toArray()),
                () -> true);
        assertThat(plan).as("seed %d", seed).isNotNull();
      }
    }
  }

  @Property(seed = "4", tries = 50)
  void greedyPlansAreFeasibleWithNoCapacityToSpare(@ForAll long seed) {
    Instance instance = Instances.of(TestProblems.randomCosts(seed, 6, 30));
    double[] places = new Random(seed).doubles(instance.facilityCount, 0, 30).toArray();
    assertFeasible(
        instance,
        new GreedyAllocation(instance)
            .allocate(Layout.of(places, places, new double[places.length]), () -> false));
  }

  @Test
  void capacityIsWorthWhatOneMoreUnitSaves() {
    Instance instance =
        Instances.of(
            Problem.inPlane()
                .facility(Facility.of("west", 1))
                .facility(Facility.of("east", 3))
                .customer("a", new Location(0, 0), 1)
                .customer("b", new Location(3, 0), 1)
                .customer("c", new Location(10, 0), 2)
                .build());
    Plan plan =
        new TransportationSolver(instance)
            .solve(new double[] {0, 10}, new double[2], new double[] {9, 0});
    assertThat(plan.cost).isEqualTo(7);
    assertThat(CapacityValues.of(instance, plan)).containsExactly(4, 0);
  }

  private static void assertFeasible(Instance instance, Plan plan) {
    double[] load = new double[instance.facilityCount];
    double[] received = new double[instance.customers.count];
    for (int k = 0; k < plan.from.length; k++) {
      assertThat(plan.amount[k]).isGreaterThan(1e-12);
      load[plan.from[k]] += plan.amount[k];
      received[plan.to[k]] += plan.amount[k];
    }
    assertThat(received).containsExactly(instance.customers.demand, within(1e-8));
    for (int i = 0; i < load.length; i++) {
      assertThat(load[i]).isLessThanOrEqualTo(instance.terms(i).capacity() * (1 + 1e-9));
    }
  }

  private static double dualValue(Instance instance, Plan plan, double[] prices) {
    assertThat(Arrays.stream(prices).min().orElseThrow()).isNotNegative();
    double value = 0;
    for (int j = 0; j < instance.customers.count; j++) {
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < prices.length; i++) {
        if (Double.isFinite(instance.costs(i)[j])) {
          double distance =
              instance.metric.distance(
                  plan.x[i], plan.y[i], instance.customers.x[j], instance.customers.y[j]);
          least = Math.min(least, instance.costs(i)[j] * distance + prices[i]);
        }
      }
      value += instance.customers.demand[j] * least;
    }
    for (int i = 0; i < prices.length; i++) {
      value -= instance.terms(i).capacity() * prices[i];
    }
    return value;
  }
}
