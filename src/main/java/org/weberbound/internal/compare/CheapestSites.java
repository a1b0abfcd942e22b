package org.weberbound.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

/** Serves each customer from its cheapest fixed site, which is optimal if no capacity binds. */
final class CheapestSites {
  private static final Statistics NO_SEARCH = new Statistics(Method.AUTO, Backend.JAVA, "", 0, 0);

  private final Problem problem;
  private final Metric metric;
  private final List<Location> places;
  private final double[][] points;

  private CheapestSites(Problem problem) {
    this.problem = problem;
    metric = new Metric(problem.distance());
    places = problem.facilities().stream().map(site -> site.anchor().orElseThrow()).toList();
    points = places.stream().map(at -> metric.embed(at.x(), at.y())).toArray(double[][]::new);
  }

  /** Returns the plan, unless it overloads a site or some customer has no link that is allowed. */
  static Optional<Result> plan(Problem problem) {
    return new CheapestSites(problem).plan();
  }

  private Optional<Result> plan() {
    List<List<Shipment>> bySite = new ArrayList<>();
    places.forEach(place -> bySite.add(new ArrayList<>()));
    double cost = 0;
    for (int j = 0; j < problem.customers().size(); j++) {
      Customer customer = problem.customers().get(j);
      if (customer.demand() > 0) {
        Location to = customer.location();
        int i = cheapest(j, metric.embed(to.x(), to.y()));
        if (i < 0) {
          return Optional.empty();
        }
        double distance = metric.distance(places.get(i).x(), places.get(i).y(), to.x(), to.y());
        cost += problem.unitCost(i, j) * customer.demand() * distance;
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
    for (int i = 0; i < points.length; i++) {
      double[] from = points[i];
      double length = metric.length(from[0] - to[0], from[1] - to[1], from[2] - to[2]);
      double cost = problem.unitCost(i, customer) * length;
      if (cost < least) {
        cheapest = i;
        least = cost;
      }
    }
    return cheapest;
  }
}
