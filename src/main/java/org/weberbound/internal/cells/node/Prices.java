package org.weberbound.internal.cells.node;

/**
 * The Lagrangian multipliers. Nobody changes the arrays.
 *
 * @param customer λ, per unit of each customer's demand
 * @param rule π ≥ 0 for each of the node's rules
 */
public record Prices(double[] customer, double[] rule) {
  private static final long FLOAT_MANTISSA = -1L << 29;

  /** Cuts the prices to a float's precision, but not its range, which halves stored proofs. */
  public Prices shortened() {
    return new Prices(shortened(customer), shortened(rule));
  }

  private static double[] shortened(double[] values) {
    double[] cut = new double[values.length];
    for (int k = 0; k < cut.length; k++) {
      cut[k] = Double.longBitsToDouble(Double.doubleToRawLongBits(values[k]) & FLOAT_MANTISSA);
    }
    return cut;
  }
}
