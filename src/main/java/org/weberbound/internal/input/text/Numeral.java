package org.weberbound.internal.input.text;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it, read once with a decimal point and once with a decimal comma. A
 * reading that the text does not allow is NaN. The two differ for the likes of 1,234 alone.
 */
public record Numeral(double withPoint, double withComma) {
  private static final int MAX_LENGTH = 400;
  private static final int GROUP_DIGITS = 3;
  private static final Pattern POINT_STYLE = style("\\.", ",");
  private static final Pattern COMMA_STYLE = style(",", ".");
  private static final Pattern POINT_STYLE_GROUPING = Pattern.compile("[, ']");
  private static final Pattern COMMA_STYLE_GROUPING = Pattern.compile("[. ']");

  /** From the full-width forms of East Asian keyboards to ASCII. */
  private static final int FULL_WIDTH_OFFSET = 0xfee0;

  public static Numeral of(double value) {
    return new Numeral(value, value);
  }

  public static Optional<Numeral> parse(String text) {
    if (text.isEmpty() || text.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    Numeral common = parseCommon(text);
    if (common != null) {
      return Optional.of(common);
    }
    String plain = signFirst(toAscii(text));
    double withPoint = Double.NaN;
    double withComma = Double.NaN;
    if (POINT_STYLE.matcher(plain).matches()) {
      withPoint = Double.parseDouble(POINT_STYLE_GROUPING.matcher(plain).replaceAll(""));
    }
    if (COMMA_STYLE.matcher(plain).matches()) {
      String digits = COMMA_STYLE_GROUPING.matcher(plain).replaceAll("");
      withComma = Double.parseDouble(digits.replace(',', '.'));
    }
    return Double.isNaN(withPoint) && Double.isNaN(withComma)
        ? Optional.empty()
        : Optional.of(new Numeral(withPoint, withComma));
  }

  public boolean isAmbiguous() {
    return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
  }

  /** Returns the decimal mark, if the text allows only one. */
  public Optional<Character> provenMark() {
    if (Double.isNaN(withComma)) {
      return Optional.of('.');
    }
    return Double.isNaN(withPoint) ? Optional.of(',') : Optional.empty();
  }

  /** Returns the reading with this decimal mark, or the only one that there is. */
  public double value(char preferredMark) {
    return provenMark().orElse(preferredMark) == '.' ? withPoint : withComma;
  }

  /** Keeps the smaller of two readings, for a quantity that never reaches a thousand. */
  public Numeral withoutThousands() {
    if (!isAmbiguous()) {
      return this;
    }
    return Math.abs(withPoint) < Math.abs(withComma)
        ? new Numeral(withPoint, Double.NaN)
        : new Numeral(Double.NaN, withComma);
  }

  /** Replaces typographic signs, spaces and apostrophes, and the digits of other scripts. */
  static String toAscii(String text) {
    char[] characters = text.toCharArray();
    for (int k = 0; k < characters.length; k++) {
      if (characters[k] > Byte.MAX_VALUE) {
        characters[k] = toAscii(characters[k]);
      }
    }
    return new String(characters);
  }

  private static char toAscii(char character) {
    if (Character.isDigit(character)) {
      return Character.forDigit(Character.digit(character, 10), 10);
    }
    if (Character.isSpaceChar(character)) {
      return ' ';
    }
    return switch (character) {
      case '−', '–', '‐', '‑' -> '-';
      case '’', '′' -> '\'';
      case '”', '″' -> '"';
      case '＋', '，', '－', '．' -> (char) (character - FULL_WIDTH_OFFSET);
      default -> character;
    };
  }

  /** Spares most numbers the patterns: digits, perhaps signed, with a point that cannot group. */
  private static @Nullable Numeral parseCommon(String text) {
    int first = text.charAt(0) == '-' ? 1 : 0;
    int point = text.indexOf('.');
    int decimals = point < 0 ? -1 : text.length() - point - 1;
    if (first == text.length() || point == first || decimals == GROUP_DIGITS) {
      return null;
    }
    for (int k = first; k < text.length(); k++) {
      if (k != point && (text.charAt(k) < '0' || text.charAt(k) > '9')) {
        return null;
      }
    }
    double value = Double.parseDouble(text);
    return new Numeral(value, point < 0 ? value : Double.NaN);
  }

  /** Accountants write a negative number as (12) or 12-. */
  private static String signFirst(String text) {
    int last = text.length() - 1;
    if (text.charAt(0) == '(' && text.charAt(last) == ')') {
      return "-" + text.substring(1, last);
    }
    return text.charAt(last) == '-' ? "-" + text.substring(0, last) : text;
  }

  /** Groups have three digits, or in India two before the last, and one separator throughout. */
  private static Pattern style(String decimal, String grouping) {
    String grouped = "[1-9]\\d{0,2}([" + grouping + " '])(?:\\d{3}\\1)*\\d{3}";
    String indian = grouping.equals(",") ? "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}" : "";
    String fraction = "(?:" + decimal + "\\d*+)?";
    String plain = "(?:\\d++" + fraction + "|" + decimal + "\\d++)(?:[eE][-+]?\\d++)?";
    return Pattern.compile("[-+]?(?:" + plain + "|(?:" + grouped + indian + ")" + fraction + ")");
  }
}
