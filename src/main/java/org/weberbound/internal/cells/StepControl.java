package org.weberbound.internal.cells;

/**
 * Judges a round: how to pace the next, and how much more the node's prices may yet prove.
 *
 * @param pace for the next round
 * @param ceiling about the most that the prices can ever prove; infinite if this round cannot tell
 */
record StepControl(Pace pace, double ceiling) {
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
  static StepControl unchanged(CellNode node) {
    return new StepControl(node.pace(), UNKNOWN);
  }

  /** Sweeps calm down once new sites undercut the master by more than it is short of solved. */
  static StepControl afterSweeps(CellNode node, SitePool pool, double strain, double value) {
    boolean strained = strain > SWEEPS_STRAINED;
    Pace pace = strained && value > node.value() ? node.pace().wider() : node.pace().narrower();
    double surprise = pool.model() - pool.estimate();
    double unsolved = pool.saddle() - pool.model();
    double factor = 2 * surprise > unsolved ? 0.5 : 1.5;
    return new StepControl(
        pace.withVigour(strained ? 4 : factor),
        strain > SWEEPS_OVERSTRAINED ? UNKNOWN : pool.saddle());
  }

  /** The step grows while the master's sites foresee its effect, and shrinks when they do not. */
  static StepControl afterInteriorPoint(
      CellNode node, SitePool pool, double strain, Stakes stakes, int facilities) {
    double promised = pool.model() - node.value();
    if (promised < -PriceMaster.END_GAP * stakes.room()) {
      // The master could have stayed where it was, so links that matter were left out.
      return new StepControl(node.pace().wider(), UNKNOWN);
    }
    // What serving the wrongly served demand properly might add.
    double unmet = strain > INTERIOR_STRAINED ? UNKNOWN : strain * stakes.cost() / facilities;
    double gained = pool.estimate() - node.value();
    return new StepControl(
        adapted(node.pace().narrower(), promised, gained, unmet, stakes.room()),
        pool.model() + unmet);
  }

  private static Pace adapted(
      Pace pace, double promised, double gained, double unmet, double room) {
    double ratio = promised > 0 ? gained / promised : 0;
    if (unmet == UNKNOWN && ratio > FORESEEN) {
      return pace.faster().faster();
    }
    boolean heldBack = unmet > Math.max(promised, room / 10) && promised - gained < room / 5;
    if (heldBack || (ratio > MOSTLY_FORESEEN && unmet > room / 100)) {
      return pace.faster();
    }
    if (ratio < FAR_OVERSHOT) {
      return pace.slower().slower();
    }
    return ratio < OVERSHOT ? pace.slower() : pace;
  }
}
