package org.weberbound.internal.cli;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weberbound.DistanceUnit;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Readers of the values that planners type: money, distances with a unit, and service levels. */
final class RuleValues {
  private static final Pattern MONEY = Pattern.compile("(\\p{Sc}?) ?(.+?) ?(\\p{Sc}?)");

  /** One comma could also be a decimal comma, unless decimals follow. */
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}(( \\d{3})+(\\.\\d+)?|(,\\d{3}){2,}|(,\\d{3})+\\.\\d+)");

  private static final Pattern ONE_GROUP = Pattern.compile("[1-9]\\d{0,2}[,.]\\d{3}");
  private static final Pattern LENGTH = Pattern.compile("(.*[\\d.]) ?(\\p{L}*)");
  private static final Pattern SERVICE = Pattern.compile("([^:%]+)(%?) *: *([^:]+)");

  private RuleValues() {}

  /** A distance, and its unit if one was typed. */
  record Length(double value, Optional<DistanceUnit> unit) {}

  /** A share of the demand, from 0 to 1, and how near it must be served from. */
  record Service(double share, Length within) {}

  /** A number, perhaps with a currency's sign and thousands. */
  static final class Money implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      String expected = "an amount, zero or more, such as 250000, 2.5e5 or '$250,000'";
      Matcher money = MONEY.matcher(text.strip());
      if (!money.matches()) {
        throw Converters.refusal(text, expected);
      }
      String digits = money.group(2);
      boolean oneGroup = ONE_GROUP.matcher(digits).matches();
      boolean pointStyle = money.group(1).equals("$") || money.group(1).equals("£");
      boolean signed = !(money.group(1) + money.group(3)).isEmpty();
      if (oneGroup && !pointStyle && (signed || digits.contains(","))) {
        throw new TypeConversionException(
            "'%s' can be read in two ways; write %s or %s"
                .formatted(text, digits.replaceAll("[,.]", ""), digits.replace(',', '.')));
      }
      boolean grouped = oneGroup || GROUPED.matcher(digits).matches();
      return Converters.parse(grouped ? digits.replaceAll("[, ]", "") : digits, 0, text, expected);
    }
  }

  /** A number, perhaps with km or mi. */
  static final class Distance implements ITypeConverter<Length> {
    @Override
    public Length convert(String text) {
      return length(text, text, "a distance such as 300, 300km or 300mi");
    }
  }

  /** A share, a colon and a distance. */
  static final class Level implements ITypeConverter<Service> {
    @Override
    public Service convert(String text) {
      String expected = "a share of up to 100% and a distance, such as 90%:300 or 0.9:300mi";
      Matcher level = SERVICE.matcher(text.strip());
      if (!level.matches()) {
        throw Converters.refusal(text, expected);
      }
      double share =
          Converters.parse(level.group(1), level.group(2).isEmpty() ? 0 : 2, text, expected);
      if (share > 1) {
        throw Converters.refusal(text, expected);
      }
      return new Service(share, length(level.group(3), text, expected));
    }
  }

  /** The name of a unit, short or long. */
  static final class Unit implements ITypeConverter<DistanceUnit> {
    @Override
    public DistanceUnit convert(String text) {
      return unit(text).orElseThrow(() -> Converters.refusal(text, "km or mi"));
    }
  }

  private static Length length(String part, String text, String expected) {
    Matcher length = LENGTH.matcher(part.strip());
    if (!length.matches() || (!length.group(2).isEmpty() && unit(length.group(2)).isEmpty())) {
      throw Converters.refusal(text, expected);
    }
    return new Length(Converters.parse(length.group(1), 0, text, expected), unit(length.group(2)));
  }

  private static Optional<DistanceUnit> unit(String name) {
    if (name.matches("(?i)km|kilomet(er|re)s?")) {
      return Optional.of(DistanceUnit.KM);
    }
    return name.matches("(?i)mi|miles?") ? Optional.of(DistanceUnit.MI) : Optional.empty();
  }
}
