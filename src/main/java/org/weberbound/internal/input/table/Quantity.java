package org.weberbound.internal.input.table;

import java.util.Optional;
import org.weberbound.internal.input.source.ReadSettings;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.text.Degrees;
import org.weberbound.internal.input.text.Measure;
import org.weberbound.internal.input.text.Numeral;
import org.weberbound.internal.wording.ReadingOption;

/** What a number in a table stands for, and the values that it may take. */
public enum Quantity {
  LATITUDE("latitude", -90, 90),
  LONGITUDE("longitude", -180, 360),
  COORDINATE("coordinate", -1e30, 1e30),
  DEMAND("demand", 0, 1e30),
  /** One line of a demand that is added up, in which a return is negative. */
  ORDER_LINE("demand", -1e30, 1e30),
  CAPACITY("capacity", 0, Double.MAX_VALUE),
  RADIUS("radius", 0, 1e30),
  COST("cost", 0, 1e30),
  FIXED_COST("fixed cost", 0, 1e30),
  HANDLING_COST("handling cost", 0, 1e30),
  MIN_LOAD("minimum load", 0, 1e30),
  RATE("rate", 0, 1e30),
  /** Its reader compares the unit with the problem's. */
  DISTANCE("distance", 0, Double.MAX_VALUE),
  /** In percent or as a weight, which its reader tells apart. */
  SHARE("share", 0, 1e30);

  private final String noun;
  private final double min;
  private final double max;

  Quantity(String noun, double min, double max) {
    this.noun = noun;
    this.min = min;
    this.max = max;
  }

  /** Returns what the rows of a demand column hold under these settings. */
  public static Quantity ofDemand(ReadSettings options) {
    return options.isOn(ReadingOption.SUM_ROWS) ? ORDER_LINE : DEMAND;
  }

  String noun() {
    return noun;
  }

  /** Returns whether its cells may have a unit, which must then be the same throughout. */
  boolean isAmount() {
    return switch (this) {
      case DEMAND, ORDER_LINE, CAPACITY, FIXED_COST, HANDLING_COST, MIN_LOAD, RATE -> true;
      default -> false;
    };
  }

  public Optional<Numeral> parse(TableCell cell) {
    if (cell.typed()) {
      return Optional.of(Numeral.of(Double.parseDouble(cell.text())));
    }
    return switch (this) {
      case LATITUDE -> angle(cell, "NS");
      case LONGITUDE -> angle(cell, "EW");
      case COORDINATE, RADIUS -> Numeral.parse(cell.text());
      case DEMAND, ORDER_LINE -> amount(cell).or(() -> dash(cell));
      case FIXED_COST, HANDLING_COST, MIN_LOAD -> absolute(cell).or(() -> dash(cell));
      case RATE -> absolute(cell);
      case DISTANCE -> cell.measure().map(Measure::numeral);
      case SHARE ->
          cell.measure()
              .filter(share -> share.unit().isEmpty() || share.isPercent())
              .map(Measure::numeral);
      // A dash could be no capacity as well as no limit.
      case CAPACITY -> amount(cell);
      case COST ->
          cell.measure()
              .filter(cost -> cost.unit().isEmpty() || Measure.isCurrency(cost.unit()))
              .map(Measure::numeral);
    };
  }

  /** Throws a {@link BadRowException} for a value that is out of range, or NaN. */
  public void check(double value, int column, TableCell cell) {
    if (value >= min && value <= max) {
      return;
    }
    boolean negative = min == 0 && value < 0;
    String rule = negative ? "not be negative" : "be from " + plain(min) + " to " + plain(max);
    String advice = "";
    if (this == LATITUDE && Math.abs(value) <= 180) {
      advice = "are latitude and longitude swapped?";
    } else if (this == DEMAND && negative) {
      advice = ReadingOption.SUM_ROWS.with("true") + " adds up each customer's orders and returns";
    }
    throw new BadRowException(
        column,
        "the "
            + noun
            + " must "
            + (Double.isFinite(value) ? rule : "be a finite number")
            + ", but is "
            + Source.quote(cell.text()),
        advice);
  }

  private static Optional<Numeral> angle(TableCell cell, String hemispheres) {
    return Numeral.parse(cell.text())
        .map(Numeral::withoutThousands)
        .or(() -> Degrees.parse(cell.text(), hemispheres).map(Numeral::of));
  }

  private static Optional<Numeral> amount(TableCell cell) {
    return cell.measure().filter(measure -> !measure.isScaled()).map(Measure::numeral);
  }

  /** A minimum load of 50% is not one of 50. */
  private static Optional<Numeral> absolute(TableCell cell) {
    return cell.measure().filter(Measure::isPercent).isPresent() ? Optional.empty() : amount(cell);
  }

  private static Optional<Numeral> dash(TableCell cell) {
    return Measure.isDash(cell.text()) ? Optional.of(Numeral.of(0)) : Optional.empty();
  }

  private static String plain(double limit) {
    return Double.toString(limit).replace(".0", "");
  }
}
