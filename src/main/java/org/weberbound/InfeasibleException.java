package org.weberbound;

import java.util.List;

/** It is proven that no plan meets all the demand under the problem's rules. */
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

  /** Returns an amount of demand that every plan leaves unmet; 0 where no amount is known. */
  public double shortfall() {
    return shortfall;
  }

  /**
   * Returns the ids of the customers that cannot be served: out of reach, too large for one source,
   * or in need of more than the facilities linked to them can ship. Empty when no customer in
   * particular is the cause.
   */
  public List<String> customers() {
    return List.of(customers);
  }
}
