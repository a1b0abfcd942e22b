package org.weberbound.internal.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Distance;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;

class CoarseningTest {
  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "squared", "great-circle"})
  void mergedCustomersNeedTheSameAndCostAlmostTheSameFromAnySite(String name) {
    Distance distance = Distance.parse(name);
    Random random = new Random(5);
    Problem.Builder builder =
        (distance.equals(Distance.GREAT_CIRCLE) ? Problem.onGlobe() : Problem.inPlane())
            .distance(distance);
    for (int j = 0; j < 6000; j++) {
      builder.customer(
          "c" + j,
          new Location(random.nextDouble(40), random.nextDouble(40)),
          random.nextDouble(0.1, 9));
    }
    Instance fine = Instances.of(builder.facilities(4, 9000).build());
    Instance coarse = Coarsening.of(fine);
    assertThat(coarse.customers.count).isBetween(900, 1200);
    assertThat(coarse.customers.totalDemand)
        .isCloseTo(fine.customers.totalDemand, withinPercentage(1e-10));
    for (int site = 0; site < 20; site++) {
      double[] at = fine.metric.embed(random.nextDouble(40), random.nextDouble(40));
      // Distances are convex, so a run's centre is no farther than its customers are on average.
      assertThat(cost(coarse, at) / cost(fine, at)).isBetween(0.997, 1.0);
    }
  }

  private static double cost(Instance instance, double[] site) {
    return IntStream.range(0, instance.customers.count)
        .mapToDouble(
            j ->
                instance.customers.demand[j] * instance.costRows[0][j] * instance.distance(site, j))
        .sum();
  }
}
