package org.weberbound.internal.input.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.weberbound.internal.input.text.Measure;
import org.weberbound.internal.input.text.Numeral;

/**
 * A value in a table.
 *
 * @param typed whether the file stores it as a number, so that its text is in Java's notation
 */
public record TableCell(String text, boolean typed) {
  public static final TableCell EMPTY = new TableCell("", false);

  private static final Pattern BLANKS = Pattern.compile("[\\h\\v]++");
  private static final Pattern NO_LIMIT = Pattern.compile("(?i)unlimited|no limit|inf|infinity|∞");
  private static final int MAX_STAND_IN = 10;
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[\\p{Sc}\\h]*+[-–—?]++[\\p{Sc}\\h]*+|#?n[./]?a\\.?|nan|null|none|unknown|tbd|#\\w++[!?]|#DIV/0!");

  /** Takes text without the visible and invisible blanks around it. */
  public static TableCell of(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return start == end ? EMPTY : new TableCell(text.substring(start, end), false);
  }

  public static TableCell number(String text) {
    return new TableCell(text, true);
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public boolean isNumber() {
    return typed || Numeral.parse(text).isPresent();
  }

  /** Returns whether it is empty, or holds a stand-in for a value such as N/A or a dash. */
  boolean isBlankOrMissing() {
    return isEmpty()
        || (text.length() <= MAX_STAND_IN && !endsInDigit() && MISSING.matcher(text).matches());
  }

  public boolean saysUnlimited() {
    return NO_LIMIT.matcher(text).matches();
  }

  boolean endsInDigit() {
    return !isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
  }

  /** Returns its number with the unit, if it is one. */
  public Optional<Measure> measure() {
    return typed
        ? Optional.of(new Measure(Numeral.of(Double.parseDouble(text)), ""))
        : Measure.parse(text);
  }

  /**
   * Returns the text as it is compared with others: in lower case, and with plain single blanks.
   */
  public String key() {
    return BLANKS.matcher(name()).replaceAll(" ").toLowerCase(Locale.ROOT);
  }

  /** Returns the text with accents composed, so that names match however they were stored. */
  public String name() {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static boolean isBlank(char character) {
    return character == 0
        || Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || Character.getType(character) == Character.FORMAT;
  }
}
