package org.weberbound.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Distance;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Site;
import org.weberbound.testing.PlanChecks;

class PlanFiguresTest {
  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "squared", "lp:7", "great-circle"})
  void findsTheNearestCustomerThatAFullScanFinds(String name) {
    Distance distance = Distance.parse(name);
    Random random = new Random(1);
    for (double spread : new double[] {0.001, 1}) {
      Problem.Builder builder = Problem.onGlobe().distance(distance).facilities(50, 1);
      for (int j = 0; j < 200; j++) {
        builder.customer("c" + j, anywhere(random, spread), 0);
      }
      Problem problem = builder.build();
      List<Site> sites =
          problem.facilities().stream()
              .map(facility -> new Site(facility.id(), anywhere(random, spread), 0, 0))
              .toList();

      PlanFigures plan = new PlanFigures(problem, SamplePlans.result(0, 0, sites, List.of()));

      for (FacilityFigures figures : plan.facilities()) {
        double least =
            problem.customers().stream()
                .mapToDouble(
                    one -> PlanChecks.distance(distance, figures.site().location(), one.location()))
                .min()
                .orElseThrow();
        assertThat(figures.nearestDistance()).isCloseTo(least, withinPercentage(1e-7));
      }
    }
  }

  private static Location anywhere(Random random, double spread) {
    return Location.latLon(
        spread * random.nextDouble(-90, 90), spread * random.nextDouble(-180, 180));
  }
}
