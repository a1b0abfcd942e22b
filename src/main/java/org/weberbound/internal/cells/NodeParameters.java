package org.weberbound.internal.cells;

import org.weberbound.internal.tuning.Tuning;

/**
 * When a node gets more rounds, cuts or children. Its room is its distance from the cutoff.
 *
 * @param turn after this much work it goes back to the search, to hear of plans and be saved
 * @param settled it is cut or branched when more rounds could close no more than this share of its
 *     room
 * @param rootSettled the same at the root
 * @param cutSettled the same for the root's cuts, which need no exact prices
 * @param patience after this many rounds it counts as settled anyway
 * @param rootPatience the same at the root
 * @param rootTries for this many rounds the root is judged by its last prices, and then by its best
 * @param cutGain a pass of cuts is idle if it gains less than this share of the room
 * @param rootCutGain the same at the root
 * @param childCutSearch below the root, where most cuts are known, a pass gets this share of the
 *     search for more
 * @param drifting but not while the prices have yet to gain this share of it
 * @param idlePasses cutting stops after so many idle passes in a row
 * @param rootIdlePasses the same at the root
 * @param slackPrice a cut is dropped when its price is below this share of the room per facility
 * @param roundings a fractional plan is rounded up to this many times
 * @param roundingShare while that takes less than this share of the effort
 * @param comfort a node is closed by its prices alone if they can pass the cutoff by this share of
 *     the gap
 * @param comfortRounds as much again is asked for each so many rounds that have not closed it
 * @param mostComfort up to this, and to what one branching gains
 * @param noisePerBreach beyond the basic model, fractions below this many times the master's
 *     infeasibility are not branched on
 */
record NodeParameters(
    long turn,
    double settled,
    double rootSettled,
    double cutSettled,
    int patience,
    int rootPatience,
    int rootTries,
    double cutGain,
    double rootCutGain,
    double childCutSearch,
    double drifting,
    int idlePasses,
    int rootIdlePasses,
    double slackPrice,
    int roundings,
    double roundingShare,
    double comfort,
    double comfortRounds,
    double mostComfort,
    double noisePerBreach) {
  static final NodeParameters TUNED =
      Tuning.of(
          new NodeParameters(
              30_000_000,
              0.4,
              0.35,
              0.55,
              30,
              80,
              4,
              0.15,
              0.1,
              0.25,
              0.5,
              1,
              2,
              0.1,
              16,
              0.08,
              0.25,
              8,
              0.6,
              4));
}
