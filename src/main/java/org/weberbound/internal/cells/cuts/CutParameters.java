package org.weberbound.internal.cells.cuts;

import org.weberbound.internal.tuning.Tuning;

/**
 * Which cuts are sought and kept.
 *
 * @param shareSteps customers whose shares agree to one part in this many are treated as one
 * @param leastShare smaller shares are taken for the master's inexactness
 * @param mostWeight a set of sites is grown until it holds this many facilities
 * @param weightStep and tried for a cut each time that it has grown by this much
 * @param looseAffinity a site with less of its shipments in a set's area is not attached to it
 * @param leastViolation a cut must be short by this many facilities
 * @param remainderPower a cut's score is its violation times r/C to this power
 * @param countPower and divided by K to this power
 * @param leastScore lower scores are not worth a row
 * @param unequalScore this much more is asked if every facility is a group of its own. A cut then
 *     has dear hinges at the sites of every facility, and branching has no symmetry to overcome
 * @param unlikeScore and this much more if each also has unit costs of its own
 * @param overlap a cut is left out if it shares this much of its demand with a better one
 * @param perPass so many cuts are added at a time
 * @param perFacility and so many more for each facility
 * @param poolSize the pool keeps the latest so many cuts
 * @param visitsPerPass about the most edges and zones that growing sets of sites may go through
 */
record CutParameters(
    int shareSteps,
    double leastShare,
    double mostWeight,
    double weightStep,
    double looseAffinity,
    double leastViolation,
    double remainderPower,
    double countPower,
    double leastScore,
    double unequalScore,
    double unlikeScore,
    double overlap,
    int perPass,
    double perFacility,
    int poolSize,
    double visitsPerPass) {
  static final CutParameters TUNED =
      Tuning.of(
          new CutParameters(
              8, 0.01, 16, 0.08, 0.02, 0.02, 0.5, 0.5, 0.004, 0.06, 0.06, 0.7, 6, 0.5, 300, 8e7));
}
