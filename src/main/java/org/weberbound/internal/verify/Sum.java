package org.weberbound.internal.verify;

/** A compensated sum of terms that may each have been rounded once, with a bound on its error. */
final class Sum {
  /** Twice the error of the terms (2⁻⁵³) and of the sum (2⁻⁵²) and of the final subtraction. */
  private static final double ERROR = 0x1p-50;

  private double sum;
  private double lost;
  private double magnitude;

  Sum add(double term) {
    double next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
    sum = next;
    magnitude += Math.abs(term);
    return this;
  }

  double value() {
    return sum + lost;
  }

  /** Returns a number that the exact sum is not below. */
  double lower() {
    return value() - ERROR * magnitude;
  }

  /** Returns the sum of the terms' absolute values. */
  double magnitude() {
    return magnitude;
  }
}
