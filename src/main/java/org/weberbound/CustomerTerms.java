package org.weberbound;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What holds for one customer alone. Immutable; each {@code with} method returns a changed copy.
 */
public final class CustomerTerms {
  private static final CustomerTerms DEFAULTS = new CustomerTerms(1, OptionalDouble.empty());

  private final double rate;
  private final OptionalDouble maxDistance;

  private CustomerTerms(double rate, OptionalDouble maxDistance) {
    this.rate = rate;
    this.maxDistance = maxDistance;
  }

  /** Returns a rate of 1 and no distance limit of its own. */
  public static CustomerTerms defaults() {
    return DEFAULTS;
  }

  /** Multiplies the cost of shipping to the customer, on top of the problem's rate and costs. */
  public CustomerTerms withRate(double rate) {
    return new CustomerTerms(rate, maxDistance);
  }

  /** Replaces the problem's distance limit for the customer, be it shorter or longer. */
  public CustomerTerms withMaxDistance(double distance) {
    return new CustomerTerms(rate, OptionalDouble.of(distance));
  }

  /** Returns the customer's own rate. */
  public double rate() {
    return rate;
  }

  /** Returns the customer's own distance limit, if it has one. */
  public OptionalDouble maxDistance() {
    return maxDistance;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CustomerTerms that
        && Double.compare(rate, that.rate) == 0
        && maxDistance.equals(that.maxDistance);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rate, maxDistance);
  }

  @Override
  public String toString() {
    String limit = maxDistance.isPresent() ? ", within " + maxDistance.getAsDouble() : "";
    return "CustomerTerms[rate " + rate + limit + "]";
  }
}
