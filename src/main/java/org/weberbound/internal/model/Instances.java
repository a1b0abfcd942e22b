package org.weberbound.internal.model;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.weberbound.CandidateSite;
import org.weberbound.Customer;
import org.weberbound.Facility;
import org.weberbound.InboundSupplier;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.geometry.HilbertOrder;
import org.weberbound.internal.geometry.Metric;

/** Turns problems into instances. Stored searches rely on the order of customers and groups. */
public final class Instances {
  private final Problem problem;
  private final Metric metric;

  /** The distance travelled, in the problem's unit, for each straight unit of the metric. */
  private final double travelled;

  private final Customers customers;

  /** With single sourcing and whole demands, what every load is a multiple of; else 0. */
  private final double lot;

  private Instances(Problem problem) {
    this.problem = problem;
    metric = new Metric(problem.distance());
    travelled = problem.circuity() / problem.unit().kilometres();
    customers = customers();
    lot = problem.isSingleSource() ? commonDivisor(customers.demand) : 0;
  }

  /** Returns the problem's instance, which has no customers if nobody needs anything. */
  public static Instance of(Problem problem) {
    return new Instances(problem).instance();
  }

  /** Returns the x that an instance uses for a location. */
  public static double xOf(Metric metric, Location location) {
    return metric.isSphere() && location.x() > 180 ? location.x() - 360 : location.x();
  }

  private Instance instance() {
    List<Facility> facilities = problem.facilities();
    // Beyond the basic model, one that ships nothing may still cost, count or take a candidate.
    boolean basic = problem.isBasic();
    int[] source =
        IntStream.range(0, facilities.size())
            .filter(i -> !basic || facilities.get(i).capacity() > 0)
            .toArray();
    NetworkRules rules = rules();
    SiteRegion unanchored =
        Objects.requireNonNullElseGet(rules.candidates(), () -> anywhere(rules.supply()));
    List<FacilityTerms> terms = new ArrayList<>();
    Map<DoubleBuffer, Integer> rows = new LinkedHashMap<>();
    Map<Double, Integer> rowByLargest = new HashMap<>();
    double largestDemand = Arrays.stream(customers.demand).max().orElse(0);
    for (int i : source) {
      Facility facility = facilities.get(i);
      double capacity = inLots(facility.capacity(), 1);
      double fitting =
          capacity == 0 || problem.isSingleSource()
              ? Math.min(largestDemand, capacity * (1 + Slack.BOUND))
              : largestDemand;
      if (problem.hasCosts() || !rowByLargest.containsKey(fitting)) {
        int next = rows.size();
        rowByLargest.put(
            fitting,
            rows.computeIfAbsent(DoubleBuffer.wrap(unitCosts(i, fitting)), unused -> next));
      }
      Operation operation =
          new Operation(
              facility.isOptional(),
              facility.fixedCost() + 0.0,
              facility.handlingCost() + 0.0,
              inLots(facility.minLoad(), -1) + 0.0);
      // Its links are all forbidden, so it needs no capacity, and none of 0 upsets the scales.
      terms.add(
          FacilityTerms.of(
              capacity > 0 ? capacity : Facility.UNLIMITED,
              customers,
              rowByLargest.getOrDefault(fitting, 0),
              regionOf(facility, unanchored),
              operation));
    }
    double[][] costRows = rows.keySet().stream().map(DoubleBuffer::array).toArray(double[][]::new);
    return new Instance(metric, customers, terms, costRows, source, rules);
  }

  /** Returns a facility's row, without the customers that need more than it can ever give one. */
  private double[] unitCosts(int facility, double fitting) {
    double[] row = new double[customers.count];
    for (int j = 0; j < row.length; j++) {
      int listed = customers.source[j];
      double cost = problem.unitCost(facility, listed);
      row[j] =
          cost == Problem.FORBIDDEN || customers.demand[j] > fitting
              ? Problem.FORBIDDEN
              : cost * (problem.rate() * problem.customerTerms(listed).rate() * travelled)
                  + 0.0; // No negative zero.
    }
    return row;
  }

  /** Rounds a limit on a load to whole lots: down for the sign 1, and up for −1. */
  private double inLots(double limit, int sign) {
    return lot == 0 || limit > customers.totalDemand
        ? limit
        : sign * lot * Math.floor(sign * limit / lot);
  }

  private static double commonDivisor(double[] demands) {
    long divisor = 0;
    for (double demand : demands) {
      if (demand != Math.rint(demand) || demand > Integer.MAX_VALUE) {
        return 0;
      }
      for (long other = (long) demand; other != 0; ) {
        long rest = divisor % other;
        divisor = other;
        other = rest;
      }
    }
    return (double) divisor;
  }

  private SiteRegion anywhere(Supply supply) {
    Box box = customers.box();
    for (int s = 0; s < supply.count; s++) {
      box = box.hull(Box.covering(supply.x[s], supply.x[s], supply.y[s], supply.y[s]));
    }
    return FreeRegion.over(metric, box);
  }

  private SiteRegion regionOf(Facility facility, SiteRegion unanchored) {
    if (facility.anchor().isEmpty()) {
      return unanchored;
    }
    Location at = facility.anchor().get();
    return facility.radius() == 0
        ? new FixedSite(xOf(metric, at), at.y())
        : new Ball(
            metric, xOf(metric, at), at.y(), facility.radius() * problem.unit().kilometres());
  }

  private NetworkRules rules() {
    List<Facility> facilities = problem.facilities();
    long required = facilities.stream().filter(facility -> !facility.isOptional()).count();
    boolean onCandidates =
        !problem.candidates().isEmpty()
            && facilities.stream().anyMatch(facility -> facility.anchor().isEmpty());
    return new NetworkRules(
        supply(),
        problem.serviceLevels().stream()
            .map(
                level ->
                    new Level(
                        level.distance() / travelled, (1 - level.share()) * customers.totalDemand))
            .toList(),
        problem.isSingleSource(),
        problem.minOpen() > required ? problem.minOpen() : 0,
        problem.maxOpen() < facilities.size() ? problem.maxOpen() : Integer.MAX_VALUE,
        onCandidates
            ? new Candidates(
                metric,
                problem.candidates().stream()
                    .map(CandidateSite::location)
                    .map(at -> new Location(xOf(metric, at), at.y()))
                    .toList())
            : null);
  }

  private Supply supply() {
    List<InboundSupplier> all = problem.suppliers();
    boolean shared = all.stream().allMatch(supplier -> supplier.share().isPresent());
    double shares =
        shared ? all.stream().mapToDouble(supplier -> supplier.share().orElse(1)).sum() : 1;
    return new Supply(
        metric,
        all.stream().mapToDouble(supplier -> xOf(metric, supplier.location())).toArray(),
        all.stream().mapToDouble(supplier -> supplier.location().y()).toArray(),
        all.stream()
            .mapToDouble(
                supplier -> supplier.rate() * travelled * (supplier.share().orElse(1) / shares))
            .toArray(),
        shared);
  }

  private Customers customers() {
    List<Customer> all = problem.customers();
    int[] needy = IntStream.range(0, all.size()).filter(j -> all.get(j).demand() > 0).toArray();
    // The customers' objects are read in their own order, which spares a cache miss for each.
    double[] x = new double[needy.length];
    double[] y = new double[needy.length];
    double[] demand = new double[needy.length];
    double[] reach = new double[needy.length];
    for (int k = 0; k < needy.length; k++) {
      Customer customer = all.get(needy[k]);
      x[k] = xOf(metric, customer.location());
      y[k] = customer.location().y();
      demand[k] = customer.demand();
      reach[k] = problem.maxDistance(needy[k]) / travelled;
    }
    int[] order = HilbertOrder.of(x, y);
    int[] source = new int[order.length];
    Arrays.setAll(source, k -> needy[order[k]]);
    return new Customers(
        metric,
        Instance.pick(x, order),
        Instance.pick(y, order),
        Instance.pick(demand, order),
        source,
        Instance.pick(reach, order));
  }
}
