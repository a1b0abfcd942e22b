package org.weberbound.internal.input.table;

import java.util.Optional;
import java.util.regex.Pattern;
import org.weberbound.internal.input.text.Degrees;
import org.weberbound.internal.input.text.Numeral;

/** What a number in a table stands for, and the values that it may take. */
public enum Quantity {
  LATITUDE("latitude", -90, 90),
  LONGITUDE("longitude", -180, 360),
  COORDINATE("coordinate", -1e30, 1e30),
  DEMAND("demand", 0, 1e30),
  CAPACITY("capacity", 0, Double.MAX_VALUE),
  RADIUS("radius", 0, 1e30),
  COST("cost", 0, 1e30);

  /** A spreadsheet saves the sign of a currency with the number. */
  private static final Pattern CURRENCY = Pattern.compile("^\\p{Sc}\\h?|\\h?\\p{Sc}$");

  private final String noun;
  private final double min;
  private final double max;

  Quantity(String noun, double min, double max) {
    this.noun = noun;
    this.min = min;
    this.max = max;
  }

  String noun() {
    return noun;
  }

  public Optional<Numeral> parse(TableCell cell) {
    if (cell.typed()) {
      return Optional.of(Numeral.of(Double.parseDouble(cell.text())));
    }
    Optional<Numeral> numeral = Numeral.parse(cell.text());
    if (numeral.isEmpty() && this == COST) {
      return Numeral.parse(CURRENCY.matcher(cell.text()).replaceFirst(""));
    }
    if (this != LATITUDE && this != LONGITUDE) {
      return numeral;
    }
    return numeral
        .map(Numeral::withoutThousands)
        .or(() -> Degrees.parse(cell.text(), this == LATITUDE ? "NS" : "EW").map(Numeral::of));
  }

  /** Returns the rule that a value breaks, if any. */
  Optional<String> brokenRule(double value) {
    if (value >= min && value <= max) {
      return Optional.empty();
    }
    if (!Double.isFinite(value)) {
      return Optional.of("be a finite number");
    }
    return Optional.of(
        min == 0 && value < 0 ? "not be negative" : "be from " + plain(min) + " to " + plain(max));
  }

  private static String plain(double limit) {
    return Double.toString(limit).replace(".0", "");
  }
}
