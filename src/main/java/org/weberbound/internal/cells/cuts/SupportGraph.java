package org.weberbound.internal.cells.cuts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.FractionalPlan.Outlet;
import org.weberbound.internal.cells.node.NodeInstance;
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

  /** By site: what it ships in all. */
  final double[] load;

  /** By customer, before any was cut in two. */
  final int[] zoneOf;

  final double[] zoneDemand;

  /** For each site, its zones and its share of each. */
  final Edges[] ofSite;

  /** For each zone, its sites and their shares, which add up to 1. */
  final Edges[] ofZone;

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
    load = new double[sites.size()];
    ofSite = new Edges[sites.size()];
    Arrays.setAll(ofSite, s -> new Edges());
    for (int zone = 0; zone < ofZone.length; zone++) {
      Edges edges = ofZone[zone];
      double total = Arrays.stream(edges.share, 0, edges.size).sum();
      for (int k = 0; k < edges.size; k++) {
        edges.share[k] /= total;
        ofSite[edges.end[k]].add(zone, edges.share[k]);
        load[edges.end[k]] += edges.share[k] * zoneDemand[zone];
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
}
