package org.weberbound.internal.geometry;

/** The arcsine to a few ulps. {@code Math.asin} is a native call on Java 17, ten times slower. */
final class Arcsine {
  /** Up to this argument the series needs no more than eleven terms. */
  private static final double SERIES_LIMIT = 0.2;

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
    return factor * series(reduced);
  }

  /** Taylor's series in Estrin's order, whose products need not wait for each other. */
  private static double series(double x) {
    double x2 = x * x;
    double x4 = x2 * x2;
    double x8 = x4 * x4;
    double low = (1.0 / 6 + 3.0 / 40 * x2) + x4 * (5.0 / 112 + 35.0 / 1152 * x2);
    double middle =
        (63.0 / 2816 + 231.0 / 13312 * x2) + x4 * (143.0 / 10240 + 6435.0 / 557056 * x2);
    double high = 12155.0 / 1245184 + 46189.0 / 5505024 * x2;
    return x + x * x2 * (low + x8 * (middle + x8 * high));
  }
}
