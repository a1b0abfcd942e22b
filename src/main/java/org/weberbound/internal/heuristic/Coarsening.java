package org.weberbound.internal.heuristic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.model.Customers;
import org.weberbound.internal.model.Instance;

/** A smaller likeness of an instance, whose good sites and capacity prices carry over to it. */
public final class Coarsening {
  /** A coarse customer stands for about this many. */
  public static final int RUN = 6;

  private static final int LEAST_CUSTOMERS = 400;
  private static final int LEAST_PER_FACILITY = 8;

  private Coarsening() {}

  /** Returns whether enough customers would be left. */
  public static boolean suits(Instance instance) {
    return instance.customers.count / RUN
        >= Math.max(LEAST_CUSTOMERS, LEAST_PER_FACILITY * instance.facilityCount);
  }

  /** Returns for each coarse customer where the run of those that it stands for ends. */
  public static int[] runs(Instance instance) {
    Customers all = instance.customers;
    int[] ends = Runs.ends(all, all.count / RUN, all.totalDemand / instance.facilityCount / 4);
    // Coarsening is repeated, and must end whatever the demands.
    return ends.length <= all.count / 2
        ? ends
        : IntStream.rangeClosed(1, (all.count + RUN - 1) / RUN)
            .map(k -> Math.min(all.count, k * RUN))
            .toArray();
  }

  /** Returns whether customers differ in nothing but place, demand and a positive unit cost. */
  public static boolean canMerge(Instance instance) {
    return instance.basic
        && instance.costRows.length == 1
        && Arrays.stream(instance.costRows[0]).allMatch(rate -> rate > 0 && Double.isFinite(rate));
  }

  /** Returns the instance with about a {@link #RUN}th of the customers. */
  public static Instance of(Instance instance) {
    return of(instance, runs(instance));
  }

  /**
   * Gives the demand of each run of neighbours to the one in the middle by weight, and where it can
   * moves that one to the run's centre.
   */
  public static Instance of(Instance instance, int[] ends) {
    Customers all = instance.customers;
    int[] kept = new int[ends.length];
    double[] demand = new double[kept.length];
    for (int k = 0; k < kept.length; k++) {
      kept[k] = k == 0 ? 0 : ends[k - 1];
      for (int j = kept[k]; j < ends[k]; j++) {
        demand[k] += all.demand[j];
      }
      for (double before = all.demand[kept[k]];
          before < demand[k] / 2;
          before += all.demand[kept[k]]) {
        kept[k]++;
      }
    }
    return canMerge(instance)
        ? centred(instance, ends, kept, demand)
        : instance.withCustomers(kept, demand).withSplitDemand();
  }

  /** At the centre of weight, a run's distance to any site is wrong only to second order. */
  private static Instance centred(Instance instance, int[] ends, int[] kept, double[] demand) {
    Points points = instance.customers.points;
    double[] x = new double[ends.length];
    double[] y = new double[ends.length];
    double[] rate = new double[ends.length];
    for (int run = 0, j = 0; run < ends.length; run++) {
      // Sums of offsets leave a lone customer exactly where it is.
      int middle = kept[run];
      double[] offset = new double[3];
      double weight = 0;
      for (; j < ends[run]; j++) {
        double own = instance.customers.demand[j] * instance.costRows[0][j];
        weight += own;
        offset[0] += own * (points.x[j] - points.x[middle]);
        offset[1] += own * (points.y[j] - points.y[middle]);
        offset[2] += own * (points.z[j] - points.z[middle]);
      }
      double[] place =
          instance.metric.place(
              points.x[middle] + offset[0] / weight,
              points.y[middle] + offset[1] / weight,
              points.z[middle] + offset[2] / weight);
      x[run] = place[0];
      y[run] = place[1];
      rate[run] = weight / demand[run];
    }
    return new Instance(
        instance.metric,
        new Customers(instance.metric, x, y, demand, kept, new double[0]),
        instance.terms(),
        new double[][] {rate},
        instance.facilitySource,
        instance.rules);
  }
}
