package org.weberbound.internal.rlt.relaxation;

import org.weberbound.internal.kernel.rlt.Iterate;
import org.weberbound.internal.kernel.rlt.RltLayout;

/**
 * A linear function of one arc's variables. With w = middle + halfWidth·side, they are α, the
 * site's offset (x − a, y − b), the side in [−1, 1], and the side's products: gamma with α and the
 * two moments with the offset.
 */
public final class ArcTerms {
  public double constant;
  public double alpha;
  public double offsetX;
  public double offsetY;
  public double side;
  public double gamma;
  public double momentX;
  public double momentY;

  /** The sum of the multipliers behind the terms, which limits their rounding. */
  public double size;

  /** Becomes the sum of an arc's product rows, each times its multiplier in the iterate. */
  public void sumProducts(RltRelaxation relaxation, Iterate iterate, int arc) {
    clear();
    ConstraintFactor[] factors = relaxation.geometry.factors;
    int column = arc % relaxation.layout.columns;
    int at = iterate.at(arc);
    for (int r = 0; r < factors.length; r++) {
      double rising = positive(iterate.values[at + RltLayout.productOf(r)]);
      double falling = positive(iterate.values[at + RltLayout.productOf(r) + RltLayout.TILE]);
      add(factors[r], column, rising, falling);
    }
  }

  /** Returns the value at side 0, for a site at this offset and distance. */
  public double plain(double x, double y, double distance) {
    return constant + alpha * distance + offsetX * x + offsetY * y;
  }

  /** Returns what each unit of the side adds to that. */
  public double sided(double x, double y, double distance) {
    return side + gamma * distance + momentX * x + momentY * y;
  }

  /** Returns the same function, for a side that is {@code shift + scale} times the new side. */
  ArcTerms narrowed(double shift, double scale) {
    ArcTerms terms = new ArcTerms();
    terms.constant = constant + shift * side;
    terms.alpha = alpha + shift * gamma;
    terms.offsetX = offsetX + shift * momentX;
    terms.offsetY = offsetY + shift * momentY;
    terms.side = scale * side;
    terms.gamma = scale * gamma;
    terms.momentX = scale * momentX;
    terms.momentY = scale * momentY;
    terms.size = size;
    return terms;
  }

  /** Adds {@code rising} times (1 + side)·g and {@code falling} times (1 − side)·g. */
  private void add(ConstraintFactor factor, int column, double rising, double falling) {
    double sum = rising + falling;
    double difference = rising - falling;
    constant += sum * factor.constant[column];
    alpha += sum * factor.onAlpha;
    offsetX += sum * factor.onX;
    offsetY += sum * factor.onY;
    side += difference * factor.constant[column];
    gamma += difference * factor.onAlpha;
    momentX += difference * factor.onX;
    momentY += difference * factor.onY;
    size += sum;
  }

  /** Has no branch, as which multipliers are zero cannot be predicted. */
  private static double positive(double value) {
    return (value + Math.abs(value)) / 2;
  }

  private void clear() {
    constant = 0;
    alpha = 0;
    offsetX = 0;
    offsetY = 0;
    side = 0;
    gamma = 0;
    momentX = 0;
    momentY = 0;
    size = 0;
  }
}
