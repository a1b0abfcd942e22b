package org.weberbound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Customers, facilities and what shipping costs. Immutable and checked. */
public final class Problem {
  /** The unit cost of a link that must not be used. */
  public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  /** The most customers that a problem may have. */
  public static final int MAX_CUSTOMERS = 1_000_000;

  /** The most facilities that a problem may have. */
  public static final int MAX_FACILITIES = 1_000;

  /** The most that facilities times customers may be. */
  public static final long MAX_LINKS = 100_000_000;

  private final String name;
  private final boolean geographic;
  private final Distance distance;
  private final List<Facility> facilities;
  private final List<Customer> customers;
  private final double @Nullable [][] costs;

  private Problem(Builder builder) {
    name = builder.name;
    geographic = builder.geographic;
    distance =
        Objects.requireNonNullElse(
            builder.distance, geographic ? Distance.GREAT_CIRCLE : Distance.EUCLIDEAN);
    facilities = List.copyOf(builder.facilities);
    customers = List.copyOf(builder.customers);
    costs = builder.costs;
    ProblemChecks.check(this, costs);
  }

  /** Starts a problem whose locations are x and y, with Euclidean distance unless changed. */
  public static Builder inPlane() {
    return new Builder(false);
  }

  /** Starts a problem in latitudes and longitudes, with great-circle distance unless changed. */
  public static Builder onGlobe() {
    return new Builder(true);
  }

  /** Returns the name, which is empty unless one was given. */
  public String name() {
    return name;
  }

  /** Returns whether locations are latitudes and longitudes. */
  public boolean isGeographic() {
    return geographic;
  }

  /** Returns how distances are measured. */
  public Distance distance() {
    return distance;
  }

  /** Returns the facilities in the order given. */
  public List<Facility> facilities() {
    return facilities;
  }

  /** Returns the customers in the order given. */
  public List<Customer> customers() {
    return customers;
  }

  /** Returns whether a cost matrix was given; without one every unit cost is 1. */
  public boolean hasCosts() {
    return costs != null;
  }

  /** Returns the cost per unit of amount and distance, or {@link #FORBIDDEN}, by list positions. */
  public double unitCost(int facility, int customer) {
    Objects.checkIndex(facility, facilities.size());
    Objects.checkIndex(customer, customers.size());
    return costs == null ? 1 : costs[facility][customer];
  }

  /** Collects the parts of a problem. Not thread-safe. */
  public static final class Builder {
    private final boolean geographic;
    private final List<Facility> facilities = new ArrayList<>();
    private final List<Customer> customers = new ArrayList<>();
    private String name = "";
    private @Nullable Distance distance;
    private double @Nullable [][] costs;

    private Builder(boolean geographic) {
      this.geographic = geographic;
    }

    /** Names the problem. */
    public Builder name(String name) {
      this.name = Objects.requireNonNull(name, "name");
      return this;
    }

    /** Sets how distances are measured. */
    public Builder distance(Distance distance) {
      this.distance = Objects.requireNonNull(distance, "distance");
      return this;
    }

    /** Adds a customer. */
    public Builder customer(String id, Location location, double demand) {
      return customer(new Customer(id, location, demand));
    }

    /** Adds a customer. */
    public Builder customer(Customer customer) {
      ProblemChecks.checkSize(0, customers.size() + 1);
      customers.add(Objects.requireNonNull(customer, "customer"));
      return this;
    }

    /** Adds a facility. */
    public Builder facility(Facility facility) {
      ProblemChecks.checkSize(facilities.size() + 1, 0);
      facilities.add(Objects.requireNonNull(facility, "facility"));
      return this;
    }

    /** Adds free facilities of one capacity, named f1, f2, … after their place in the list. */
    public Builder facilities(int count, double capacity) {
      if (count < 0) {
        throw new InvalidInputException("the number of facilities is negative: " + count);
      }
      for (int k = 0; k < count; k++) {
        facility(Facility.of("f" + (facilities.size() + 1), capacity));
      }
      return this;
    }

    /**
     * Sets the cost per unit of amount and distance: a row per facility and a column per customer,
     * in the order added. {@link #FORBIDDEN} rules a link out. The matrix is copied.
     */
    public Builder costs(double[][] costs) {
      this.costs = Arrays.stream(costs).map(double[]::clone).toArray(double[][]::new);
      return this;
    }

    /**
     * Checks the parts and returns the problem.
     *
     * @throws InvalidInputException naming the first part that is wrong
     */
    public Problem build() {
      return new Problem(this);
    }
  }
}
