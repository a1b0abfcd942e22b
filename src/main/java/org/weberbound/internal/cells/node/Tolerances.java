package org.weberbound.internal.cells.node;

import org.weberbound.internal.cells.pricing.SitePool;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.search.Goal;

/**
 * The sizes that a round's tolerances are measured against. Precision costs time, so it is bought
 * only where it could decide something.
 *
 * @param cutoff the bound that closes the node
 * @param shortfall how far the node's bound is from that
 * @param room the shortfall, but never nothing
 * @param finest the tolerance never to go below
 * @param cost the incumbent's
 * @param unitCost that per unit of demand, the scale of prices
 */
public record Tolerances(
    double cutoff, double shortfall, double room, double finest, double cost, double unitCost) {
  private static final double FINEST_OF_GAP = 0.02;
  private static final double LEAST_ROOM_OF_GAP = 0.2;
  private static final double OF_ROOM = 0.06;
  private static final double OF_SURPRISE = 0.15;
  private static final double OF_SURPLUS = 0.9;

  public static Tolerances of(Instance instance, CellNode node, Goal goal) {
    double cost = goal.incumbent().cost;
    double gap = goal.gap() * cost;
    double shortfall = Math.max(0, goal.cutoff() - node.bound());
    return new Tolerances(
        goal.cutoff(),
        shortfall,
        shortfall + LEAST_ROOM_OF_GAP * gap,
        FINEST_OF_GAP * gap,
        cost,
        cost / instance.customers.totalDemand);
  }

  /** Returns how far the proven bound may fall short of what the known sites suggest. */
  public double tolerance(SitePool pool) {
    double estimate = pool.estimate();
    if (estimate == Double.POSITIVE_INFINITY) {
      return finest;
    }
    if (estimate > cutoff) {
      return Math.max(finest, OF_SURPLUS * (estimate - cutoff));
    }
    return Math.max(
        finest, Math.max(OF_ROOM * (cutoff - estimate), OF_SURPRISE * (pool.model() - estimate)));
  }
}
