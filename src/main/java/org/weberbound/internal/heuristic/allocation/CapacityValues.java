package org.weberbound.internal.heuristic.allocation;

import java.util.Arrays;
import org.weberbound.internal.model.CustomerBlocks;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/** What one more unit of each facility's capacity would save, with the sites held still. */
public final class CapacityValues {
  private final CustomerBlocks blocks;
  private final ShippingCosts costs;
  private final double[] value;
  private final boolean[] done;
  private final double[] least;

  private CapacityValues(Instance instance, Plan plan) {
    blocks = instance.blocks();
    costs = ShippingCosts.of(instance, plan);
    value = new double[instance.facilityCount];
    done = new boolean[value.length];
    least = new double[value.length];
  }

  /**
   * Returns the least capacity prices that support the plan's shipments. Larger ones often do too,
   * but they tell what a unit less would cost.
   */
  public static double[] of(Instance instance, Plan plan) {
    CapacityValues paths = new CapacityValues(instance, plan);
    int[][] served = customersByFacility(plan);
    // Longest paths of savings. The plan's own prices order them, so each facility is final once.
    for (int round = 0; round < served.length; round++) {
      int from = paths.next(plan.capacityPrice);
      paths.done[from] = true;
      int[] customers = served[from];
      for (int first = 0, end = 0; first < customers.length; first = end) {
        int block = customers[first] / CustomerBlocks.SIZE;
        while (end < customers.length && customers[end] / CustomerBlocks.SIZE == block) {
          end++;
        }
        paths.handOn(from, block, Arrays.copyOfRange(customers, first, end));
      }
    }
    return paths.value;
  }

  private static int[][] customersByFacility(Plan plan) {
    int[] count = new int[plan.x.length];
    for (int facility : plan.from) {
      count[facility]++;
    }
    int[][] served = Arrays.stream(count).mapToObj(int[]::new).toArray(int[][]::new);
    for (int k = 0; k < plan.from.length; k++) {
      served[plan.from[k]][--count[plan.from[k]]] = plan.to[k];
    }
    return served;
  }

  private int next(double[] price) {
    int next = -1;
    for (int i = 0; i < value.length; i++) {
      if (!done[i] && (next < 0 || price[i] - value[i] < price[next] - value[next])) {
        next = i;
      }
    }
    return next;
  }

  /**
   * Raises each other facility's value to what it would save by taking one of a block's customers.
   */
  private void handOn(int from, int block, int[] customers) {
    double[] own = new double[customers.length];
    double dearest = 0;
    for (int k = 0; k < own.length; k++) {
      own[k] = costs.of(from, customers[k]);
      dearest = own[k] > dearest ? own[k] : dearest;
    }
    costs.toBlock(blocks, block, least);
    for (int to = 0; to < value.length; to++) {
      if (!done[to] && value[from] + (dearest - least[to]) > value[to]) {
        for (int k = 0; k < own.length; k++) {
          value[to] = Math.max(value[to], value[from] + (own[k] - costs.of(to, customers[k])));
        }
      }
    }
  }
}
