package org.weberbound.internal.cells;

import org.weberbound.internal.tuning.Tuning;

/**
 * When and how far a coarser instance is solved for the root to start from.
 *
 * @param leastPerFacility it must leave each facility this many customers
 * @param maxRounds the most rounds with one set of cuts
 * @param goodEnough its prices are good enough within this share of the cost of their best
 * @param cutGap it gets cuts while its gap is wider than this
 */
record CoarseParameters(int leastPerFacility, int maxRounds, double goodEnough, double cutGap) {
  static final CoarseParameters TUNED = Tuning.of(new CoarseParameters(30, 25, 4e-3, 7e-3));
}
