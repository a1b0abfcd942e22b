package org.weberbound.internal.interior;

import org.weberbound.internal.tuning.Tuning;

/**
 * How {@link InteriorPoint} follows its path.
 *
 * @param startGap it starts this many rooms from its optimum
 * @param endGap and stops within this share of one
 * @param maxIterations the most in one solve
 * @param toBoundary the share of the way to the boundary that a step may go
 * @param residual the share of the starting infeasibility that may remain
 * @param leastWeight the weight that an unused site starts with
 * @param leastCentring a step aims no lower than this share of κ
 * @param rowFreedom how much more freely a row's price moves than the prices of one load would
 * @param cutStep the most that a cut's price moves per facility short, in facilities' costs times
 *     the reach
 * @param blocked a first step shorter than this shows a start too near the boundary
 * @param restartFactor by which κ is then raised
 * @param maxRestarts how often
 * @param floatGap the kernel serves only for an end gap above this share of the prices' turnover
 */
public record InteriorParameters(
    double startGap,
    double endGap,
    int maxIterations,
    double toBoundary,
    double residual,
    double leastWeight,
    double leastCentring,
    double rowFreedom,
    double cutStep,
    double blocked,
    double restartFactor,
    int maxRestarts,
    double floatGap) {
  public static final InteriorParameters TUNED =
      Tuning.of(
          new InteriorParameters(5, 0.1, 100, 0.95, 0.05, 0.1, 0.03, 3, 300, 0.1, 20, 3, 1e-7));

  /** Returns the weight that a site starts with, given a guess. */
  public double startingWeight(double guess) {
    return guess * (1 - leastWeight) + leastWeight;
  }
}
