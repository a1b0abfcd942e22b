package org.weberbound.internal.geometry;

/** The arcsine to a few ulps. {@code Math.asin} is a native call on Java 17, ten times slower. */
final class Arcsine {
  /** Up to this argument the series needs no more terms than there are in {@link #SERIES}. */
  private static final double SERIES_LIMIT = 0.2;

  private static final double[] SERIES = taylorCoefficients(11);

  private Arcsine() {}

  /** Returns the arcsine of a value from 0 to 1. */
  static double of(double sine) {
    double reduced = sine;
    double factor = 1;
    while (reduced > SERIES_LIMIT) {
      // sin(a/2) = sin a / √(2 + 2 cos a)
      reduced /= Math.sqrt(2 + 2 * Math.sqrt((1 - reduced) * (1 + reduced)));
      factor *= 2;
    }
    double square = reduced * reduced;
    double sum = 0;
    for (int k = SERIES.length - 1; k >= 0; k--) {
      sum = sum * square + SERIES[k];
    }
    return factor * reduced * sum;
  }

  private static double[] taylorCoefficients(int count) {
    double[] coefficients = new double[count];
    double central = 1;
    for (int k = 0; k < count; k++) {
      coefficients[k] = central / (2 * k + 1);
      central *= (2.0 * k + 1) / (2 * k + 2);
    }
    return coefficients;
  }
}
