package org.weberbound.internal.bench;

import java.util.List;
import java.util.Locale;
import org.weberbound.internal.output.Numbers;

/** Measurements as text, to as many digits as a timing can bear. A missing one is a dash. */
final class Figure {
  static final String NONE = "-";

  private static final int DIGITS = 3;

  private Figure() {}

  static String of(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value, DIGITS) : NONE;
  }

  static String percent(double share) {
    return Double.isFinite(share) ? of(100 * share) + "%" : NONE;
  }

  static String gap(double gap) {
    return Double.isNaN(gap) ? NONE : Numbers.gap(gap);
  }

  /** Returns how far a cost lies above a reference, or with a minus sign below it. */
  static String excess(double cost, double reference) {
    double percent = cost == reference ? 0 : 100 * (cost / reference - 1);
    return Double.isFinite(percent)
        ? String.format(Locale.ROOT, "%+.3f%%", percent).replace("-0.000", "+0.000")
        : NONE;
  }

  static String megabytes(double bytes) {
    return of(bytes / (1 << 20));
  }

  static String geometricMean(List<Double> ratios) {
    return of(Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN)));
  }
}
