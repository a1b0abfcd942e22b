package org.weberbound.internal.input.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The words of a column's name, whatever its letter case, accents and punctuation. */
public record Heading(List<String> words, String bare) {
  private static final int MAX_LENGTH = 100;
  private static final Pattern GLUED_KEY =
      Pattern.compile(
          "(store|shop|cust|customer|client|kunden|account|acct|site|loc|location|branch|outlet)(id|no|nr|nbr|num|number|nummer|code|key)");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern UNIT = Pattern.compile("(?<=.)[(\\[].*");
  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");

  /** Splits a name; {@code bare} joins its words, less a unit in brackets. */
  public static Heading of(String name) {
    if (name.length() > MAX_LENGTH) {
      return new Heading(List.of(), "");
    }
    String plain = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    return new Heading(split(plain), String.join("", split(UNIT.matcher(plain).replaceAll(""))));
  }

  /** Returns its words with blanks between. */
  public String phrase() {
    return String.join(" ", words);
  }

  /** Returns whether it is that of a key, such as "order no" or "storenum". */
  public boolean namesKey() {
    return endsIn(ColumnRole.KEY) || isGluedKey();
  }

  /** Returns whether it runs a word for a customer and one for a key together, as databases do. */
  public boolean isGluedKey() {
    return GLUED_KEY.matcher(bare).matches();
  }

  /** Returns whether its last word is a name of the role. */
  boolean endsIn(ColumnRole role) {
    return !words.isEmpty() && role.hasWord(words.get(words.size() - 1));
  }

  /** Returns whether each of its words is a name of one of the roles. */
  public boolean consistsOf(ColumnRole... roles) {
    return !words.isEmpty()
        && words.stream()
            .allMatch(word -> Arrays.stream(roles).anyMatch(role -> role.hasWord(word)));
  }

  private static List<String> split(String text) {
    return WORD_BREAK
        .splitAsStream(text)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }
}
