package org.weberbound.internal.cells;

import org.weberbound.internal.model.Instance;
import org.weberbound.internal.tuning.Tuning;

/**
 * When and how far a coarser instance is solved for the root to start from.
 *
 * @param leastPerFacility it must leave each facility this many customers
 * @param maxRounds the most rounds with one set of cuts
 * @param blur its prices are good enough within this share of the cost of their best, divided by
 *     its customers for each facility
 * @param ofShortfall or within this share of their distance from the cost
 * @param cutGap it gets cuts while its gap is wider than this
 * @param largeLinks a basic instance with this many pairs of a facility and a customer is large
 * @param firstSites its root starts with this many more sites for each facility
 * @param firstRounds and gets its first bound after so many coarse rounds
 * @param firstSlack which aims only at their gap plus this
 * @param laterSlack later ones before the last aim at their gap times this
 * @param newsworthy it gets another whenever this share of the last stage's gap is left
 */
record CoarseParameters(
    int leastPerFacility,
    int maxRounds,
    double blur,
    double ofShortfall,
    double cutGap,
    int largeLinks,
    int firstSites,
    int firstRounds,
    double firstSlack,
    double laterSlack,
    double newsworthy) {
  static final CoarseParameters TUNED =
      Tuning.of(new CoarseParameters(30, 25, 0.1, 0.8, 7e-3, 400_000, 6, 2, 0.03, 1.2, 0.2));

  boolean isLarge(Instance instance) {
    return instance.basic && (long) instance.facilityCount * instance.customers.count >= largeLinks;
  }
}
