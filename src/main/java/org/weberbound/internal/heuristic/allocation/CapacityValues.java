package org.weberbound.internal.heuristic.allocation;

import java.util.Arrays;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/** What one more unit of each facility's capacity would save, with the sites held still. */
public final class CapacityValues {
  private CapacityValues() {}

  /**
   * Returns the least capacity prices that support the plan's shipments. Larger ones often do too,
   * but they tell what a unit less would cost.
   */
  public static double[] of(Instance instance, Plan plan) {
    int count = instance.facilityCount;
    ShippingCosts costs = ShippingCosts.of(instance, plan);
    double[][] saving = new double[count][count];
    for (double[] row : saving) {
      Arrays.fill(row, Double.NEGATIVE_INFINITY);
    }
    double[] customerCosts = new double[count];
    for (int k = 0; k < plan.from.length; k++) {
      costs.toCustomer(plan.to[k], customerCosts);
      double[] row = saving[plan.from[k]];
      double own = customerCosts[plan.from[k]];
      for (int to = 0; to < count; to++) {
        row[to] = Math.max(row[to], own - customerCosts[to]);
      }
    }
    // Longest paths of savings. The plan's own prices order them, so each facility is final once.
    double[] value = new double[count];
    boolean[] done = new boolean[count];
    for (int round = 0; round < count; round++) {
      int from = -1;
      for (int i = 0; i < count; i++) {
        if (!done[i]
            && (from < 0
                || plan.capacityPrice[i] - value[i] < plan.capacityPrice[from] - value[from])) {
          from = i;
        }
      }
      done[from] = true;
      for (int to = 0; to < count; to++) {
        if (!done[to]) {
          value[to] = Math.max(value[to], value[from] + saving[from][to]);
        }
      }
    }
    return value;
  }
}
