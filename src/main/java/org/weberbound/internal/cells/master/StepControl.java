package org.weberbound.internal.cells.master;

import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.Stabilisation;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.cells.pricing.SitePool;

/**
 * Judges a round: how to stabilise the next, and how much more the node's prices may yet prove.
 *
 * @param stabilisation for the next round
 * @param ceiling about the most that the prices can ever prove; infinite if this round cannot tell
 */
public record StepControl(Stabilisation stabilisation, double ceiling) {
  private static final double UNKNOWN = Double.POSITIVE_INFINITY;

  // Strains, in loads of one facility: past these the limit on the step has held the prices back.
  private static final double INTERIOR_STRAINED = 0.03;
  private static final double SWEEPS_STRAINED = 0.1;
  private static final double SWEEPS_OVERSTRAINED = 0.5;

  // Shares of the gain that the master promised.
  private static final double FORESEEN = 0.9;
  private static final double MOSTLY_FORESEEN = 0.5;
  private static final double OVERSHOT = -1;
  private static final double FAR_OVERSHOT = -10;

  /** For a round that only priced. */
  public static StepControl unchanged(CellNode node) {
    return new StepControl(node.stabilisation(), UNKNOWN);
  }

  /** Sweeps calm down once new sites undercut the master by more than it is short of solved. */
  public static StepControl afterSweeps(
      CellNode node, SitePool pool, double infeasibility, double value) {
    boolean strained = infeasibility > SWEEPS_STRAINED;
    Stabilisation stabilisation =
        strained && value > node.value()
            ? node.stabilisation().wider()
            : node.stabilisation().narrower();
    double surprise = pool.model() - pool.estimate();
    double unsolved = pool.saddle() - pool.model();
    double factor = 2 * surprise > unsolved ? 0.5 : 1.5;
    return new StepControl(
        stabilisation.withRelaxation(strained ? 4 : factor),
        infeasibility > SWEEPS_OVERSTRAINED ? UNKNOWN : pool.saddle());
  }

  /** The step grows while the master's sites foresee its effect, and shrinks when they do not. */
  public static StepControl afterInteriorPoint(
      CellNode node, SitePool pool, double infeasibility, Tolerances tolerances, int facilities) {
    double promised = pool.model() - node.value();
    if (promised < -RestrictedMaster.END_GAP * tolerances.room()) {
      // The master could have stayed where it was, so links that matter were left out.
      return new StepControl(node.stabilisation().wider(), UNKNOWN);
    }
    // What serving the wrongly served demand properly might add.
    double unmet =
        infeasibility > INTERIOR_STRAINED
            ? UNKNOWN
            : infeasibility * tolerances.cost() / facilities;
    double gained = pool.estimate() - node.value();
    return new StepControl(
        adapted(node.stabilisation().narrower(), promised, gained, unmet, tolerances.room()),
        pool.model() + unmet);
  }

  private static Stabilisation adapted(
      Stabilisation stabilisation, double promised, double gained, double unmet, double room) {
    double ratio = promised > 0 ? gained / promised : 0;
    if (unmet == UNKNOWN && ratio > FORESEEN) {
      return stabilisation.faster().faster();
    }
    boolean heldBack = unmet > Math.max(promised, room / 10) && promised - gained < room / 5;
    if (heldBack || (ratio > MOSTLY_FORESEEN && unmet > room / 100)) {
      return stabilisation.faster();
    }
    if (ratio < FAR_OVERSHOT) {
      return stabilisation.slower().slower();
    }
    return ratio < OVERSHOT ? stabilisation.slower() : stabilisation;
  }
}
