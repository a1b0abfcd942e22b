package org.weberbound.internal.heuristic.allocation;

import org.weberbound.internal.tuning.Tuning;

/**
 * How customers are given single sources.
 *
 * @param choices each customer may go to so many of its cheapest facilities
 * @param movablePerFacility so many customers for each open facility may move, the most indifferent
 * @param leastMovable and at least so many
 * @param kicks the fines are changed so often after the last gain
 * @param feasibleKicks or so often while no assignment has kept the limits
 * @param rise a broken limit's fine grows by this factor
 * @param fall and fines shrink by this one when none is broken
 */
record SourcingParameters(
    int choices,
    int movablePerFacility,
    int leastMovable,
    int kicks,
    int feasibleKicks,
    double rise,
    double fall) {
  static final SourcingParameters TUNED =
      Tuning.of(new SourcingParameters(4, 14, 150, 25, 120, 1.4, 0.5));
}
