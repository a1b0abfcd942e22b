package org.weberbound.internal.model;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.weberbound.Customer;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.geometry.HilbertOrder;
import org.weberbound.internal.geometry.Metric;

/** Turns problems into instances. Stored searches rely on the order of customers and groups. */
public final class Instances {
  private Instances() {}

  /** Returns the problem's instance, which has no customers if nobody needs anything. */
  public static Instance of(Problem problem) {
    Metric metric = new Metric(problem.distance());
    Customers customers = customersOf(problem, metric);
    List<Facility> facilities = problem.facilities();
    int[] source =
        IntStream.range(0, facilities.size())
            .filter(i -> facilities.get(i).capacity() > 0)
            .toArray();
    Box box = customers.box();
    List<FacilityTerms> terms = new ArrayList<>();
    Map<DoubleBuffer, Integer> rows = new LinkedHashMap<>();
    for (int i = 0; i < source.length; i++) {
      Facility facility = facilities.get(source[i]);
      int costRow = 0;
      if (i == 0 || problem.hasCosts()) {
        double[] row = new double[customers.count];
        for (int j = 0; j < row.length; j++) {
          row[j] = problem.unitCost(source[i], customers.source[j]) + 0.0; // No negative zero.
        }
        int next = rows.size();
        costRow = rows.computeIfAbsent(DoubleBuffer.wrap(row), unused -> next);
      }
      terms.add(
          FacilityTerms.of(
              facility.capacity(), customers, costRow, regionOf(facility, metric, box)));
    }
    double[][] costRows = rows.keySet().stream().map(DoubleBuffer::array).toArray(double[][]::new);
    return new Instance(metric, customers, terms, costRows, source);
  }

  private static SiteRegion regionOf(Facility facility, Metric metric, Box customers) {
    if (facility.anchor().isEmpty()) {
      return FreeRegion.over(metric, customers);
    }
    Location at = facility.anchor().get();
    return facility.radius() == 0
        ? new FixedSite(xOf(metric, at), at.y())
        : new Ball(metric, xOf(metric, at), at.y(), facility.radius());
  }

  /** Returns the x that an instance uses for a location. */
  public static double xOf(Metric metric, Location location) {
    return metric.isSphere() && location.x() > 180 ? location.x() - 360 : location.x();
  }

  private static Customers customersOf(Problem problem, Metric metric) {
    List<Customer> all = problem.customers();
    int[] needy = IntStream.range(0, all.size()).filter(j -> all.get(j).demand() > 0).toArray();
    double[] x =
        Arrays.stream(needy).mapToDouble(j -> xOf(metric, all.get(j).location())).toArray();
    double[] y = Arrays.stream(needy).mapToDouble(j -> all.get(j).location().y()).toArray();
    int[] order = HilbertOrder.of(x, y);
    int[] source = Arrays.stream(order).map(k -> needy[k]).toArray();
    return new Customers(
        metric,
        Arrays.stream(order).mapToDouble(k -> x[k]).toArray(),
        Arrays.stream(order).mapToDouble(k -> y[k]).toArray(),
        Arrays.stream(source).mapToDouble(j -> all.get(j).demand()).toArray(),
        source);
  }
}
