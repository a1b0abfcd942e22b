package org.weberbound.internal.cells.branching;

import org.weberbound.internal.tuning.Tuning;

/**
 * Which branchings are tried. A node's room is its distance from the cutoff.
 *
 * @param countsTried so many rules that count several facilities are tried
 * @param singlesTried and so many that place a single one
 * @param sourcesTried and so many on the single source of a customer
 * @param levelsTried and so many on whether a customer is near enough for a service level
 * @param leastFirmness a rule on a source must part sites at least this firmly, from 0 to 1, while
 *     there are others
 * @param leastMove a rule must move this many spacings of facilities, per unit of integrality and
 *     of relative room
 * @param leastScore a count is not tried if its score is below this share of the best
 * @param shareRoom shipments are left alone until the room is below this share of the cutoff
 * @param leastSaving a shipment is tried only if its saving is this share of the room
 * @param sameWeight rules that part the weight alike, but for this much, count as one
 * @param leastGain a child's gain, as a share of the room, counts as at least this
 * @param gainCap and at most this; past 1 it is a margin of safety
 * @param futile a child that gains less has stayed where its parent is
 * @param weakerSide how much the weaker child counts in a score, against the stronger
 * @param carriedWeight how much weight near a new rule's edge gets a copy on the other side
 * @param seeds neighbourhoods are grown from at most so many sites
 * @param smallCluster every neighbourhood of up to this many sites is offered
 * @param largeCluster and up to this many, only clear clusters
 * @param lean how far an edge leans from halfway, so that the lighter weight has the longer way to
 *     go
 */
record BranchingParameters(
    int countsTried,
    int singlesTried,
    int sourcesTried,
    int levelsTried,
    double leastFirmness,
    double leastMove,
    double leastScore,
    double shareRoom,
    double leastSaving,
    double sameWeight,
    double leastGain,
    double gainCap,
    double futile,
    double weakerSide,
    double carriedWeight,
    int seeds,
    int smallCluster,
    int largeCluster,
    double lean) {
  static final BranchingParameters TUNED =
      Tuning.of(
          new BranchingParameters(
              5, 3, 3, 2, 0.1, 0.5, 2e-3, 0.02, 0.05, 0.3, 0.005, 2, 0.02, 0.6, 1.5, 200, 12, 64,
              0.5));
}
