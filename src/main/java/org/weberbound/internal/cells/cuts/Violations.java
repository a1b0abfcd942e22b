package org.weberbound.internal.cells.cuts;

import java.util.function.IntConsumer;
import org.weberbound.internal.cells.node.Credit;
import org.weberbound.internal.cells.node.RoundingCut;

/** Measures cuts against a fractional plan. Not thread-safe. */
final class Violations {
  private final SupportGraph graph;
  private final double[] shipped;
  private final int[] touched;

  Violations(SupportGraph graph) {
    this.graph = graph;
    shipped = new double[graph.sites.size()];
    touched = new int[shipped.length];
  }

  /**
   * Returns by how many facilities the plan falls short of the cut on some demand in these zones,
   * or 0 if there is no such cut.
   *
   * @param amount by zone
   * @param saturated gets the sites that ship r or more into them
   */
  double of(int[] zones, double[] amount, double unit, IntConsumer saturated) {
    double demand = 0;
    for (int zone : zones) {
      demand += amount[zone];
    }
    if (!RoundingCut.isUseful(demand, unit)) {
      return 0;
    }
    int count = RoundingCut.countFor(demand, unit);
    double remainder = RoundingCut.remainderFor(demand, unit);
    double violation = count;
    for (int k = sumShipments(zones, amount) - 1; k >= 0; k--) {
      int s = touched[k];
      double weight = graph.sites.get(s).positiveWeight();
      violation -=
          graph.capacity[s] <= unit
              ? Math.min(weight, shipped[s] / remainder)
              : weight
                  * Credit.of(graph.capacity[s], unit, count, remainder).at(shipped[s] / weight);
      if (shipped[s] >= weight * remainder) {
        saturated.accept(s);
      }
      shipped[s] = 0;
    }
    return violation;
  }

  /** Returns how many sites ship into the zones. */
  private int sumShipments(int[] zones, double[] amount) {
    int count = 0;
    for (int zone : zones) {
      SupportGraph.Edges edges = graph.ofZone[zone];
      for (int k = 0; k < edges.size; k++) {
        int s = edges.end[k];
        if (shipped[s] == 0) {
          touched[count++] = s;
        }
        shipped[s] += amount[zone] * edges.share[k] + Double.MIN_NORMAL;
      }
    }
    return count;
  }
}
