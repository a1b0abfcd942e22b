package org.weberbound.internal.heuristic;

import java.util.stream.IntStream;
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

  /** Gives the demand of each run of neighbours to the one in the middle by weight. */
  public static Instance of(Instance instance) {
    Customers all = instance.customers;
    int[] ends = runs(instance);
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
    return instance.withCustomers(kept, demand).withSplitDemand();
  }
}
