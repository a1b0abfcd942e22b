package org.weberbound.internal.cells.node;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Lagrangian multipliers. Nobody changes the arrays.
 *
 * @param customer λ, per unit of each customer's demand
 * @param rule π ≥ 0 for each of the node's rules on counts
 * @param cuts the node's
 * @param cut π ≥ 0 for each of those
 */
public record Prices(
    double[] customer, double[] rule, List<RoundingCut> cuts, double[] cut, NetworkPrices network) {
  private static final long FLOAT_MANTISSA = -1L << 29;

  /** Makes the prices of a basic instance. */
  public Prices(double[] customer, double[] rule, List<RoundingCut> cuts, double[] cut) {
    this(customer, rule, cuts, cut, NetworkPrices.NONE);
  }

  /** Makes the prices of a basic instance's node without cuts. */
  public Prices(double[] customer, double[] rule) {
    this(customer, rule, List.of(), new double[0]);
  }

  public List<RoundingCut> pricedCuts() {
    return IntStream.range(0, cut.length).filter(k -> cut[k] > 0).mapToObj(cuts::get).toList();
  }

  public Prices withCustomers(double[] newPrices) {
    return new Prices(newPrices, rule, cuts, cut, network);
  }

  public Prices withRules(double[] newPrices) {
    return new Prices(customer, newPrices, cuts, cut, network);
  }

  public Prices withCuts(List<RoundingCut> newCuts, double[] newPrices) {
    return new Prices(customer, rule, List.copyOf(newCuts), newPrices, network);
  }

  public Prices with(NetworkPrices newPrices) {
    return new Prices(customer, rule, cuts, cut, newPrices);
  }

  /**
   * Rounds the prices down to a float's precision, but not its range, which halves stored proofs.
   */
  public Prices shortenedWithin(double tolerance, double[] demand) {
    double size = Arrays.stream(rule).sum();
    for (int j = 0; j < customer.length; j++) {
      size += demand[j] * Math.abs(customer[j]);
    }
    return size * Math.ulp(1f) < tolerance
        ? new Prices(shortened(customer), shortened(rule), cuts, cut, network)
        : this;
  }

  private static double[] shortened(double[] values) {
    double[] cut = new double[values.length];
    for (int k = 0; k < cut.length; k++) {
      long bits = Double.doubleToRawLongBits(values[k]);
      cut[k] =
          Double.longBitsToDouble((values[k] < 0 ? bits + ~FLOAT_MANTISSA : bits) & FLOAT_MANTISSA);
    }
    return cut;
  }
}
