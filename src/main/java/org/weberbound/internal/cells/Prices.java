package org.weberbound.internal.cells;

/**
 * The Lagrangian multipliers. Nobody changes the arrays.
 *
 * @param customer λ, per unit of each customer's demand
 * @param rule π ≥ 0 for each of the node's rules
 */
record Prices(double[] customer, double[] rule) {
  private static final long FLOAT_MANTISSA = -1L << 29;

  /** Cuts a value to a float's precision, but not its range, which halves stored proofs. */
  static double shortened(double value) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & FLOAT_MANTISSA);
  }
}
