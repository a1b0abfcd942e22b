package org.weberbound.internal.input.text;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Latitudes and longitudes in the notations of maps: 40.71° N, W 73.99, 40°42'46"N. */
public final class Degrees {
  private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d++)?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "([-+NSEW]?) *+"
              + NUMBER
              + "(?: *+[°º˚](?: *+"
              + NUMBER
              + " *+'(?: *+"
              + NUMBER
              + " *+(?:\"|''))?)?)? *+([NSEW]?)");
  private static final int MINUTES_IN_DEGREE = 60;

  private Degrees() {}

  /**
   * Returns the angle in degrees, if the text is one.
   *
   * @param hemispheres the letters of the positive and the negative side: NS or EW
   */
  public static Optional<Double> parse(String text, String hemispheres) {
    Matcher angle = ANGLE.matcher(Numeral.toAscii(text).toUpperCase(Locale.ROOT));
    if (!angle.matches()) {
      return Optional.empty();
    }
    String side = angle.group(1) + angle.group(5);
    double minutes = part(angle.group(3));
    double seconds = part(angle.group(4));
    if (side.length() > 1
        || !(hemispheres + "+-").contains(side)
        || Math.max(minutes, seconds) >= MINUTES_IN_DEGREE) {
      return Optional.empty();
    }
    double size =
        part(angle.group(2)) + (minutes + seconds / MINUTES_IN_DEGREE) / MINUTES_IN_DEGREE;
    boolean negative = side.equals("-") || side.equals(hemispheres.substring(1));
    return Optional.of(negative ? -size : size);
  }

  private static double part(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }
}
