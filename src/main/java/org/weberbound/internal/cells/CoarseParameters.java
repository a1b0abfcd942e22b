package org.weberbound.internal.cells;

import org.weberbound.internal.model.Instance;
import org.weberbound.internal.tuning.Tuning;

/**
 * When and how far a coarser instance is solved for the root to start from.
 *
 * @param leastPerFacility it must leave each facility this many customers
 * @param maxRounds the most rounds with one set of cuts
 * @param goodEnough its prices are good enough within this share of the cost of their best
 * @param cutGap it gets cuts while its gap is wider than this
 * @param largeLinks a basic instance with this many pairs of a facility and a customer is large
 * @param firstSites its root starts with this many more sites for each facility
 * @param firstRounds and gets its first bound after so many coarse rounds
 * @param firstSlack which aims only at their gap plus this
 * @param newsworthy it gets another whenever cuts have left this share of the last stage's gap
 */
record CoarseParameters(
    int leastPerFacility,
    int maxRounds,
    double goodEnough,
    double cutGap,
    int largeLinks,
    int firstSites,
    int firstRounds,
    double firstSlack,
    double newsworthy) {
  static final CoarseParameters TUNED =
      Tuning.of(new CoarseParameters(30, 25, 4e-3, 7e-3, 400_000, 6, 2, 0.03, 0.4));

  boolean isLarge(Instance instance) {
    return instance.basic && (long) instance.facilityCount * instance.customers.count >= largeLinks;
  }
}
