package org.weberbound.internal.rlt;

/**
 * An inequality g = onAlpha·α + onX·(x − a) + onY·(y − b) + constant ≥ 0 that holds for a site (x,
 * y) at distance α from a column at (a, b). Each arc multiplies it by (w − l) and by (u − w).
 */
final class Factor {
  final double onAlpha;
  final double onX;
  final double onY;

  /** By column. */
  final double[] constant;

  /** How strongly the ascent moves this factor's multipliers. */
  final double weight;

  Factor(double onAlpha, double onX, double onY, double[] constant, double weight) {
    this.onAlpha = onAlpha;
    this.onX = onX;
    this.onY = onY;
    this.constant = constant;
    this.weight = weight;
  }
}
