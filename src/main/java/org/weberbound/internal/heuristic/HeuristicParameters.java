package org.weberbound.internal.heuristic;

import org.weberbound.internal.tuning.Tuning;

/**
 * How plans are sought. Efforts are in rough nanoseconds of counted work.
 *
 * @param shareWhileFruitful the search for plans gets this share of the effort while it succeeds
 * @param leastShare and this after that
 * @param firstTurn the effort of its first turn, so that small solves stay quick
 * @param longestTurn and of its longest
 * @param realGain an improvement by less than this share is only polish
 * @param maxMoves the most sites moved at once
 * @param restartOdds of the changes to a plan with few facilities, one in this many starts afresh
 * @param fewFacilities up to this many are few
 * @param draws each move goes to the dearest of this many shipments drawn at random
 * @param maxRounds the most rounds of one descent
 * @param patience a descent is given up when this many more rounds like its last would not reach
 *     the rival
 * @param firstGain the first descent on a large instance stops when a round gains less than this
 *     share
 * @param mendingTries a cheap plan that breaks a rule is given up after so many tries to mend it
 * @param coarsePerFacility a descent starts on a coarser instance if that leaves each facility this
 *     many customers
 * @param largeGain on a large instance it stops when a round gains less than this share
 */
record HeuristicParameters(
    double shareWhileFruitful,
    double leastShare,
    long firstTurn,
    long longestTurn,
    double realGain,
    int maxMoves,
    int restartOdds,
    int fewFacilities,
    int draws,
    int maxRounds,
    double patience,
    double firstGain,
    int mendingTries,
    int coarsePerFacility,
    double largeGain) {
  static final HeuristicParameters TUNED =
      Tuning.of(
          new HeuristicParameters(
              0.3, 0.03, 200_000, 15_000_000, 1e-6, 3, 12, 12, 2, 300, 12, 1e-3, 40, 40, 2e-6));
}
