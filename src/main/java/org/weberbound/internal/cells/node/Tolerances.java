package org.weberbound.internal.cells.node;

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
 * @param openCount how many facilities the incumbent opens
 */
public record Tolerances(
    double cutoff,
    double shortfall,
    double room,
    double finest,
    double cost,
    double unitCost,
    int openCount) {
  private static final ToleranceParameters TUNED = ToleranceParameters.TUNED;

  public static Tolerances of(Instance instance, CellNode node, Goal goal) {
    double cost = goal.aim(node.bound());
    double cutoff = goal.aimedCutoff(node.bound());
    double gap = goal.gap() * cost;
    double shortfall = Math.max(0, cutoff - node.bound());
    return new Tolerances(
        cutoff,
        shortfall,
        shortfall + TUNED.leastRoomOfGap() * gap,
        TUNED.finestOfGap() * gap,
        cost,
        cost / instance.customers.totalDemand,
        goal.incumbent().openCount());
  }

  /**
   * Returns the part of the room that one branching has a hold on. Rounds and cuts work on all of
   * it at once.
   */
  public static double branchingPart(int openCount) {
    return Math.max(
        TUNED.leastPart(), Math.min(1, TUNED.branchingFacilities() / Math.max(1, openCount)));
  }

  /**
   * Returns about what one branching can gain, which among many facilities is too little to stand
   * in for rounds.
   */
  public static double branchingGain(double cost, int openCount) {
    return TUNED.branchingGain() * cost / Math.max(1, openCount);
  }

  /**
   * Returns by how much a node's room counts as larger in judging whether it is settled, since one
   * that must be branched needs no exact prices.
   */
  public static double extraRoom(double gap, double cost, int openCount) {
    return Math.min(TUNED.extraRoom() * gap, branchingGain(cost, openCount));
  }

  /** Returns the amount of which a share must be left to gain for the node to count as settled. */
  public double settling() {
    return branchingPart(openCount) * shortfall
        + extraRoom(finest / TUNED.finestOfGap(), cost, openCount);
  }

  /** Returns how far the proven bound may fall short of what the known sites suggest. */
  public double ofBound(double estimate, double model) {
    if (estimate == Double.POSITIVE_INFINITY) {
      return finest;
    }
    if (estimate > cutoff) {
      return Math.max(finest, TUNED.ofSurplus() * (estimate - cutoff));
    }
    return Math.max(
        finest,
        Math.max(
            TUNED.ofRoom() * branchingPart(openCount) * (cutoff - estimate),
            TUNED.ofSurprise() * (model - estimate)));
  }
}
