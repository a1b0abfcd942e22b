package org.weberbound;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How the distance between a site and a customer is measured. Immutable. */
public final class Distance {
  /** The straight line. */
  public static final Distance EUCLIDEAN = new Distance(Kind.EUCLIDEAN, 2);

  /** The sum of the differences of the coordinates. */
  public static final Distance MANHATTAN = new Distance(Kind.MANHATTAN, 1);

  /** The square of the straight line. */
  public static final Distance SQUARED = new Distance(Kind.SQUARED, 2);

  /** Kilometres over a sphere of radius 6371.0088 km; needs latitudes and longitudes. */
  public static final Distance GREAT_CIRCLE = new Distance(Kind.GREAT_CIRCLE, 2);

  private static final int MAX_POWER = 100;

  /** The families of distances. Later releases may add to them. */
  public enum Kind {
    /** See {@link Distance#EUCLIDEAN}. */
    EUCLIDEAN,
    /** See {@link Distance#MANHATTAN}. */
    MANHATTAN,
    /** See {@link Distance#SQUARED}. */
    SQUARED,
    /** See {@link Distance#lp(double)}. */
    LP,
    /** See {@link Distance#GREAT_CIRCLE}. */
    GREAT_CIRCLE
  }

  private final Kind kind;
  private final double power;

  private Distance(Kind kind, double power) {
    this.kind = kind;
    this.power = power;
  }

  /**
   * Returns the ℓp distance; powers 1 and 2 give {@link #MANHATTAN} and {@link #EUCLIDEAN}.
   *
   * @throws InvalidInputException unless the power is from 1 to 100
   */
  public static Distance lp(double power) {
    if (!(power >= 1 && power <= MAX_POWER)) {
      throw new InvalidInputException(
          "the power of an lp distance must be from 1 to " + MAX_POWER + ", but is " + power);
    }
    if (power == 1) {
      return MANHATTAN;
    }
    return power == 2 ? EUCLIDEAN : new Distance(Kind.LP, power);
  }

  /**
   * Reads a name as {@link #toString()} writes it, in any letter case.
   *
   * @throws InvalidInputException if it names no distance
   */
  public static Distance parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    if (name.matches("lp:\\d+(\\.\\d*)?")) {
      return lp(Double.parseDouble(name.substring("lp:".length())));
    }
    return switch (name) {
      case "euclidean" -> EUCLIDEAN;
      case "manhattan" -> MANHATTAN;
      case "squared" -> SQUARED;
      case "great-circle" -> GREAT_CIRCLE;
      default ->
          throw new InvalidInputException(
              "unknown distance \""
                  + text
                  + "\"; use euclidean, manhattan, squared, lp:P or great-circle");
    };
  }

  /** Returns the family. */
  public Kind kind() {
    return kind;
  }

  /** Returns p for an ℓp distance: 1 for Manhattan, and 2 for the other named ones. */
  public double power() {
    return power;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Distance that && kind == that.kind && power == that.power;
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, power);
  }

  /** Returns the name used in files and on the command line. */
  @Override
  public String toString() {
    return kind == Kind.LP
        ? "lp:" + BigDecimal.valueOf(power).stripTrailingZeros().toPlainString()
        : kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
