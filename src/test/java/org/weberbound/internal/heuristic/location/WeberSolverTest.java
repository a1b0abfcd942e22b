package org.weberbound.internal.heuristic.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Customer;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.testing.SlowWeber;

class WeberSolverTest {
  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "squared", "lp:1.5", "lp:3", "great-circle"})
  void matchesGoldenSectionsWhenStartedOnACustomer(String name) {
    Distance distance = Distance.parse(name);
    boolean globe = distance.equals(Distance.GREAT_CIRCLE);
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(31L * seed);
      Facility facility = Facility.of("f", Facility.UNLIMITED);
      Problem.Builder builder =
          (globe ? Problem.onGlobe() : Problem.inPlane())
              .distance(distance)
              .facility(
                  seed % 4 == 0 ? facility.within(globe ? 500 : 9, new Location(3, 30)) : facility);
      for (int j = 0; j < 2 + seed % 6; j++) {
        builder.customer(
            "c" + j,
            new Location(5 * random.nextInt(8), seed % 5 == 0 ? 0 : 5 * random.nextInt(8)),
            1 + random.nextInt(5));
      }
      Problem problem = builder.build();
      double expected =
          SlowWeber.cost(
              problem, 0, problem.customers().stream().mapToDouble(Customer::demand).toArray());
      Instance instance = Instances.of(problem);
      WeberSolver solver = loaded(instance);
      double[] site =
          solver.solve(
              instance.terms(0).region(), instance.customers.x[0], instance.customers.y[0], 1e-13);
      assertThat(instance.terms(0).region().allows(site[0], site[1])).isTrue();
      assertThat(solver.cost(site[0], site[1]))
          .as("seed %d", seed)
          .isCloseTo(expected, within(1e-7 * expected + 1e-6));
    }
  }

  @Test
  void landsExactlyOnACustomerThatBarelyOutweighsTheRest() {
    Instance instance = corner(Math.sqrt(2) + 1e-6);
    assertThat(loaded(instance).solve(instance.terms(0).region(), 7, 7, 1e-13))
        .containsExactly(0, 0);
  }

  @Test
  void leavesACustomerThatTheRestBarelyOutweigh() {
    Instance instance = corner(Math.sqrt(2) - 1e-3);
    double[] site = loaded(instance).solve(instance.terms(0).region(), 0, 0, 1e-13);
    // On the diagonal the pulls balance where the others' angle has cosine weight / 2.
    double expected = 5 - 5 / Math.tan(Math.acos((Math.sqrt(2) - 1e-3) / 2));
    assertThat(site).containsExactly(new double[] {expected, expected}, within(1e-5));
  }

  private static Instance corner(double weight) {
    return Instances.of(
        Problem.inPlane()
            .facilities(1, Facility.UNLIMITED)
            .customer("corner", new Location(0, 0), weight)
            .customer("east", new Location(10, 0), 1)
            .customer("north", new Location(0, 10), 1)
            .build());
  }

  private static WeberSolver loaded(Instance instance) {
    WeberSolver solver = new WeberSolver(instance);
    for (int j = 0; j < instance.customers.count; j++) {
      solver.add(j, instance.customers.demand[j]);
    }
    return solver;
  }
}
