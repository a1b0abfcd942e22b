package org.weberbound.internal.heuristic;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.weberbound.Location;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.internal.model.Plan;

/** The plan that a search starts from. */
public final class FirstPlan {
  private FirstPlan() {}

  /** Returns a locally optimal plan from the user's sites, if any, and spread-out others. */
  public static Plan of(Instance instance, List<Location> given, long seed, BooleanSupplier stop) {
    int count = instance.facilityCount;
    double[] x = new double[count];
    double[] y = new double[count];
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = 0; i < count; i++) {
      if (instance.facilitySource[i] < given.size()) {
        Location at = given.get(instance.facilitySource[i]);
        x[i] = Instances.xOf(instance.metric, at);
        y[i] = at.y();
      } else {
        int j = (int) ((i + random.nextDouble()) * instance.customers.count / count);
        x[i] = instance.customers.x[j];
        y[i] = instance.customers.y[j];
      }
    }
    double[] prices = new double[count];
    Arrays.fill(prices, 0);
    LocationAllocation search = new LocationAllocation(instance);
    return search.descend(search.allocate(x, y, prices), Double.POSITIVE_INFINITY, stop);
  }
}
