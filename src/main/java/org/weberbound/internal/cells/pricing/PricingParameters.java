package org.weberbound.internal.cells.pricing;

import org.weberbound.internal.tuning.Tuning;

/**
 * How far cells are refined. A spread is the mean length of a facility's shipments.
 *
 * @param cellBudget a round settles for the bound that it has past this many cells
 * @param cellsPerFacility and this many more for each facility
 * @param cheapPairs and as many more as make this many pairs with the customers
 * @param exploredSize cells that may hide a better site are refined to this share of a spread
 * @param exploredPerFacility at each level so many of them for each member after the first, and one
 * @param boxesPerFacility a region with fewer boxes than this is cut finer when cells are dropped
 * @param noisyRooms the floats' noise is accepted while what settles a node is this many times it
 * @param noisySurpluses or past the cutoff, while the master has this many times it to spare
 * @param ownMultipliers below this share of a spread, a cell's corners get multipliers of their own
 * @param fewCustomers a corner costs in proportion to a facility's customers, and more cells far
 *     less, so that share falls as they grow past this many
 * @param leastOwnShare down to this part of itself
 * @param tiltedSize below this share, a cell is tilted at its rims before it is split
 * @param shortPerFacility with fewer cells than this below the floor, prices are always repaired
 * @param crowd with more short cells than this for each facility, a typical one is examined
 * @param secondLooks how often a round that could close its node goes back to cells of earlier
 *     levels
 */
record PricingParameters(
    int cellBudget,
    int cellsPerFacility,
    int cheapPairs,
    double exploredSize,
    double exploredPerFacility,
    int boxesPerFacility,
    double noisyRooms,
    double noisySurpluses,
    double ownMultipliers,
    double fewCustomers,
    double leastOwnShare,
    double tiltedSize,
    long shortPerFacility,
    int crowd,
    int secondLooks) {
  static final PricingParameters TUNED =
      Tuning.of(
          new PricingParameters(
              300_000, 3000, 10_000_000, 0.4, 3, 8, 8, 3, 0.1, 6, 0.04, 0.01, 1000, 48, 3));
}
