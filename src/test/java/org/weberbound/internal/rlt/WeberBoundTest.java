package org.weberbound.internal.rlt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.internal.rlt.location.WeberBound;
import org.weberbound.testing.SlowWeber;

class WeberBoundTest {
  private static final double[] POWERS = {2, 2, 2, 1, 1.01, 1.5, 3, 20};

  @Property(tries = 200, seed = "1")
  void liesJustBelowTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = awkwardProblem(random);
    Instance instance = Instances.of(problem);
    double[] demands = problem.customers().stream().mapToDouble(c -> c.demand()).toArray();
    double optimum = SlowWeber.cost(problem, 0, demands);
    WeberBound weber = new WeberBound(instance);
    assertThat(weber.of(instance.customers.demand, 0, 1e-2)).isBetween(0.989 * optimum, optimum);
    double bound = weber.of(instance.customers.demand, 0, 1e-11);
    double[] site = {weber.siteX(), weber.siteY(), 0};
    double[] costs = new double[demands.length];
    Arrays.setAll(costs, j -> instance.customers.demand[j] * instance.distance(site, j));
    assertThat(bound).isBetween(Arrays.stream(costs).sum() * (1 - 1e-10), optimum);
  }

  /** Customers often coincide or lie on a line, and the optimum is often at or near one. */
  private static Problem awkwardProblem(Random random) {
    Problem.Builder builder =
        Problem.inPlane()
            .distance(Distance.lp(POWERS[random.nextInt(POWERS.length)]))
            .facility(Facility.of("f", Facility.UNLIMITED));
    int grid = random.nextBoolean() ? 3 : 1000;
    int shape = random.nextInt(5);
    for (int j = random.nextInt(8); j >= 0; j--) {
      int x = random.nextInt(grid);
      int y = shape < 2 ? 3 * shape * x : random.nextInt(grid);
      builder.customer("c" + j, new Location(x, y), 1 + random.nextInt(grid));
    }
    return builder.build();
  }
}
