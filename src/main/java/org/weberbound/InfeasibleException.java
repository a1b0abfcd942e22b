package org.weberbound;

import java.util.List;

/** No plan meets all the demand. */
public final class InfeasibleException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final double shortfall;
  private final String[] customers;

  /** Creates one from a message for the user and the facts behind it. */
  public InfeasibleException(String message, double shortfall, List<String> customers) {
    super(message);
    this.shortfall = shortfall;
    this.customers = customers.toArray(String[]::new);
  }

  /** Returns the least amount of demand that any plan leaves unmet. */
  public double shortfall() {
    return shortfall;
  }

  /**
   * Returns the ids of the customers that need more than the facilities linked to them can ship;
   * empty when the total capacity is the only cause.
   */
  public List<String> customers() {
    return List.of(customers);
  }
}
