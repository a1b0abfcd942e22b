package org.weberbound;

import java.util.Objects;

/**
 * A place that needs an amount, which several facilities may share.
 *
 * @param id a name that no other customer of the problem has
 * @param location where the customer is
 * @param demand the amount needed, zero or more
 */
public record Customer(String id, Location location, double demand) {
  /** Refuses nulls; the numbers are checked when the problem is built. */
  public Customer {
    Objects.requireNonNull(id, "id");
    Objects.requireNonNull(location, "location");
  }
}
