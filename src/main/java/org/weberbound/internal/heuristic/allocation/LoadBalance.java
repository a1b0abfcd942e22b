package org.weberbound.internal.heuristic.allocation;

import java.util.Arrays;
import org.weberbound.internal.model.Instance;

/**
 * The nodes between which a transportation solve moves load: the facilities, and after them the
 * reserve, which holds unused capacity and whose price is the zero of all prices.
 */
final class LoadBalance {
  /** An amount below this share of a capacity or demand is rounding. */
  static final double TOLERANCE = 1e-13;

  final int reserve;
  final double[] price;
  final double[] excess;

  // By facility: what it leaves unused, and the most that it may.
  final double[] unused;
  final double[] mostUnused;

  private final double[] rounding;

  LoadBalance(Instance instance) {
    reserve = instance.facilityCount;
    price = new double[reserve + 1];
    excess = new double[reserve + 1];
    unused = new double[reserve];
    mostUnused = new double[reserve];
    rounding = new double[reserve + 1];
    Arrays.setAll(
        rounding,
        node ->
            TOLERANCE
                * (node == reserve
                    ? instance.customers.totalDemand
                    : instance.terms(node).capacity()));
  }

  /** Hands the reserve the capacity that may stay unused at the starting prices. */
  void fillReserve() {
    price[reserve] = 0;
    excess[reserve] = 0;
    for (int i = 0; i < reserve; i++) {
      unused[i] =
          price[i] > 0
              ? 0
              : Math.min(mostUnused[i], price[i] < 0 ? mostUnused[i] : Math.max(0, -excess[i]));
      excess[i] += unused[i];
      excess[reserve] -= excess[i];
    }
  }

  // Crumbs count as nothing in these: moving them would never end.

  boolean isOverloaded(int node) {
    return excess[node] > rounding[node];
  }

  boolean isShort(int node) {
    return excess[node] < -rounding[node];
  }

  boolean hasUnused(int facility) {
    return unused[facility] > rounding[facility];
  }

  boolean mayLeaveMoreUnused(int facility) {
    return mostUnused[facility] - unused[facility] > rounding[facility];
  }
}
