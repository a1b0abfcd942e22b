package org.weberbound.internal.cells.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.CountRule;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.FractionalPlan.Outlet;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.ShareRule;
import org.weberbound.internal.cells.node.SiteLinks;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.model.Instance;

/**
 * Shipments worth branching on. A fractional plan may spread one facility over several sites and
 * give a customer more from the nearer ones, which no real plan can. Splitting the sites removes
 * that saving only in proportion to the boxes' size; fixing the amount removes it at once.
 */
final class ShareCandidates {

  private ShareCandidates() {}

  /** Returns for each zone that holds one facility the customer with the greatest such saving. */
  static List<BranchingCandidate> of(
      NodeInstance nodeInstance, FractionalPlan plan, List<CountRule> zones, CellNode node) {
    List<BranchingCandidate> candidates = new ArrayList<>();
    double[] share = new double[nodeInstance.instance.customers.count];
    for (CountRule zone : zones) {
      List<Outlet> outlets =
          plan.outlets().stream()
              .filter(
                  outlet ->
                      outlet.site().isUsed()
                          && zone.counts(
                              outlet.site().group(), outlet.site().x(), outlet.site().y()))
              .toList();
      if (outlets.size() > 1) {
        Arrays.fill(share, 0);
        addBest(nodeInstance, zone, outlets, share, node, candidates);
      }
    }
    return candidates;
  }

  private static void addBest(
      NodeInstance nodeInstance,
      CountRule zone,
      List<Outlet> outlets,
      double[] share,
      CellNode node,
      List<BranchingCandidate> candidates) {
    double integrality = node.stabilisation().integrality();
    Instance instance = nodeInstance.instance;
    double weight = 0;
    for (Outlet outlet : outlets) {
      weight += outlet.site().weight();
      for (int k = 0; k < outlet.customers().length; k++) {
        share[outlet.customers()[k]] += outlet.shares()[k];
      }
    }
    int best = -1;
    double most = 0;
    for (int j = 0; j < share.length; j++) {
      share[j] /= weight;
      double saving =
          share[j] > integrality / 2 && share[j] < 1 - integrality / 2
              ? saving(nodeInstance, outlets, j, share[j], node.prices().network().service())
              : 0;
      if (saving > most && saving < Double.POSITIVE_INFINITY) {
        most = saving;
        best = j;
      }
    }
    if (best >= 0) {
      double demand = instance.customers.demand[best];
      // Subtracting twice makes the two parts add up exactly.
      double amount = demand - (demand - share[best] * demand);
      candidates.add(
          new BranchingCandidate(
              new ShareRule(zone.groups(), zone.box(), false, best, amount), most));
    }
  }

  /** Returns what the customer would cost more if every site gave it the same share. */
  private static double saving(
      NodeInstance nodeInstance,
      List<Outlet> outlets,
      int customer,
      double meanShare,
      double[] servicePrice) {
    Instance instance = nodeInstance.instance;
    double saving = 0;
    for (Outlet outlet : outlets) {
      TrialSite site = outlet.site();
      double cost = new SiteLinks(nodeInstance, site, servicePrice).cost(customer) + site.mu();
      if (!instance.basic && Double.isInfinite(cost)) {
        return 0;
      }

      saving += (meanShare * site.weight() - outlet.shareOf(customer)) * cost;
    }
    return saving * instance.customers.demand[customer];
  }
}
