package org.weberbound.internal.rlt.probing;

import org.weberbound.internal.tuning.Tuning;

/**
 * How closely probing follows the distance.
 *
 * @param cones the planes that stand for a distance; sixteen are at most 2% short of a Euclidean
 *     one
 */
record RltProbingParameters(int cones) {
  static final RltProbingParameters TUNED = Tuning.of(new RltProbingParameters(/* cones= */ 16));

  RltProbingParameters {
    if (!(cones >= 4)) {
      throw new IllegalArgumentException("fewer than 4 cones do not cover the plane");
    }
  }
}
