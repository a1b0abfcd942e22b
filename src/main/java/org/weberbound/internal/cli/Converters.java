package org.weberbound.internal.cli;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.weberbound.Problem;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Readers of option values. Unlike picocli's own they refuse NaN, and say what they expect. */
final class Converters {
  /** About thirty years: as good as no limit, and safe to add to a clock in nanoseconds. */
  private static final double MAX_SECONDS = 1e9;

  private Converters() {}

  /** A number that is zero or more. */
  static final class Amount implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return parse(text, 0, text, "a number, zero or more, such as 2500 or 2.5e3");
    }
  }

  /** A unit cost, or the word that forbids a link. */
  static final class Cost implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return text.equalsIgnoreCase("forbidden")
          ? Problem.FORBIDDEN
          : parse(text, 0, text, "a cost, zero or more, or the word forbidden");
    }
  }

  /** A decimal mark, by its name or itself. */
  static final class DecimalMark implements ITypeConverter<Character> {
    @Override
    public Character convert(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "point", "." -> '.';
        case "comma", "," -> ',';
        default -> throw refusal(text, "point or comma");
      };
    }
  }

  /** The name of an encoding. */
  static final class Encoding implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String text) {
      try {
        return Charset.forName(text);
      } catch (IllegalArgumentException unknown) {
        throw refusal(text, "an encoding, such as utf-8, windows-1251, gbk or shift_jis");
      }
    }
  }

  /** A fraction or a percentage. */
  static final class Gap implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      String expected = "a gap from 0 to 1, such as 0.01 or 1%";
      double gap =
          text.endsWith("%")
              ? parse(withoutLast(text), 2, text, expected)
              : parse(text, 0, text, expected);
      if (gap > 1) {
        throw refusal(text, expected);
      }
      return gap;
    }
  }

  /** Seconds, or a number followed by s, m or h. */
  static final class Time implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      int unit = text.isEmpty() ? -1 : "smh".indexOf(lastLetter(text));
      String number = unit < 0 ? text : withoutLast(text);
      double count = parse(number, 0, text, "a time, such as 90 (seconds), 0.5, 10m or 8h");
      double seconds = Math.min(count * Math.pow(60, Math.max(unit, 0)), MAX_SECONDS);
      return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    private static String lastLetter(String text) {
      return text.substring(text.length() - 1).toLowerCase(Locale.ROOT);
    }
  }

  /** Returns a reader of an enum's constants in any letter case. */
  static <E extends Enum<E>> ITypeConverter<E> nameOf(Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    return text ->
        constants.stream()
            .filter(constant -> constant.name().equalsIgnoreCase(text))
            .findFirst()
            .orElseThrow(
                () ->
                    refusal(
                        text,
                        "one of "
                            + constants.stream()
                                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", "))));
  }

  /** Returns a reader of whole numbers that does not speak of Java's types. */
  static <N> ITypeConverter<N> whole(Function<String, N> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (NumberFormatException notWhole) {
        throw refusal(text, text.matches("[-+]?\\d+") ? "in range" : "a whole number");
      }
    };
  }

  private static String withoutLast(String text) {
    return text.substring(0, text.length() - 1);
  }

  static double parse(String number, int decimalShift, String text, String expected) {
    double value;
    try {
      value = new BigDecimal(number.strip()).scaleByPowerOfTen(-decimalShift).doubleValue();
    } catch (NumberFormatException | ArithmeticException notNumeric) {
      value = Double.NaN;
    }
    if (!(value >= 0 && Double.isFinite(value))) {
      throw refusal(text, expected);
    }
    return value;
  }

  static TypeConversionException refusal(String text, String expected) {
    return new TypeConversionException("'" + text + "' is not " + expected);
  }
}
