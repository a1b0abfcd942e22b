package org.weberbound.internal.cells.node;

import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weberbound.Problem;
import org.weberbound.internal.model.FacilityTerms;

/**
 * A set J of customers with demand D needs K = ⌈D/C⌉ facilities of size C. With r = D − (K − 1)C, a
 * facility that ships a into J earns the credit ⌊a/C⌋ + min(1, (a mod C)/r), and in every plan the
 * credits come to K or more. Immutable.
 */
public final class RoundingCut {
  /** As a share of C: a smaller r makes prices huge, and one nearer to C leaves K to rounding. */
  private static final double LEAST_REMAINDER = 1e-3;

  /** The share of D given up: more than the checker's sum gives up, and always valid. */
  private static final double DEMAND_MARGIN = 1e-12;

  private final BitSet customers;
  private final double unit;
  private final int count;
  private final double remainder;
  private final int hash;

  private RoundingCut(BitSet customers, double unit, int count, double remainder) {
    this.customers = customers;
    this.unit = unit;
    this.count = count;
    this.remainder = remainder;
    hash = 31 * customers.hashCode() + Double.hashCode(unit);
  }

  /** Returns the cut on a set that nobody changes afterwards, unless it would be of no use. */
  public static Optional<RoundingCut> of(BitSet customers, double unit, double[] demand) {
    double total = customers.stream().mapToDouble(j -> demand[j]).sum() * (1 - DEMAND_MARGIN);
    return isUseful(total, unit)
        ? Optional.of(
            new RoundingCut(customers, unit, countFor(total, unit), remainderFor(total, unit)))
        : Optional.empty();
  }

  /** Returns whether a set with this demand has a cut. */
  public static boolean isUseful(double demand, double unit) {
    double share = remainderFor(demand, unit) / unit;
    return demand > unit
        && demand < Problem.MAX_FACILITIES * unit
        && share >= LEAST_REMAINDER
        && share <= 1 - LEAST_REMAINDER;
  }

  public static int countFor(double demand, double unit) {
    return (int) Math.ceil(demand / unit);
  }

  public static double remainderFor(double demand, double unit) {
    return Math.fma(1 - countFor(demand, unit), unit, demand);
  }

  /** Returns J, by the instance's numbering. Nobody changes it. */
  public BitSet customers() {
    return customers;
  }

  /** Returns C. */
  public double unit() {
    return unit;
  }

  /** Returns K. */
  public int count() {
    return count;
  }

  /** Returns r. */
  public double remainder() {
    return remainder;
  }

  public Credit creditFor(FacilityTerms terms) {
    return Credit.of(terms.capacity(), unit, count, remainder);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RoundingCut that
        && hash == that.hash
        && unit == that.unit
        && customers.equals(that.customers);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
