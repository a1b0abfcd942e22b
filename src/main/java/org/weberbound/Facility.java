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

  private final Operation operation;

  /** Whether a facility must run, and what running it asks and costs. */
  private record Operation(
      boolean optional, double fixedCost, double handlingCost, double minLoad) {
    static final Operation PLAIN = new Operation(false, 0, 0, 0);
  }

  private Facility(
      String id, double capacity, @Nullable Location anchor, double radius, Operation operation) {
    this.id = Objects.requireNonNull(id, "id");
    this.capacity = capacity;
    this.anchor = anchor;
    this.radius = radius;
    this.operation = operation;
  }

  /** Returns a facility that may stand anywhere and ships at most {@code capacity}. */
  public static Facility of(String id, double capacity) {
    return new Facility(id, capacity, null, 0, Operation.PLAIN);
  }

  /** Returns this facility, tied to one place. */
  public Facility fixedAt(Location site) {
    return within(0, site);
  }

  /** Returns this facility, kept within {@code radius} of a place, in the problem's distance. */
  public Facility within(double radius, Location anchor) {
    return new Facility(id, capacity, Objects.requireNonNull(anchor, "anchor"), radius, operation);
  }

  /** Returns this facility, free to stay closed or not. A closed one ships and costs nothing. */
  public Facility withOptional(boolean optional) {
    return with(new Operation(optional, fixedCost(), handlingCost(), minLoad()));
  }

  /** Returns this facility with a cost for being open. */
  public Facility withFixedCost(double cost) {
    return with(new Operation(isOptional(), cost, handlingCost(), minLoad()));
  }

  /** Returns this facility with a cost for each unit that it ships. */
  public Facility withHandlingCost(double cost) {
    return with(new Operation(isOptional(), fixedCost(), cost, minLoad()));
  }

  /** Returns this facility with an amount that it must ship at least, if it is open. */
  public Facility withMinLoad(double amount) {
    return with(new Operation(isOptional(), fixedCost(), handlingCost(), amount));
  }

  private Facility with(Operation changed) {
    return new Facility(id, capacity, anchor, radius, changed);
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

  /** Returns whether it may stay closed. */
  public boolean isOptional() {
    return operation.optional;
  }

  /** Returns the cost of being open. */
  public double fixedCost() {
    return operation.fixedCost;
  }

  /** Returns the cost for each unit shipped. */
  public double handlingCost() {
    return operation.handlingCost;
  }

  /** Returns the least that it ships if it is open. */
  public double minLoad() {
    return operation.minLoad;
  }

  boolean isPlain() {
    return !isOptional() && fixedCost() == 0 && handlingCost() == 0 && minLoad() == 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Facility that
        && id.equals(that.id)
        && Double.compare(capacity, that.capacity) == 0
        && Objects.equals(anchor, that.anchor)
        && Double.compare(radius, that.radius) == 0
        && operation.equals(that.operation);
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, capacity, anchor, radius, operation);
  }

  @Override
  public String toString() {
    String place = anchor == null ? "" : ", within " + radius + " of " + anchor;
    String running =
        isPlain()
            ? ""
            : "%s, fixed cost %s, handling cost %s, minimum load %s"
                .formatted(
                    isOptional() ? ", optional" : "", fixedCost(), handlingCost(), minLoad());
    return "Facility[" + id + ", capacity " + capacity + place + running + "]";
  }
}
