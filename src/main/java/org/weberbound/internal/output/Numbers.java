package org.weberbound.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import tools.jackson.core.io.NumberOutput;

/** Numbers as text, the same in every locale. Rounding never claims more than was proved. */
public final class Numbers {
  private static final int DIGITS = 7;
  private static final int MOST_DIGITS = 9;
  private static final int GAP_DIGITS = 3;
  private static final double SMALLEST_PLAIN = 1e-7;
  private static final double LARGEST_PLAIN = 1e18;

  private Numbers() {}

  /** Returns text that reads back as the same finite double, with no exponent at usual sizes. */
  public static String exact(double value) {
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    // Jackson's digits are the shortest, and come several times as fast as those of Java 17.
    String text = NumberOutput.toString(value, /* useFastWriter= */ true);
    boolean expand = text.indexOf('E') >= 0 && isPlain(value);
    return expand ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
  }

  /** Returns a quantity for people, to seven digits or to the unit, with thousands separated. */
  public static String rounded(double value) {
    return rounded(value, DIGITS);
  }

  /** Returns a quantity for people, to this many digits or to the unit. */
  public static String rounded(double value, int digits) {
    return format(value, digits, RoundingMode.HALF_EVEN);
  }

  /** Returns a part of a total, to no more decimal places than the total is shown with. */
  public static String partOf(double total, double value) {
    if (!isPlain(total) || !Double.isFinite(value)) {
      return rounded(value);
    }
    BigDecimal whole = BigDecimal.valueOf(total);
    int decimals = Math.max(0, DIGITS - (whole.precision() - whole.scale()));
    return rounded(
        BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue());
  }

  /** Returns a value with as many digits as show on which side of a target it lies. */
  public static String beside(double target, double value) {
    for (int digits = GAP_DIGITS; digits < MOST_DIGITS; digits++) {
      String text = rounded(value, digits);
      double shown = Double.parseDouble(text.replace(",", ""));
      if (Math.signum(shown - target) == Math.signum(value - target)
          || rounded(value, MOST_DIGITS).equals(text)) {
        return text;
      }
    }
    return rounded(value, MOST_DIGITS);
  }

  /** Returns a coordinate for people, in which a comma would read as the start of the next. */
  public static String ungrouped(double value) {
    return rounded(value).replace(",", "");
  }

  /** Returns a count with the right form of its noun. */
  public static String counted(long count, String one, String many) {
    return rounded((double) count) + " " + (count == 1 ? one : many);
  }

  /** Returns a lower bound, rounded down. */
  public static String bound(double value) {
    return format(value, DIGITS, RoundingMode.FLOOR);
  }

  /** Returns the most that something can be, rounded up. */
  public static String atMost(double value) {
    return format(value, GAP_DIGITS, RoundingMode.CEILING);
  }

  /** Returns a share that is measured, not proved, as a percentage. */
  public static String percent(double share) {
    return rounded(100 * share, GAP_DIGITS) + "%";
  }

  /** Returns a gap as a percentage, rounded up. */
  public static String gap(double share) {
    if (!Double.isFinite(share)) {
      return "unknown";
    }
    BigDecimal percent = BigDecimal.valueOf(share).movePointRight(2);
    return format(percent, GAP_DIGITS, RoundingMode.CEILING) + "%";
  }

  private static String format(double value, int digits, RoundingMode mode) {
    return Double.isFinite(value)
        ? format(BigDecimal.valueOf(value), digits, mode)
        : Double.toString(value);
  }

  private static String format(BigDecimal value, int digits, RoundingMode mode) {
    if (value.signum() == 0) {
      return "0";
    }
    if (!isPlain(value.doubleValue())) {
      BigDecimal brief = value.round(new MathContext(digits, mode)).stripTrailingZeros();
      return brief.toString().toLowerCase(Locale.ROOT);
    }
    int wholeDigits = value.precision() - value.scale();
    DecimalFormat grouped = new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.US));
    grouped.setMaximumFractionDigits(Math.max(0, digits - wholeDigits));
    return grouped.format(value.setScale(grouped.getMaximumFractionDigits(), mode));
  }

  private static boolean isPlain(double value) {
    return Math.abs(value) >= SMALLEST_PLAIN && Math.abs(value) < LARGEST_PLAIN;
  }
}
