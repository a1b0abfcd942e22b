package org.weberbound.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.weberbound.Customer;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.internal.geometry.Metric;

/**
 * The figures that follow from a plan, worked out once for all the files that show them. Facilities
 * and customers are known by their positions in the problem.
 */
public final class PlanFigures {
  private final Problem problem;
  private final Result result;
  private final InputDetails details;
  private final Metric metric;
  private final List<Delivery> deliveries;
  private final List<FacilityFigures> facilities = new ArrayList<>();
  private final int[] supplierCounts;
  private final int[] mainSuppliers;
  private final double[] hauls;
  private final double[] costs;

  public PlanFigures(Problem problem, Result result) {
    this(problem, result, InputDetails.NONE);
  }

  public PlanFigures(Problem problem, Result result, InputDetails details) {
    this.problem = problem;
    this.result = result;
    this.details = details;
    metric = new Metric(problem.distance());
    Map<String, Integer> facilityIndex = positions(result.sites(), Site::facility);
    Map<String, Integer> customerIndex = positions(problem.customers(), Customer::id);
    deliveries =
        result.shipments().stream()
            .map(shipment -> measure(shipment, facilityIndex, customerIndex))
            .toList();
    int customers = problem.customers().size();
    supplierCounts = new int[customers];
    mainSuppliers = new int[customers];
    hauls = new double[customers];
    costs = new double[customers];
    addUpByCustomer();
    Map<Integer, List<Delivery>> byFacility =
        deliveries.stream().collect(Collectors.groupingBy(Delivery::facility));
    double[] ys = problem.customers().stream().mapToDouble(one -> one.location().y()).toArray();
    for (int i = 0; i < result.sites().size(); i++) {
      facilities.add(summarize(i, byFacility.getOrDefault(i, List.of()), ys));
    }
  }

  public Problem problem() {
    return problem;
  }

  public Result result() {
    return result;
  }

  public InputDetails details() {
    return details;
  }

  /** Returns the shipments, in the result's order. */
  public List<Delivery> deliveries() {
    return deliveries;
  }

  /** Returns the facilities, in the problem's order. */
  public List<FacilityFigures> facilities() {
    return facilities;
  }

  public String facilityId(int facility) {
    return problem.facilities().get(facility).id();
  }

  public String customerId(int customer) {
    return problem.customers().get(customer).id();
  }

  public double demand(int customer) {
    return problem.customers().get(customer).demand();
  }

  public double totalDemand() {
    return problem.customers().stream().mapToDouble(Customer::demand).sum();
  }

  public int supplierCount(int customer) {
    return supplierCounts[customer];
  }

  public boolean isSplit(int customer) {
    return supplierCounts[customer] > 1;
  }

  /** Returns the facility that sends a customer the most, or −1 if none sends it anything. */
  public int mainSupplier(int customer) {
    return mainSuppliers[customer];
  }

  /** Returns the sum of amount times distance over a customer's shipments. */
  public double haul(int customer) {
    return hauls[customer];
  }

  /** Returns the cost of a customer's shipments. */
  public double cost(int customer) {
    return costs[customer];
  }

  /** Returns the distance that a unit of demand travels on average; NaN if there is none. */
  public double meanDistance() {
    return Arrays.stream(hauls).sum() / totalDemand();
  }

  /** Returns the length of the longest shipment; NaN if there is none. */
  public double longestDistance() {
    return deliveries.stream().mapToDouble(Delivery::distance).max().orElse(Double.NaN);
  }

  /** Returns the problem's distance between two places. */
  public double distance(Location from, Location to) {
    return metric.distance(from.x(), from.y(), to.x(), to.y());
  }

  private static <T> Map<String, Integer> positions(List<T> items, Function<T, String> id) {
    Map<String, Integer> positions = new HashMap<>(2 * items.size());
    for (T item : items) {
      positions.put(id.apply(item), positions.size());
    }
    return positions;
  }

  private Delivery measure(
      Shipment shipment, Map<String, Integer> facilityIndex, Map<String, Integer> customerIndex) {
    int i = Objects.requireNonNull(facilityIndex.get(shipment.facility()), shipment.facility());
    int j = Objects.requireNonNull(customerIndex.get(shipment.customer()), shipment.customer());
    double distance = distance(result.sites().get(i), j);
    double cost = problem.unitCost(i, j) * shipment.amount() * distance;
    return new Delivery(i, j, shipment.amount(), distance, cost);
  }

  private void addUpByCustomer() {
    Arrays.fill(mainSuppliers, -1);
    double[] largest = new double[mainSuppliers.length];
    for (Delivery delivery : deliveries) {
      int j = delivery.customer();
      supplierCounts[j]++;
      hauls[j] += delivery.amount() * delivery.distance();
      costs[j] += delivery.cost();
      if (delivery.amount() >= largest[j]) {
        largest[j] = delivery.amount();
        mainSuppliers[j] = delivery.facility();
      }
    }
  }

  private FacilityFigures summarize(int facility, List<Delivery> own, double[] ys) {
    Site site = result.sites().get(facility);
    double amount = own.stream().mapToDouble(Delivery::amount).sum();
    double haul = own.stream().mapToDouble(one -> one.amount() * one.distance()).sum();
    int nearest = nearestCustomer(site, ys);
    return new FacilityFigures(
        problem.facilities().get(facility),
        site,
        own.size(),
        own.stream().mapToDouble(Delivery::cost).sum(),
        own.isEmpty() ? Double.NaN : haul / amount,
        own.stream().mapToDouble(Delivery::distance).max().orElse(Double.NaN),
        nearest,
        distance(site, nearest),
        problem.isGeographic() ? Gazetteer.nearest(site.location()) : Optional.empty());
  }

  private int nearestCustomer(Site site, double[] ys) {
    int nearest = 0;
    double y = site.location().y();
    double least = Double.POSITIVE_INFINITY;
    double band = Double.POSITIVE_INFINITY;
    for (int j = 0; j < ys.length; j++) {
      // The difference in y alone rules most customers out, with no trigonometry or powers.
      if (Math.abs(ys[j] - y) <= band) {
        double distance = distance(site, j);
        if (distance < least) {
          nearest = j;
          least = distance;
          band = metric.reach(distance);
        }
      }
    }
    return nearest;
  }

  private double distance(Site site, int customer) {
    return distance(site.location(), problem.customers().get(customer).location());
  }
}
