package org.weberbound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** The most suppliers that a problem may have. */
  public static final int MAX_SUPPLIERS = 1_000;

  /** The most service levels that a problem may have. */
  public static final int MAX_SERVICE_LEVELS = 8;

  private final String name;
  private final boolean geographic;
  private final Distance distance;
  private final List<Facility> facilities;
  private final List<Customer> customers;
  private final double @Nullable [][] costs;
  private final Map<Integer, CustomerTerms> customerTerms;
  private final double rate;
  private final double circuity;
  private final DistanceUnit unit;
  private final double maxDistance;
  private final List<ServiceLevel> serviceLevels;
  private final boolean singleSource;
  private final int minOpen;
  private final int maxOpen;
  private final boolean candidatesAtCustomers;
  private final List<CandidateSite> candidates;
  private final List<InboundSupplier> suppliers;

  private Problem(Builder builder) {
    name = builder.name;
    geographic = builder.geographic;
    distance =
        Objects.requireNonNullElse(
            builder.distance, geographic ? Distance.GREAT_CIRCLE : Distance.EUCLIDEAN);
    facilities = List.copyOf(builder.facilities);
    customers = List.copyOf(builder.customers);
    costs = builder.costs;
    customerTerms = new HashMap<>(builder.customerTerms);
    rate = builder.rate;
    circuity = builder.circuity;
    unit = builder.unit;
    maxDistance = builder.maxDistance;
    serviceLevels = List.copyOf(builder.serviceLevels);
    singleSource = builder.singleSource;
    minOpen = builder.minOpen;
    maxOpen = builder.maxOpen;
    candidatesAtCustomers = builder.candidatesAtCustomers;
    if (candidatesAtCustomers && !builder.candidates.isEmpty()) {
      throw new InvalidInputException("candidates: give a list or the customers' places, not both");
    }
    candidates =
        candidatesAtCustomers
            ? customers.stream().map(at -> CandidateSite.of(at.id(), at.location())).toList()
            : List.copyOf(builder.candidates);
    suppliers = List.copyOf(builder.suppliers);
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

  /**
   * Returns the entry of the cost matrix, or {@link #FORBIDDEN}, by list positions. The rates
   * multiply it.
   */
  public double unitCost(int facility, int customer) {
    Objects.checkIndex(facility, facilities.size());
    Objects.checkIndex(customer, customers.size());
    return costs == null ? 1 : costs[facility][customer];
  }

  /** Returns what holds for the customer at this position of the list alone. */
  public CustomerTerms customerTerms(int customer) {
    Objects.checkIndex(customer, customers.size());
    return customerTerms.getOrDefault(customer, CustomerTerms.defaults());
  }

  /** Returns the factor on all shipping to customers; 1 unless one was given. */
  public double rate() {
    return rate;
  }

  /** Returns the factor from a straight distance to the one travelled; 1 unless one was given. */
  public double circuity() {
    return circuity;
  }

  /** Returns the unit of great-circle distances. Other distances are in the coordinates' unit. */
  public DistanceUnit unit() {
    return unit;
  }

  /** Returns the longest trip to a customer without a limit of its own, or infinity. */
  public double maxDistance() {
    return maxDistance;
  }

  /** Returns the longest trip to the customer at this position of the list, or infinity. */
  public double maxDistance(int customer) {
    return customerTerms(customer).maxDistance().orElse(maxDistance);
  }

  /** Returns the service levels in the order given. */
  public List<ServiceLevel> serviceLevels() {
    return serviceLevels;
  }

  /** Returns whether each customer gets all its demand from one facility. */
  public boolean isSingleSource() {
    return singleSource;
  }

  /** Returns the least number of open facilities; 0 unless one was given. */
  public int minOpen() {
    return minOpen;
  }

  /**
   * Returns the greatest number of open facilities; {@link Integer#MAX_VALUE} unless one was given.
   */
  public int maxOpen() {
    return maxOpen;
  }

  /** Returns where facilities without a place of their own may stand; if empty, anywhere. */
  public List<CandidateSite> candidates() {
    return candidates;
  }

  /** Returns whether the candidates are the customers' places, under the customers' ids. */
  public boolean hasCandidatesAtCustomers() {
    return candidatesAtCustomers;
  }

  /** Returns the suppliers in the order given; if empty, inbound freight costs nothing. */
  public List<InboundSupplier> suppliers() {
    return suppliers;
  }

  /**
   * Returns whether it says no more than format 1 of instances can: places, demands, capacities, a
   * distance and a cost matrix.
   */
  public boolean isBasic() {
    boolean plainTrips =
        rate == 1 && circuity == 1 && unit == DistanceUnit.KM && customerTerms.isEmpty();
    boolean plainService =
        maxDistance == Double.POSITIVE_INFINITY && serviceLevels.isEmpty() && !singleSource;
    boolean plainSites = minOpen == 0 && maxOpen == Integer.MAX_VALUE && candidates.isEmpty();
    return plainTrips
        && plainService
        && plainSites
        && suppliers.isEmpty()
        && facilities.stream().allMatch(Facility::isPlain);
  }

  /** Returns a builder that holds all of this problem. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Collects the parts of a problem. Not thread-safe. */
  public static final class Builder {
    private final boolean geographic;
    private final List<Facility> facilities = new ArrayList<>();
    private final List<Customer> customers = new ArrayList<>();
    private String name = "";
    private @Nullable Distance distance;
    private double @Nullable [][] costs;
    private final Map<Integer, CustomerTerms> customerTerms = new HashMap<>();
    private double rate = 1;
    private double circuity = 1;
    private DistanceUnit unit = DistanceUnit.KM;
    private double maxDistance = Double.POSITIVE_INFINITY;
    private final List<ServiceLevel> serviceLevels = new ArrayList<>();
    private boolean singleSource;
    private int minOpen;
    private int maxOpen = Integer.MAX_VALUE;
    private boolean candidatesAtCustomers;
    private final List<CandidateSite> candidates = new ArrayList<>();
    private final List<InboundSupplier> suppliers = new ArrayList<>();

    private Builder(boolean geographic) {
      this.geographic = geographic;
    }

    private Builder(Problem problem) {
      geographic = problem.geographic;
      facilities.addAll(problem.facilities);
      customers.addAll(problem.customers);
      name = problem.name;
      distance = problem.distance;
      costs = problem.costs;
      customerTerms.putAll(problem.customerTerms);
      rate = problem.rate;
      circuity = problem.circuity;
      unit = problem.unit;
      maxDistance = problem.maxDistance;
      serviceLevels.addAll(problem.serviceLevels);
      singleSource = problem.singleSource;
      minOpen = problem.minOpen;
      maxOpen = problem.maxOpen;
      candidatesAtCustomers = problem.candidatesAtCustomers;
      if (!candidatesAtCustomers) {
        candidates.addAll(problem.candidates);
      }
      suppliers.addAll(problem.suppliers);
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

    /** Adds a customer with a rate or a distance limit of its own. */
    public Builder customer(Customer customer, CustomerTerms terms) {
      Objects.requireNonNull(terms, "terms");
      customer(customer);
      if (!terms.equals(CustomerTerms.defaults())) {
        customerTerms.put(customers.size() - 1, terms);
      }
      return this;
    }

    /** Removes all facilities, and with them the cost matrix. */
    public Builder clearFacilities() {
      facilities.clear();
      costs = null;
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
     * Sets the factor on all shipping to customers, such as money per unit of amount and distance.
     */
    public Builder rate(double rate) {
      this.rate = rate;
      return this;
    }

    /**
     * Sets the factor on every distance travelled, also where it meets a limit. A radius stays
     * straight.
     */
    public Builder circuity(double circuity) {
      this.circuity = circuity;
      return this;
    }

    /** Sets the unit of every great-circle distance, in the problem and in its results. */
    public Builder unit(DistanceUnit unit) {
      this.unit = Objects.requireNonNull(unit, "unit");
      return this;
    }

    /** Limits the trip to each customer that has no limit of its own. */
    public Builder maxDistance(double distance) {
      maxDistance = distance;
      return this;
    }

    /** Adds a service level. */
    public Builder serviceLevel(ServiceLevel level) {
      serviceLevels.add(Objects.requireNonNull(level, "level"));
      return this;
    }

    /** Sets whether each customer gets all its demand from one facility. */
    public Builder singleSource(boolean singleSource) {
      this.singleSource = singleSource;
      return this;
    }

    /** Sets the least number of open facilities, optional or not. */
    public Builder minOpen(int count) {
      minOpen = count;
      return this;
    }

    /** Sets the greatest number of open facilities, optional or not. */
    public Builder maxOpen(int count) {
      maxOpen = count;
      return this;
    }

    /**
     * Adds a candidate. With any, each open facility without a place of its own stands on one, and
     * no two on the same.
     */
    public Builder candidate(CandidateSite candidate) {
      ProblemChecks.checkLimit("candidates", candidates.size() + 1L, MAX_CUSTOMERS);
      candidates.add(Objects.requireNonNull(candidate, "candidate"));
      return this;
    }

    /** Sets whether each customer's place is a candidate, instead of a list of them. */
    public Builder candidatesAtCustomers(boolean atCustomers) {
      candidatesAtCustomers = atCustomers;
      return this;
    }

    /** Adds a supplier. */
    public Builder supplier(InboundSupplier supplier) {
      ProblemChecks.checkLimit("suppliers", suppliers.size() + 1L, MAX_SUPPLIERS);
      suppliers.add(Objects.requireNonNull(supplier, "supplier"));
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
