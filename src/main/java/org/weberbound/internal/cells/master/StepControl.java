package org.weberbound.internal.cells.master;

import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.Stabilisation;
import org.weberbound.internal.cells.pricing.SitePool;

/**
 * The verdict on a round.
 *
 * @param accepted whether the node goes on from the round's prices
 * @param stabilisation for the next round
 * @param ceiling about the most that the prices can ever prove; infinite if this round cannot tell
 */
public record StepControl(boolean accepted, Stabilisation stabilisation, double ceiling) {
  private static final StepParameters TUNED = StepParameters.TUNED;
  private static final double UNKNOWN = Double.POSITIVE_INFINITY;

  /**
   * What a round found.
   *
   * @param node as it was before
   * @param value the bound at the new prices
   * @param infeasibility of the master's solution, in facilities' loads
   * @param unmet about what serving that demand properly might add
   * @param pending about what a longer solve would have gained
   */
  public record Outcome(
      CellNode node,
      SitePool pool,
      double value,
      double infeasibility,
      double unmet,
      double pending,
      double room) {}

  /** For a round that only priced. */
  public static StepControl unchanged(CellNode node, double value) {
    return new StepControl(value > node.value(), node.stabilisation(), UNKNOWN);
  }

  /**
   * Sweeps calm down, and so get less noisy, once the prices have nearly arrived or new sites undo
   * their gain.
   */
  static StepControl ofTrustRegion(Outcome round) {
    CellNode node = round.node;
    SitePool pool = round.pool;
    boolean held =
        round.infeasibility > TUNED.boxHeld() || round.unmet > TUNED.boxHeldRoom() * round.room;
    // A child starts where its trial ended, and its value is still that of its parent's prices.
    boolean gained = round.value > node.value() || node.rounds() == 0;

    Stabilisation last = node.stabilisation();
    Stabilisation next = held && gained ? last.wider() : last.narrower();
    return new StepControl(
        gained || round.value > Math.max(node.value(), node.bound()) - TUNED.setback() * round.room,
        next.withRelaxation(
                held ? 4 : gained && round.pending > TUNED.drifting() * round.room ? 1.5 : 0.6,
                pool.model() > node.bound() + round.room,
                pool.customersPerFacility())
            .withStep(TUNED.stepPerReach() * next.reach()),
        round.infeasibility > TUNED.boxBlind() ? UNKNOWN : pool.saddle() + round.unmet);
  }

  /** The step grows while the master's sites foresee its effect, and shrinks when they do not. */
  static StepControl ofProximalTerm(Outcome round, double accuracy) {
    CellNode node = round.node;
    boolean accepted = round.value > node.value();
    double promised = round.pool.model() - node.value();
    if (promised < -accuracy * round.room) {
      // The master could have stayed where it was: it lacked links, or so long a step was beyond
      // it.
      return new StepControl(accepted, node.stabilisation().wider().slower().slower(), UNKNOWN);
    }
    double unmet = round.infeasibility > TUNED.proximalHeld() ? UNKNOWN : round.unmet;
    double gained = round.pool.estimate() - node.value();
    return new StepControl(
        accepted,
        adapted(node.stabilisation().narrower(), promised, gained, unmet, round.room),
        round.pool.model() + unmet);
  }

  private static Stabilisation adapted(
      Stabilisation last, double promised, double gained, double unmet, double room) {
    double ratio = promised > 0 ? gained / promised : 0;
    if (unmet == UNKNOWN && ratio > TUNED.foreseen()) {
      return last.faster().faster();
    }
    boolean heldBack = unmet > Math.max(promised, room / 10) && promised - gained < room / 5;
    if (heldBack || (ratio > TUNED.mostlyForeseen() && unmet > room / 100)) {
      return last.faster();
    }
    if (ratio < TUNED.farOvershot()) {
      return last.slower().slower();
    }
    return ratio < TUNED.overshot() ? last.slower() : last;
  }
}
