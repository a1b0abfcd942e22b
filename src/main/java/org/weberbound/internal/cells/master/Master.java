package org.weberbound.internal.cells.master;

import java.util.List;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.SitePool;
import org.weberbound.internal.search.Goal;

/**
 * Proposes the next prices, and a fractional plan, from the sites known so far. No bound rests on
 * it.
 */
public interface Master {
  /**
   * The master's answer.
   *
   * @param pool the new prices, and the sites valued there
   * @param sites with their new weights
   * @param infeasibility what the limit on the prices' step left wrongly served, in facilities'
   *     loads
   * @param pending about what a longer solve would have gained
   */
  record Proposal(SitePool pool, List<TrialSite> sites, double infeasibility, double pending) {}

  /**
   * Solves the node's restricted master, and values its sites at the new prices.
   *
   * @param trial whether only its value matters, as in strong branching
   */
  Proposal propose(CellNode node, Tolerances tolerances, Goal goal, boolean trial);

  /** Judges the round that followed from the last proposal. */
  StepControl judge(StepControl.Outcome outcome);

  /** Returns whether the next solve does well to start from the last proposal, though untested. */
  boolean carriesOver();

  /** Returns the shipments behind the last proposal. */
  FractionalPlan plan();

  /** Returns the effort so far, in rough nanoseconds. */
  long work();
}
