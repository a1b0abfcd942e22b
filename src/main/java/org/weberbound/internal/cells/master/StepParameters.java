package org.weberbound.internal.cells.master;

import org.weberbound.internal.tuning.Tuning;

/**
 * How the limits on the prices' steps adapt. Infeasibilities are in loads of one facility, and the
 * ratios are of what a round gained to what its master promised.
 *
 * @param proximalHeld past this infeasibility the interior point's penalty has held the prices back
 * @param boxHeld past this the box of the sweeps has
 * @param boxHeldRoom or when serving that demand might add this share of the room
 * @param boxBlind past this nothing can be said of how far the prices may go
 * @param foreseen above this ratio, held-back prices take much longer steps
 * @param mostlyForeseen above this, longer ones
 * @param overshot below this, shorter ones
 * @param farOvershot below this, much shorter ones
 * @param setback sweeps go on from prices that prove less than the best, unless by this many rooms
 * @param stepPerReach after sweeps, the interior point would take over with a step of this many
 *     reaches
 * @param drifting sweeps get bolder while the prices have yet to gain this many rooms
 */
record StepParameters(
    double proximalHeld,
    double boxHeld,
    double boxHeldRoom,
    double boxBlind,
    double foreseen,
    double mostlyForeseen,
    double overshot,
    double farOvershot,
    double setback,
    double stepPerReach,
    double drifting) {
  static final StepParameters TUNED =
      Tuning.of(new StepParameters(0.03, 0.1, 0.05, 0.2, 0.9, 0.5, -1, -10, 1, 100, 0.1));
}
