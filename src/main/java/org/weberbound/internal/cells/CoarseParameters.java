package org.weberbound.internal.cells;

import org.weberbound.internal.tuning.Tuning;

/**
 * When and how far a coarser instance is solved for the root to start from.
 *
 * @param leastPerFacility it must leave each facility this many customers
 * @param maxRounds the most rounds with one set of cuts
 * @param goodEnough its prices are good enough within this share of the cost of their best
 */
record CoarseParameters(int leastPerFacility, int maxRounds, double goodEnough) {
  static final CoarseParameters TUNED = Tuning.of(new CoarseParameters(30, 25, 4e-3));
}
