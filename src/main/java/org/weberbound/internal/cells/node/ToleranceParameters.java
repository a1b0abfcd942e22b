package org.weberbound.internal.cells.node;

import org.weberbound.internal.tuning.Tuning;

/**
 * How precisely a round bounds its cells.
 *
 * @param finestOfGap no tolerance is below this share of the gap asked for
 * @param leastRoomOfGap the room is at least this share of that gap
 * @param ofRoom a bound may fall short by this share of its distance from the cutoff
 * @param ofSurprise or by this share of what new sites took off the master's value
 * @param ofSurplus or, past the cutoff, by this share of what it has to spare
 * @param branchingFacilities among more facilities than this, one branching does less, so bounds,
 *     prices and cuts are taken further in proportion
 * @param leastPart down to this proportion, past which rounds are too rough to tell
 * @param extraRoom in judging whether a node is settled, its room counts as larger by this many
 *     gaps
 * @param branchingGain one branching gains about this share of what a facility costs
 */
record ToleranceParameters(
    double finestOfGap,
    double leastRoomOfGap,
    double ofRoom,
    double ofSurprise,
    double ofSurplus,
    double branchingFacilities,
    double leastPart,
    double extraRoom,
    double branchingGain) {
  static final ToleranceParameters TUNED =
      Tuning.of(new ToleranceParameters(0.02, 0.35, 0.1, 0.6, 0.9, 30, 0.2, 5, 0.02));
}
