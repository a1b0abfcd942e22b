package org.weberbound.internal.rlt.branching;

import org.weberbound.internal.tuning.Tuning;

/**
 * How the RLT method chooses an arc and where it splits its range.
 *
 * @param narrowShare a range below this share of its arc's whole is not cut again; once it is known
 *     which arcs are positive the amounts follow, so the tree stays finite however fine the unit
 * @param splitShare where in its range an arc is split; raising a lower end gains more, so it is
 *     below the middle
 * @param leastError added to each arc's error, so that the dearest and widest is split when there
 *     are no errors
 * @param leastCostShare arcs without a cost on distance still tie others down, so they count with
 *     this share of the typical cost
 * @param bulgeWeight the weight of the rise in the middle of an arc's range, which the multipliers
 *     already prove
 * @param holeBonus an arc whose hole is all of its range scores this many times more
 */
record RltBranchingParameters(
    double narrowShare,
    double splitShare,
    double leastError,
    double leastCostShare,
    double bulgeWeight,
    double holeBonus) {
  static final RltBranchingParameters TUNED =
      Tuning.of(
          new RltBranchingParameters(
              /* narrowShare= */ 0.25,
              /* splitShare= */ 0.43,
              /* leastError= */ 0.03,
              /* leastCostShare= */ 0.05,
              /* bulgeWeight= */ 0.5,
              /* holeBonus= */ 3));

  RltBranchingParameters {
    if (!(splitShare >= 0 && splitShare <= 0.9)) {
      throw new IllegalArgumentException("splitShare must be from 0 to 0.9");
    }
  }
}
