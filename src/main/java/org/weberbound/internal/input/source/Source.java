package org.weberbound.internal.input.source;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.weberbound.InvalidInputException;

/**
 * A file or a sheet that is being read, and where remarks about it go.
 *
 * @param name how messages call it
 * @param shortName the same without its folder
 */
public record Source(String name, String shortName, ReadSettings options, ReadingLog log) {
  private static final int MAX_QUOTED = 60;
  private static final int MAX_LISTED = 12;

  public static Source of(FileContent file, ReadSettings options, ReadingLog log) {
    return new Source(file.name(), file.lastPart(), options, log);
  }

  /** Says how the file was understood. */
  public void note(String fact) {
    log.note(name + ": " + fact, shortName + ": " + fact);
  }

  /** Says how the file was understood, and how to have it otherwise. */
  public void note(String fact, String advice) {
    log.note(name + ": " + fact + "; " + advice, shortName + ": " + fact);
  }

  /** Points out an option that the file seems made for. */
  public void advise(String advice) {
    log.advise(name + ": " + advice);
  }

  /** Says what was left out or looks wrong, and what to do about it, if anything. */
  public void warn(String fact, String advice) {
    log.warn(name + ": " + fact + (advice.isEmpty() ? "" : "; " + advice), shortName + ": " + fact);
  }

  public InvalidInputException error(String message) {
    return new InvalidInputException(name + ": " + message);
  }

  public InvalidInputException error(String message, Throwable cause) {
    return new InvalidInputException(name + ": " + message, cause);
  }

  /** Refuses a count that is past its limit, as soon as it gets there. */
  public void checkLimit(String what, long count, long limit) {
    if (count > limit) {
      throw error(String.format(Locale.ROOT, "too many %s: the limit is %,d", what, limit));
    }
  }

  public Source part(String part) {
    return new Source(name + ", " + part, shortName + ", " + part, options, log);
  }

  /** Quotes a user's text for a message, cutting it short if it is long. */
  public static String quote(String text) {
    boolean fits = text.codePointCount(0, text.length()) <= MAX_QUOTED;
    String shown = fits ? text : text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED)) + "...";
    return '"' + shown + '"';
  }

  /** Quotes the first few texts for a message. */
  public static String quoteAll(List<String> texts) {
    String shown =
        texts.stream().limit(MAX_LISTED).map(Source::quote).collect(Collectors.joining(", "));
    int more = texts.size() - MAX_LISTED;
    return more > 0 ? shown + " and " + more + " more" : shown;
  }

  /** Writes a number for a message, without an exponent or a needless point. */
  public static String digits(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
