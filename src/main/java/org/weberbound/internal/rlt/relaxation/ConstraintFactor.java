package org.weberbound.internal.rlt.relaxation;

/**
 * An inequality g = onAlpha·α + onX·(x − a) + onY·(y − b) + constant ≥ 0 that holds for a site (x,
 * y) at distance α from a column at (a, b). Each arc multiplies it by (w − l) and by (u − w).
 */
public final class ConstraintFactor {
  public final double onAlpha;
  public final double onX;
  public final double onY;

  /** By column. */
  public final double[] constant;

  /** How strongly the ascent moves this factor's multipliers. */
  public final double weight;

  public ConstraintFactor(
      double onAlpha, double onX, double onY, double[] constant, double weight) {
    this.onAlpha = onAlpha;
    this.onX = onX;
    this.onY = onY;
    this.constant = constant;
    this.weight = weight;
  }
}
