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
import org.weberbound.CostParts;
import org.weberbound.Customer;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Site;

/**
 * The figures that follow from a plan, worked out once for all the files that show them. Facilities
 * and customers are known by their positions in the problem.
 */
public final class PlanFigures {
  private final Problem problem;
  private final Result result;
  private final InputDetails details;
  private final Tariff tariff;
  private final List<Delivery> deliveries;
  private final List<FacilityFigures> facilities = new ArrayList<>();
  private final List<SupplierFlow> supplierFlows = new ArrayList<>();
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
    tariff = new Tariff(problem);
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

  /** Returns the facilities that are open, in the problem's order. */
  public List<FacilityFigures> openFacilities() {
    return facilities.stream().filter(FacilityFigures::open).toList();
  }

  /** Returns what the facilities draw from the suppliers, by facility and then by supplier. */
  public List<SupplierFlow> supplierFlows() {
    return supplierFlows;
  }

  /** Returns the sums of the facilities' costs. */
  public CostParts costParts() {
    return CostParts.of(
        sum(CostPart.OUTBOUND), sum(CostPart.INBOUND), sum(CostPart.FIXED), sum(CostPart.HANDLING));
  }

  public Tariff tariff() {
    return tariff;
  }

  public String supplierId(int supplier) {
    return problem.suppliers().get(supplier).id();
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

  private double sum(CostPart part) {
    return facilities.stream().mapToDouble(one -> part.of(one.costs())).sum();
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
    double distance = tariff.travelled(result.sites().get(i).location(), place(j));
    double cost = tariff.rate(i, j) * shipment.amount() * distance;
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
    Facility terms = problem.facilities().get(facility);
    boolean open = result.isOpen(terms.id());
    Site stated = result.sites().get(facility);
    Site site =
        open ? stated : new Site(terms.id(), terms.anchor().orElse(stated.location()), 0, 0);
    double amount = own.stream().mapToDouble(Delivery::amount).sum();
    double haul = own.stream().mapToDouble(one -> one.amount() * one.distance()).sum();
    List<SupplierFlow> inbound = tariff.inbound(facility, site.location(), amount);
    supplierFlows.addAll(inbound);
    int nearest = nearestCustomer(site, ys);
    boolean onMap = problem.isGeographic() && (open || terms.anchor().isPresent());
    return new FacilityFigures(
        terms,
        site,
        open,
        result.candidate(terms.id()).filter(unused -> open),
        own.size(),
        CostParts.of(
            own.stream().mapToDouble(Delivery::cost).sum(),
            inbound.stream().mapToDouble(SupplierFlow::cost).sum(),
            open ? terms.fixedCost() : 0,
            terms.handlingCost() * amount),
        own.isEmpty() ? Double.NaN : haul / amount,
        own.stream().mapToDouble(Delivery::distance).max().orElse(Double.NaN),
        nearest,
        tariff.travelled(site.location(), place(nearest)),
        onMap ? Gazetteer.nearest(site.location()) : Optional.empty());
  }

  private int nearestCustomer(Site site, double[] ys) {
    int nearest = 0;
    double y = site.location().y();
    double least = Double.POSITIVE_INFINITY;
    double band = Double.POSITIVE_INFINITY;
    for (int j = 0; j < ys.length; j++) {
      // The difference in y alone rules most customers out, with no trigonometry or powers.
      if (Math.abs(ys[j] - y) <= band) {
        double distance = tariff.straight(site.location(), place(j));
        if (distance < least) {
          nearest = j;
          least = distance;
          band = tariff.reach(distance);
        }
      }
    }
    return nearest;
  }

  private Location place(int customer) {
    return problem.customers().get(customer).location();
  }
}
