package org.weberbound.internal.input.text;

import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A number with the currency or unit that a spreadsheet's format saves with it: $420.00, 420 t.
 *
 * @param unit in lower case and in the singular, or nothing
 */
public record Measure(Numeral numeral, String unit) {
  private static final int MAX_LENGTH = 400;

  private static final Pattern CURRENCY_SIGN = Pattern.compile("[a-z]{0,3}\\p{Sc}|kr|fr|rs|zł|kč");
  private static final Pattern PREFIX =
      Pattern.compile("([-+(]?) *+([A-Z]{0,3}\\p{Sc}|[A-Z]{3}|(?:kr|Fr|Rs)\\.?) *+(.*)");

  private static final String WORD = "\\p{L}[\\p{L}/.]*+[23²³]?";

  /** Without a blank before it a lone letter counts only if well known, as 12A is a name. */
  private static final Pattern SUFFIX =
      Pattern.compile(
          "(.*?[\\d)—-])(?: ++("
              + WORD
              + "(?: "
              + WORD
              + "){0,2}\\p{Sc}?)"
              + "| *+(\\p{Sc}|%|[tglkKM]|m[3³]|/\\p{L}{2,}+|(?!(?:st|nd|rd|th)$)\\p{L}[\\p{L}/]++))(\\)?)");

  private static final Pattern DASH = Pattern.compile("[-—]{1,2}");
  private static final Pattern NO_CENTS = Pattern.compile("(?<=\\d)[.,][-—]{1,2}$");
  private static final Pattern MULTIPLIER =
      Pattern.compile(
          "(k|m|mm|mn|mio|mrd|b|bn|tsd|thousand|million|billion|lakh|crore)s?( .*|\\p{Sc})?");

  /** Reads an amount. The dash that an accounting format shows for zero is none. */
  public static Optional<Measure> parse(String text) {
    Optional<Numeral> plain =
        text.endsWith("-") && NO_CENTS.matcher(text).find()
            ? Optional.empty()
            : Numeral.parse(text);
    if (plain.isPresent() || text.length() > MAX_LENGTH) {
      return plain.map(numeral -> new Measure(numeral, ""));
    }
    Affixed parts = Affixed.of(text);
    return Numeral.parse(NO_CENTS.matcher(parts.digits()).replaceFirst(""))
        .map(numeral -> new Measure(numeral, parts.unit()));
  }

  /** Returns whether the text is a dash, perhaps with a currency. */
  public static boolean isDash(String text) {
    if (text.length() > MAX_LENGTH) {
      return false;
    }
    Affixed parts = Affixed.of(text);
    return DASH.matcher(parts.digits()).matches();
  }

  public static boolean isCurrency(String unit) {
    return CURRENCY_SIGN.matcher(unit).matches()
        || (unit.length() == 3 && CurrencyCodes.ALL.contains(unit));
  }

  public boolean isPercent() {
    return unit.equals("%");
  }

  /** Returns whether the unit may stand for thousands or millions, which cannot be dropped. */
  public boolean isScaled() {
    return MULTIPLIER.matcher(unit).matches();
  }

  /** Returns one spelling for all of a unit's: "Pallets" and "pallet", "tonnes" and "t". */
  public static String normalUnit(String unit) {
    String word = unit.toLowerCase(Locale.ROOT).replace(".", "").replace('³', '3');
    boolean plural = word.length() > 2 && word.endsWith("s") && !isCurrency(word);
    String singular = plural ? word.substring(0, word.length() - 1) : word;
    return singular.equals("tonne") || singular.equals("ton") ? "t" : singular;
  }

  /** Loaded only when a file has such a word. */
  private static final class CurrencyCodes {
    static final Set<String> ALL =
        Currency.getAvailableCurrencies().stream()
            .map(currency -> currency.getCurrencyCode().toLowerCase(Locale.ROOT))
            .collect(Collectors.toUnmodifiableSet());
  }

  private record Affixed(String digits, String unit) {
    static Affixed of(String text) {
      String rest = Numeral.toAscii(text);
      String unit = "";
      Matcher prefix = PREFIX.matcher(rest);
      if (prefix.matches() && isCurrency(normalUnit(prefix.group(2)))) {
        unit = prefix.group(2);
        rest = prefix.group(1) + prefix.group(3);
      }
      Matcher suffix = SUFFIX.matcher(rest);
      if (suffix.matches()) {
        unit = suffix.group(2) != null ? suffix.group(2) : suffix.group(3);
        rest = suffix.group(1) + suffix.group(4);
      }
      return new Affixed(rest, normalUnit(unit));
    }
  }
}
