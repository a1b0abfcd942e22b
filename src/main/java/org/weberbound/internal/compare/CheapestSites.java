package org.weberbound.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weberbound.Backend;
import org.weberbound.Customer;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Method;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.Statistics;
import org.weberbound.Status;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.output.RuleAudit;
import org.weberbound.internal.output.SupplierFlow;
import org.weberbound.internal.output.Tariff;

/**
 * Serves each customer from its cheapest fixed site, which is optimal if no capacity or other rule
 * binds.
 */
final class CheapestSites {
  private static final Statistics NO_SEARCH = new Statistics(Method.AUTO, Backend.JAVA, "", 0, 0);

  private final Problem problem;
  private final Metric metric;
  private final Tariff tariff;
  private final List<Location> places;
  private final double[] perUnit;
  private final double[][] points;

  private CheapestSites(Problem problem) {
    this.problem = problem;
    metric = new Metric(problem.distance());
    places = problem.facilities().stream().map(site -> site.anchor().orElseThrow()).toList();
    points = places.stream().map(at -> metric.embed(at.x(), at.y())).toArray(double[][]::new);
    tariff = new Tariff(problem);
    perUnit = IntStream.range(0, points.length).mapToDouble(this::costPerUnit).toArray();
  }

  /**
   * Returns the plan, unless it overloads a site or some customer has no link that is allowed and
   * short enough. Service levels and minimum loads are left to the caller.
   */
  static Optional<Result> plan(Problem problem) {
    return new CheapestSites(problem).plan();
  }

  /** Returns what a site pays to get a unit and to handle it. */
  private double costPerUnit(int site) {
    return problem.facilities().get(site).handlingCost()
        + tariff.inbound(site, places.get(site), 1).stream().mapToDouble(SupplierFlow::cost).sum();
  }

  private Optional<Result> plan() {
    List<List<Shipment>> bySite = new ArrayList<>();
    places.forEach(place -> bySite.add(new ArrayList<>()));
    double cost = problem.facilities().stream().mapToDouble(Facility::fixedCost).sum();
    for (int j = 0; j < problem.customers().size(); j++) {
      Customer customer = problem.customers().get(j);
      if (customer.demand() > 0) {
        Location to = customer.location();
        int i = cheapest(j, metric.embed(to.x(), to.y()));
        if (i < 0) {
          return Optional.empty();
        }
        double distance = tariff.travelled(places.get(i), to);
        cost += tariff.rate(i, j) * customer.demand() * distance + perUnit[i] * customer.demand();
        String site = problem.facilities().get(i).id();
        bySite.get(i).add(new Shipment(site, customer.id(), customer.demand()));
      }
    }
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      Facility facility = problem.facilities().get(i);
      double load = bySite.get(i).stream().mapToDouble(Shipment::amount).sum();
      if (load > facility.capacity()) {
        return Optional.empty();
      }
      sites.add(new Site(facility.id(), places.get(i), load, 0));
    }
    List<Shipment> shipments = bySite.stream().flatMap(List::stream).toList();
    return Optional.of(
        new Result(Status.OPTIMAL, cost, cost, sites, shipments, NO_SEARCH, List.of()));
  }

  /** A forbidden link costs infinity, or NaN at no distance, and neither is less than anything. */
  private int cheapest(int customer, double[] to) {
    int cheapest = -1;
    double least = Double.POSITIVE_INFINITY;
    double limit = problem.maxDistance(customer);
    for (int i = 0; i < points.length; i++) {
      double[] from = points[i];
      double length =
          tariff.travelled(metric.length(from[0] - to[0], from[1] - to[1], from[2] - to[2]));
      double cost = tariff.rate(i, customer) * length + perUnit[i];
      if (cost < least && RuleAudit.isWithin(length, limit)) {
        cheapest = i;
        least = cost;
      }
    }
    return cheapest;
  }
}
