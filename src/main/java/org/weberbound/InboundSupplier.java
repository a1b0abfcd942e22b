package org.weberbound;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A place that facilities draw their loads from. With shares, each facility draws from all
 * suppliers in those proportions; without, from the one that is cheapest for it. Immutable.
 */
public final class InboundSupplier {
  private final String id;
  private final Location location;
  private final double rate;
  private final OptionalDouble share;

  private InboundSupplier(String id, Location location, double rate, OptionalDouble share) {
    this.id = Objects.requireNonNull(id, "id");
    this.location = Objects.requireNonNull(location, "location");
    this.rate = rate;
    this.share = share;
  }

  /** Returns a supplier with a rate of 1 and no share. */
  public static InboundSupplier of(String id, Location location) {
    return new InboundSupplier(id, location, 1, OptionalDouble.empty());
  }

  /** Returns a copy with this cost per unit of amount and distance. No other rate multiplies it. */
  public InboundSupplier withRate(double rate) {
    return new InboundSupplier(id, location, rate, share);
  }

  /** Returns a copy with this share. Shares are proportions, given for all suppliers or none. */
  public InboundSupplier withShare(double share) {
    return new InboundSupplier(id, location, rate, OptionalDouble.of(share));
  }

  /** Returns the name, which no other supplier of the problem has. */
  public String id() {
    return id;
  }

  /** Returns the place. */
  public Location location() {
    return location;
  }

  /** Returns the cost per unit of amount and distance. */
  public double rate() {
    return rate;
  }

  /** Returns the share, if it has one. */
  public OptionalDouble share() {
    return share;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InboundSupplier that
        && id.equals(that.id)
        && location.equals(that.location)
        && Double.compare(rate, that.rate) == 0
        && share.equals(that.share);
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, location, rate, share);
  }

  @Override
  public String toString() {
    String part = share.isPresent() ? ", share " + share.getAsDouble() : "";
    return "InboundSupplier[" + id + " at " + location + ", rate " + rate + part + "]";
  }
}
