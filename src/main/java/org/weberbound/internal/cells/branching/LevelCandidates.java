package org.weberbound.internal.cells.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.FractionalPlan.Outlet;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.ShareRule;
import org.weberbound.internal.cells.node.SiteLinks;
import org.weberbound.internal.model.Instance;

/**
 * The customers that a fractional plan serves partly from within a service level's distance and
 * partly from beyond. A facility spread over both sides of such a rim buys just the share of
 * coverage that it needs, and boxes part its sites only slowly.
 */
final class LevelCandidates {
  private LevelCandidates() {}

  /**
   * Returns a rule for each such customer and level with a price, those that move the most first.
   */
  static List<BranchingCandidate> of(
      NodeInstance nodeInstance, CellNode node, FractionalPlan plan) {
    List<BranchingCandidate> found = new ArrayList<>();
    double[] prices = node.prices().network().service();
    for (int level = 0; level < prices.length; level++) {
      if (prices[level] > 0) {
        addLevel(nodeInstance, node, plan, level, found);
      }
    }
    found.sort(Comparator.comparingDouble(candidate -> -candidate.score()));
    return found;
  }

  private static void addLevel(
      NodeInstance nodeInstance,
      CellNode node,
      FractionalPlan plan,
      int level,
      List<BranchingCandidate> found) {
    Instance instance = nodeInstance.instance;
    double[] prices = node.prices().network().service();
    int count = instance.customers.count;
    // By side of the rim, far and then near, and by customer: the share served, and the least
    // distance from the rim.
    double[][] share = new double[2][count];
    double[][] clearance = new double[2][count];
    Arrays.stream(clearance).forEach(side -> Arrays.fill(side, Double.POSITIVE_INFINITY));
    double least = node.stabilisation().integrality() / 10;
    for (Outlet outlet : plan.outlets()) {
      SiteLinks links = new SiteLinks(nodeInstance, outlet.site(), prices);
      for (int k = 0; k < outlet.customers().length; k++) {
        int j = outlet.customers()[k];
        if (outlet.shares()[k] > least) {
          double distance = links.distance(j);
          int side = links.isNear(j, distance, level) ? 1 : 0;
          share[side][j] += outlet.shares()[k];
          clearance[side][j] =
              Math.min(
                  clearance[side][j], Math.abs(distance - nodeInstance.levelDistance(level, j)));
        }
      }
    }
    boolean single = instance.rules.singleSource();
    for (int j = 0; j < count; j++) {
      double moved = Math.min(share[0][j], share[1][j]);
      // Two real facilities may well share a customer so, but not one that stands on its rim.
      boolean spread = single || clearance[1][j] < nodeInstance.levelDistance(level, j) / 100;
      double demand = instance.customers.demand[j];
      double amount =
          single
              ? ShareRule.WHOLE
              : demand - (demand - demand * share[1][j] / (share[0][j] + share[1][j]));
      if (moved > 2 * least && spread && (single || (amount > 0 && amount < demand))) {
        found.add(
            new BranchingCandidate(
                ShareRule.onLevel(level, j, amount), Math.sqrt(moved) * demand * prices[level]));
      }
    }
  }
}
