package org.weberbound;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rules that every problem obeys, so that nothing downstream needs to doubt its numbers. */
final class ProblemChecks {
  /** Keeps the product of a cost, an amount and a squared distance far from overflow. */
  static final double MAX_MAGNITUDE = 1e30;

  static final double MIN_CIRCUITY = 0.001;
  static final double MAX_CIRCUITY = 1000;

  private ProblemChecks() {}

  static void check(Problem problem, double @Nullable [][] costs) {
    int facilityCount = problem.facilities().size();
    int customerCount = problem.customers().size();
    if (customerCount == 0 || facilityCount == 0) {
      throw new InvalidInputException(
          (customerCount == 0 ? "customers" : "facilities") + ": at least one is needed");
    }
    checkSize(facilityCount, customerCount);
    if (problem.distance().kind() == Distance.Kind.GREAT_CIRCLE && !problem.isGeographic()) {
      throw new InvalidInputException("distance: great-circle needs lat and lon, not x and y");
    }
    checkFacilities(problem);
    checkCustomers(problem);
    checkTrips(problem);
    checkOpenCount(problem);
    checkCandidates(problem);
    checkSuppliers(problem);
    if (costs != null) {
      checkCosts(costs, facilityCount, customerCount);
    }
  }

  static void checkSize(int facilities, int customers) {
    checkLimit("customers", customers, Problem.MAX_CUSTOMERS);
    checkLimit("facilities", facilities, Problem.MAX_FACILITIES);
    checkLimit(
        "links (facilities times customers)", (long) facilities * customers, Problem.MAX_LINKS);
  }

  static void checkLimit(String what, long count, long limit) {
    if (count > limit) {
      throw new InvalidInputException(
          String.format(Locale.ROOT, "too many %s: the limit is %,d", what, limit));
    }
  }

  private static void checkFacilities(Problem problem) {
    Map<String, Integer> seen = new HashMap<>();
    for (Facility facility : problem.facilities()) {
      Supplier<String> place = claimId(seen, "facilities", facility.id());
      if (facility.capacity() != Facility.UNLIMITED) {
        checkRange(place, "capacity", facility.capacity(), 0, Double.MAX_VALUE);
      }
      checkRange(place, "radius", facility.radius(), 0, MAX_MAGNITUDE);
      checkRange(place, "fixed_cost", facility.fixedCost(), 0, MAX_MAGNITUDE);
      checkRange(place, "handling_cost", facility.handlingCost(), 0, MAX_MAGNITUDE);
      checkRange(place, "min_load", facility.minLoad(), 0, MAX_MAGNITUDE);
      if (facility.minLoad() > facility.capacity()) {
        throw new InvalidInputException(
            "%s: min_load %s is above the capacity %s"
                .formatted(place.get(), plain(facility.minLoad()), plain(facility.capacity())));
      }
      facility.anchor().ifPresent(anchor -> checkLocation(place, anchor, problem.isGeographic()));
    }
  }

  private static void checkCustomers(Problem problem) {
    Map<String, Integer> seen = new HashMap<>();
    for (Customer customer : problem.customers()) {
      Supplier<String> place = claimId(seen, "customers", customer.id());
      checkRange(place, "demand", customer.demand(), 0, MAX_MAGNITUDE);
      checkLocation(place, customer.location(), problem.isGeographic());
      CustomerTerms terms = problem.customerTerms(seen.size() - 1);
      checkRange(place, "rate", terms.rate(), 0, MAX_MAGNITUDE);
      terms.maxDistance().ifPresent(limit -> checkDistanceLimit(place, limit));
    }
  }

  private static void checkDistanceLimit(Supplier<String> place, double limit) {
    if (limit != Double.POSITIVE_INFINITY) {
      checkRange(place, "max_distance", limit, 0, Double.MAX_VALUE);
    }
  }

  private static void checkTrips(Problem problem) {
    Supplier<String> whole = () -> "the problem";
    checkRange(whole, "rate", problem.rate(), 0, MAX_MAGNITUDE);
    checkRange(whole, "circuity", problem.circuity(), MIN_CIRCUITY, MAX_CIRCUITY);
    checkDistanceLimit(whole, problem.maxDistance());
    if (problem.unit() != DistanceUnit.KM
        && problem.distance().kind() != Distance.Kind.GREAT_CIRCLE) {
      throw new InvalidInputException(
          "unit: only great-circle distances have one; others are in the unit of the coordinates");
    }
    checkLimit("service levels", problem.serviceLevels().size(), Problem.MAX_SERVICE_LEVELS);
    for (int k = 0; k < problem.serviceLevels().size(); k++) {
      String place = "service[" + k + "]";
      checkRange(() -> place, "share", problem.serviceLevels().get(k).share(), 0, 1);
      checkRange(
          () -> place, "distance", problem.serviceLevels().get(k).distance(), 0, Double.MAX_VALUE);
    }
  }

  private static void checkOpenCount(Problem problem) {
    checkRange(() -> "open", "min", problem.minOpen(), 0, Integer.MAX_VALUE);
    checkRange(() -> "open", "max", problem.maxOpen(), 0, Integer.MAX_VALUE);
    if (problem.minOpen() > problem.maxOpen()) {
      throw new InvalidInputException(
          "open: min %s is above max %s".formatted(problem.minOpen(), problem.maxOpen()));
    }
    if (problem.minOpen() > problem.facilities().size()) {
      throw new InvalidInputException(
          "open: min %s is above the number of facilities, %s"
              .formatted(problem.minOpen(), problem.facilities().size()));
    }
    long required =
        problem.facilities().stream().filter(facility -> !facility.isOptional()).count();
    if (required > problem.maxOpen()) {
      throw new InvalidInputException(
          "open: max %s is below the number of facilities that are not optional, %s"
              .formatted(problem.maxOpen(), required));
    }
  }

  private static void checkCandidates(Problem problem) {
    if (!problem.hasCandidatesAtCustomers()) {
      Map<String, Integer> seen = new HashMap<>();
      for (CandidateSite candidate : problem.candidates()) {
        checkLocation(
            claimId(seen, "candidates", candidate.id()),
            candidate.location(),
            problem.isGeographic());
      }
    }
  }

  private static void checkSuppliers(Problem problem) {
    List<InboundSupplier> suppliers = problem.suppliers();
    boolean shared = suppliers.stream().anyMatch(supplier -> supplier.share().isPresent());
    Map<String, Integer> seen = new HashMap<>();
    for (InboundSupplier supplier : suppliers) {
      Supplier<String> place = claimId(seen, "suppliers", supplier.id());
      checkLocation(place, supplier.location(), problem.isGeographic());
      checkRange(place, "rate", supplier.rate(), 0, MAX_MAGNITUDE);
      if (shared && supplier.share().isEmpty()) {
        throw new InvalidInputException(
            place.get() + ": has no share, though another supplier has; give all one, or none");
      }
      checkRange(place, "share", supplier.share().orElse(0), 0, MAX_MAGNITUDE);
    }
    if (shared && suppliers.stream().allMatch(supplier -> supplier.share().orElse(0) == 0)) {
      throw new InvalidInputException("suppliers: every share is 0");
    }
  }

  /** Registers the next id of a list and returns how messages refer to its entry. */
  private static Supplier<String> claimId(Map<String, Integer> seen, String list, String id) {
    int index = seen.size();
    Supplier<String> place = () -> list + "[" + index + "] (\"" + id + "\")";
    Integer earlier = seen.putIfAbsent(id, index);
    if (earlier != null) {
      throw new InvalidInputException(
          place.get() + ": the id repeats that of " + list + "[" + earlier + "]");
    }
    return place;
  }

  private static void checkLocation(Supplier<String> place, Location at, boolean geographic) {
    if (geographic) {
      checkRange(place, "lat", at.lat(), -90, 90);
      checkRange(place, "lon", at.lon(), -180, 360);
    } else {
      checkRange(place, "x", at.x(), -MAX_MAGNITUDE, MAX_MAGNITUDE);
      checkRange(place, "y", at.y(), -MAX_MAGNITUDE, MAX_MAGNITUDE);
    }
  }

  private static void checkCosts(double[][] costs, int facilities, int customers) {
    if (costs.length != facilities) {
      throw new InvalidInputException(
          "costs: has "
              + costs.length
              + " rows, but needs one for each of the "
              + facilities
              + " facilities");
    }
    for (int i = 0; i < facilities; i++) {
      String row = "costs[" + i + "]";
      if (costs[i].length != customers) {
        throw new InvalidInputException(
            row
                + ": has "
                + costs[i].length
                + " entries, but needs one for each of the "
                + customers
                + " customers");
      }
      for (int j = 0; j < customers; j++) {
        double cost = costs[i][j];
        if (cost != Problem.FORBIDDEN && !(cost >= 0 && cost <= MAX_MAGNITUDE)) {
          throw outOfRange(row + "[" + j + "]", "the cost", cost, 0, MAX_MAGNITUDE);
        }
      }
    }
  }

  static void checkRange(
      Supplier<String> place, String field, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw outOfRange(place.get(), field, value, min, max);
    }
  }

  private static InvalidInputException outOfRange(
      String place, String field, double value, double min, double max) {
    String rule;
    if (!Double.isFinite(value)) {
      rule = "be a finite number";
    } else if (min == 0 && value < 0) {
      rule = "not be negative";
    } else {
      rule = "be from " + plain(min) + " to " + plain(max);
    }
    return new InvalidInputException(
        place + ": " + field + " must " + rule + ", but is " + plain(value));
  }

  private static String plain(double value) {
    return Double.toString(value).replaceFirst("\\.0(?=E|$)", "");
  }
}
