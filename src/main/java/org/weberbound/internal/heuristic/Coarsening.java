package org.weberbound.internal.heuristic;

import org.weberbound.internal.model.Customers;
import org.weberbound.internal.model.Instance;

/** A smaller likeness of an instance, whose good sites and capacity prices carry over to it. */
public final class Coarsening {
  /** Coarse customer k stands for the fine ones from k times this on. */
  public static final int RUN = 6;

  private static final int LEAST_CUSTOMERS = 400;
  private static final int LEAST_PER_FACILITY = 8;

  private Coarsening() {}

  /** Returns whether enough customers would be left. */
  public static boolean suits(Instance instance) {
    return instance.customers.count / RUN
        >= Math.max(LEAST_CUSTOMERS, LEAST_PER_FACILITY * instance.facilityCount);
  }

  /** Gives the demand of each run of neighbours to the one in the middle by weight. */
  public static Instance of(Instance instance) {
    Customers all = instance.customers;
    int[] kept = new int[(all.count + RUN - 1) / RUN];
    double[] demand = new double[kept.length];
    for (int k = 0; k < kept.length; k++) {
      int end = Math.min(all.count, (k + 1) * RUN);
      for (int j = k * RUN; j < end; j++) {
        demand[k] += all.demand[j];
      }
      kept[k] = k * RUN;
      for (double before = all.demand[kept[k]];
          before < demand[k] / 2;
          before += all.demand[kept[k]]) {
        kept[k]++;
      }
    }
    return instance.withCustomers(kept, demand).withSplitDemand();
  }
}
