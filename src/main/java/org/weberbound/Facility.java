package org.weberbound;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A source of supply: free to stand anywhere, fixed, or free within a radius. Immutable. */
public final class Facility {
  /** The capacity of a facility that can ship any amount. */
  public static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private final String id;
  private final double capacity;
  private final @Nullable Location anchor;
  private final double radius;

  private Facility(String id, double capacity, @Nullable Location anchor, double radius) {
    this.id = Objects.requireNonNull(id, "id");
    this.capacity = capacity;
    this.anchor = anchor;
    this.radius = radius;
  }

  /** Returns a facility that may stand anywhere and ships at most {@code capacity}. */
  public static Facility of(String id, double capacity) {
    return new Facility(id, capacity, null, 0);
  }

  /** Returns this facility, tied to one place. */
  public Facility fixedAt(Location site) {
    return within(0, site);
  }

  /** Returns this facility, kept within {@code radius} of a place, in the problem's distance. */
  public Facility within(double radius, Location anchor) {
    return new Facility(id, capacity, Objects.requireNonNull(anchor, "anchor"), radius);
  }

  /** Returns the name, which no other facility of the problem has. */
  public String id() {
    return id;
  }

  /** Returns the most that it can ship, or {@link #UNLIMITED}. */
  public double capacity() {
    return capacity;
  }

  /** Returns the place that it is tied to, if any. */
  public Optional<Location> anchor() {
    return Optional.ofNullable(anchor);
  }

  /** Returns how far it may stand from its anchor; zero when it is fixed or has none. */
  public double radius() {
    return radius;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Facility that
        && id.equals(that.id)
        && Double.compare(capacity, that.capacity) == 0
        && Objects.equals(anchor, that.anchor)
        && Double.compare(radius, that.radius) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, capacity, anchor, radius);
  }

  @Override
  public String toString() {
    String place = anchor == null ? "" : ", within " + radius + " of " + anchor;
    return "Facility[" + id + ", capacity " + capacity + place + "]";
  }
}
