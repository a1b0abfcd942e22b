package org.weberbound.internal.cells.pricing;

import org.weberbound.internal.tuning.Tuning;

/**
 * Which sites are tried and kept. A spread is the mean length of a facility's shipments.
 *
 * @param downhillSteps how often a site is moved to the best place for its shipments
 * @param sameBasin cells closer than this share of a spread lead to the same site
 * @param sameSite sites closer than this share of one count as one
 * @param triesPerFacility basins explored at a time: so many for each member after the first, and
 *     two
 * @param spareSites a group keeps this many unused sites
 * @param sparePerUsed and this many more for each used one
 * @param sparePerMember and for each member after the first, lest the same sites be found again and
 *     again
 * @param usedPerMember or in proportion more, if each member is spread over more sites than this
 * @param spareCustomers but those together serve no more than this many customers
 * @param maxIdleRounds an unused site is dropped after this many rounds
 * @param leastGain a site is worth adding if it gains this share of the room per facility
 */
record PoolParameters(
    int downhillSteps,
    double sameBasin,
    double sameSite,
    int triesPerFacility,
    int spareSites,
    double sparePerUsed,
    double sparePerMember,
    double usedPerMember,
    double spareCustomers,
    int maxIdleRounds,
    double leastGain) {
  static final PoolParameters TUNED =
      Tuning.of(new PoolParameters(3, 0.25, 0.07, 6, 3, 0.7, 8, 4, 700_000, 20, 0.05));
}
