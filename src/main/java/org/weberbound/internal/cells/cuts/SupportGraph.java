package org.weberbound.internal.cells.cuts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.weberbound.internal.cells.node.Credit;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.FractionalPlan.Outlet;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.RoundingCut;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.model.Group;

/**
 * A fractional plan as a bipartite graph. One side is its sites; the other is <i>zones</i> of
 * customers who are served alike, of which even a large instance has few.
 */
final class SupportGraph {
  private static final CutParameters TUNED = CutParameters.TUNED;

  final List<TrialSite> sites;
  final double[] capacity;

  /** By customer, before any was cut in two. */
  final int[] zoneOf;

  final double[] zoneDemand;

  /** For each site, its zones and its share of each. */
  final Edges[] ofSite;

  /** For each zone, its sites and their shares, which add up to 1. */
  final Edges[] ofZone;

  private final double[] shipped;
  private final int[] touched;

  /** A growing list of neighbours, each with a share. */
  static final class Edges {
    int size;
    int[] end = new int[4];
    double[] share = new double[4];

    void add(int itsEnd, double itsShare) {
      if (size == end.length) {
        end = Arrays.copyOf(end, 2 * size);
        share = Arrays.copyOf(share, 2 * size);
      }
      end[size] = itsEnd;
      share[size++] = itsShare;
    }
  }

  SupportGraph(NodeInstance nodeInstance, FractionalPlan plan) {
    List<Group> groups = nodeInstance.instance.groups();
    sites = plan.outlets().stream().map(Outlet::site).toList();
    capacity =
        sites.stream().mapToDouble(site -> groups.get(site.group()).terms().capacity()).toArray();
    shipped = new double[sites.size()];
    touched = new int[sites.size()];
    zoneOf = zones(nodeInstance, plan);
    zoneDemand = new double[Arrays.stream(zoneOf).max().orElse(0) + 1];
    double[] demand = nodeInstance.instance.customers.demand;
    for (int j = 0; j < demand.length; j++) {
      zoneDemand[zoneOf[nodeInstance.whole(j)]] += demand[j];
    }
    ofZone = new Edges[zoneDemand.length];
    Arrays.setAll(ofZone, zone -> new Edges());
    for (int s = 0; s < sites.size(); s++) {
      addShipments(s, plan.outlets().get(s), nodeInstance);
    }
    ofSite = new Edges[sites.size()];
    Arrays.setAll(ofSite, s -> new Edges());
    for (int zone = 0; zone < ofZone.length; zone++) {
      Edges edges = ofZone[zone];
      double total = Arrays.stream(edges.share, 0, edges.size).sum();
      for (int k = 0; k < edges.size; k++) {
        edges.share[k] /= total;
        ofSite[edges.end[k]].add(zone, edges.share[k]);
      }
    }
  }

  /** Customers with the same hash of their rounded shares form a zone. */
  private static int[] zones(NodeInstance nodeInstance, FractionalPlan plan) {
    long[] hash = new long[nodeInstance.uncutCustomers()];
    SplittableRandom keys = new SplittableRandom(0);
    for (Outlet outlet : plan.outlets()) {
      long key = keys.nextLong();
      for (int k = 0; k < outlet.customers().length; k++) {
        hash[nodeInstance.whole(outlet.customers()[k])] +=
            key * (long) (outlet.shares()[k] * TUNED.shareSteps() + 0.5);
      }
    }
    Map<Long, Integer> numbers = new HashMap<>();
    int[] zoneOf = new int[hash.length];
    for (int j = 0; j < hash.length; j++) {
      zoneOf[j] =
          j > 0 && hash[j] == hash[j - 1]
              ? zoneOf[j - 1]
              : numbers.computeIfAbsent(hash[j], unused -> numbers.size());
    }
    return zoneOf;
  }

  private void addShipments(int site, Outlet outlet, NodeInstance nodeInstance) {
    double[] demand = nodeInstance.instance.customers.demand;
    double least = TUNED.leastShare() * Math.min(1, outlet.site().weight());
    for (int k = 0; k < outlet.customers().length; k++) {
      int j = outlet.customers()[k];
      if (outlet.shares()[k] > least) {
        Edges edges = ofZone[zoneOf[nodeInstance.whole(j)]];
        if (edges.size == 0 || edges.end[edges.size - 1] != site) {
          edges.add(site, 0);
        }
        edges.share[edges.size - 1] += outlet.shares()[k] * demand[j];
      }
    }
  }

  /**
   * Returns by how many facilities the plan falls short of the cut on some demand in these zones,
   * or 0 if there is no such cut.
   *
   * @param amount by zone
   * @param saturated gets the sites that ship r or more into them
   */
  double violation(int[] zones, double[] amount, double unit, IntConsumer saturated) {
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
      double weight = sites.get(s).positiveWeight();
      violation -=
          capacity[s] <= unit
              ? Math.min(weight, shipped[s] / remainder)
              : weight * Credit.of(capacity[s], unit, count, remainder).at(shipped[s] / weight);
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
      Edges edges = ofZone[zone];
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
