package org.weberbound.internal.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.weberbound.Customer;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.internal.geometry.Metric;

/** The figures that follow from a plan, worked out once for all the files that show them. */
public final class PlanFigures {
  private static final double KM_PER_DEGREE = Math.toRadians(Metric.EARTH_KM);

  private final Problem problem;
  private final Result result;
  private final Metric metric;
  private final List<Delivery> deliveries;
  private final List<FacilityFigures> facilities = new ArrayList<>();
  private final int[] supplierCounts;

  public PlanFigures(Problem problem, Result result) {
    this.problem = problem;
    this.result = result;
    metric = new Metric(problem.distance());
    Map<String, Integer> facilityIndex = positions(result.sites(), Site::facility);
    Map<String, Integer> customerIndex = positions(problem.customers(), Customer::id);
    deliveries =
        result.shipments().stream()
            .map(shipment -> measure(shipment, facilityIndex, customerIndex))
            .toList();
    supplierCounts = new int[problem.customers().size()];
    for (Delivery delivery : deliveries) {
      supplierCounts[delivery.customer()]++;
    }
    Map<Integer, List<Delivery>> byFacility =
        deliveries.stream().collect(Collectors.groupingBy(Delivery::facility));
    for (int i = 0; i < result.sites().size(); i++) {
      facilities.add(summarize(i, byFacility.getOrDefault(i, List.of())));
    }
  }

  public Problem problem() {
    return problem;
  }

  public Result result() {
    return result;
  }

  /** Returns the shipments, in the result's order. */
  public List<Delivery> deliveries() {
    return deliveries;
  }

  /** Returns the facilities, in the problem's order. */
  public List<FacilityFigures> facilities() {
    return facilities;
  }

  /** Returns whether more than one facility serves the customer at this position. */
  public boolean isSplit(int customer) {
    return supplierCounts[customer] > 1;
  }

  private static <T> Map<String, Integer> positions(List<T> items, Function<T, String> id) {
    Map<String, Integer> positions = new HashMap<>();
    for (T item : items) {
      positions.put(id.apply(item), positions.size());
    }
    return positions;
  }

  private Delivery measure(
      Shipment shipment, Map<String, Integer> facilityIndex, Map<String, Integer> customerIndex) {
    int i = Objects.requireNonNull(facilityIndex.get(shipment.facility()), shipment.facility());
    int j = Objects.requireNonNull(customerIndex.get(shipment.customer()), shipment.customer());
    double distance = distance(result.sites().get(i), problem.customers().get(j));
    double cost = problem.unitCost(i, j) * shipment.amount() * distance;
    return new Delivery(i, j, shipment.amount(), distance, cost);
  }

  private FacilityFigures summarize(int facility, List<Delivery> own) {
    Site site = result.sites().get(facility);
    double amount = own.stream().mapToDouble(Delivery::amount).sum();
    double haul = own.stream().mapToDouble(one -> one.amount() * one.distance()).sum();
    Customer nearest = nearestCustomer(site);
    return new FacilityFigures(
        problem.facilities().get(facility),
        site,
        own.size(),
        own.stream().mapToDouble(Delivery::cost).sum(),
        own.isEmpty() ? Double.NaN : haul / amount,
        own.stream().mapToDouble(Delivery::distance).max().orElse(Double.NaN),
        nearest,
        distance(site, nearest));
  }

  private Customer nearestCustomer(Site site) {
    Customer nearest = problem.customers().get(0);
    double least = Double.POSITIVE_INFINITY;
    double band = Double.POSITIVE_INFINITY;
    for (Customer customer : problem.customers()) {
      // The difference in y alone rules most customers out, with no trigonometry or powers.
      if (Math.abs(customer.location().y() - site.location().y()) <= band) {
        double distance = distance(site, customer);
        if (distance < least) {
          nearest = customer;
          least = distance;
          band = metric.isSphere() ? distance / KM_PER_DEGREE : metric.reach(distance);
        }
      }
    }
    return nearest;
  }

  private double distance(Site site, Customer customer) {
    Location from = site.location();
    Location to = customer.location();
    return metric.distance(from.x(), from.y(), to.x(), to.y());
  }
}
