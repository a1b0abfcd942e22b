package org.weberbound;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rules that every problem obeys, so that nothing downstream needs to doubt its numbers. */
final class ProblemChecks {
  /** Keeps the product of a cost, an amount and a squared distance far from overflow. */
  private static final double MAX_MAGNITUDE = 1e30;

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

  private static void checkLimit(String what, long count, long limit) {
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
      facility.anchor().ifPresent(anchor -> checkLocation(place, anchor, problem.isGeographic()));
    }
  }

  private static void checkCustomers(Problem problem) {
    Map<String, Integer> seen = new HashMap<>();
    for (Customer customer : problem.customers()) {
      Supplier<String> place = claimId(seen, "customers", customer.id());
      checkRange(place, "demand", customer.demand(), 0, MAX_MAGNITUDE);
      checkLocation(place, customer.location(), problem.isGeographic());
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

  private static void checkRange(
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
