package org.weberbound.internal.cells.node;

import org.weberbound.internal.tuning.Tuning;

/**
 * How a {@link Stabilisation} starts and changes.
 *
 * @param leastReach the reach never falls below this
 * @param rootStep the first step
 * @param rootReach the first reach
 * @param childStep a child starts with a step of this or more
 * @param faster the factor by which a step grows
 * @param leastRelaxation the least share of their full step that sweeps take
 * @param closingRelaxation the same while the master's prices pass the cutoff
 * @param noisyCustomers and neither is more than this over the customers for each facility
 * @param reachDecay the factor by which a reach shrinks when it holds nothing back
 */
record StabilisationParameters(
    double leastReach,
    double rootStep,
    double rootReach,
    double childStep,
    double faster,
    double leastRelaxation,
    double closingRelaxation,
    double noisyCustomers,
    double reachDecay) {
  static final StabilisationParameters TUNED =
      Tuning.of(new StabilisationParameters(0.4, 0.3, 0.5, 10, 4, 0.4, 0.2, 80, 0.75));
}
