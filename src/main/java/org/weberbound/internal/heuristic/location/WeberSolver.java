package org.weberbound.internal.heuristic.location;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.weberbound.Distance;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.model.Ball;
import org.weberbound.internal.model.FixedSite;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.SiteRegion;

/**
 * The best site for one facility and weighted customers. On the sphere, where the problem need not
 * be convex, the site is a local optimum. Its cost is an upper bound only. Not thread-safe.
 */
public final class WeberSolver {
  private static final int RIM_SAMPLES = 24;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final Instance instance;
  private final Metric metric;
  private final WeightedCustomers load;
  private final WeberDescent descent;

  public WeberSolver(Instance instance) {
    this.instance = instance;
    metric = instance.metric;
    load = new WeightedCustomers(instance);
    descent = new WeberDescent(metric, load);
  }

  /** Forgets the customers added so far. */
  public void clear() {
    load.size = 0;
  }

  /** Adds a customer with a finite weight, its amount times its unit cost. */
  public void add(int customer, double weight) {
    if (weight > 0) {
      load.add(customer, weight);
    }
  }

  /** Returns the weighted sum of distances from a site. */
  public double cost(double x, double y) {
    return load.cost(metric.embed(x, y));
  }

  /** Returns the effort so far, in rough nanoseconds. */
  public long work() {
    return load.work;
  }

  /**
   * Returns x and y of the best site in a region, which is exactly a customer's place when that is
   * optimal.
   *
   * @param x where to start
   * @param y where to start
   * @param tolerance the relative error in the cost at which to stop
   */
  public double[] solve(SiteRegion region, double x, double y, double tolerance) {
    if (region instanceof FixedSite || load.size == 0) {
      return region.pullIn(x, y);
    }
    double[] free = solveFree(x, y, tolerance);
    return region instanceof Ball ball && !ball.allows(free[0], free[1])
        ? solveOnRim(ball, tolerance)
        : free;
  }

  private double[] solveFree(double x, double y, double tolerance) {
    Points points = instance.customers.points;
    if (metric.kind() == Distance.Kind.MANHATTAN) {
      return new double[] {median(points.x), median(points.y)};
    }
    if (metric.kind() == Distance.Kind.SQUARED) {
      return new double[] {mean(points.x), mean(points.y)};
    }
    double[] site = descent.from(metric.embed(x, y), tolerance);
    int nearest = descent.nearestCustomer();
    return instance.distance(site, nearest) == 0
        ? new double[] {instance.customers.x[nearest], instance.customers.y[nearest]}
        : metric.place(site[0], site[1], site[2]);
  }

  /** Averages offsets, so that customers in one place give exactly that place. */
  private double mean(double[] coordinate) {
    double origin = coordinate[load.customer[0]];
    double sum = 0;
    double total = 0;
    for (int k = 0; k < load.size; k++) {
      sum += load.weight[k] * (coordinate[load.customer[k]] - origin);
      total += load.weight[k];
    }
    load.work += 2L * load.size;
    return origin + sum / total;
  }

  private double median(double[] coordinate) {
    Integer[] order = IntStream.range(0, load.size).boxed().toArray(Integer[]::new);
    Arrays.sort(order, Comparator.comparingDouble(k -> coordinate[load.customer[k]]));
    double remaining = Arrays.stream(load.weight, 0, load.size).sum() / 2;
    int at = 0;
    while (at < load.size - 1 && remaining > load.weight[order[at]]) {
      remaining -= load.weight[order[at++]];
    }
    load.work += 80L * load.size;
    return coordinate[load.customer[order[at]]];
  }

  /** With the free optimum out of reach, the best site is on the rim: search it by bearing. */
  private double[] solveOnRim(Ball region, double tolerance) {
    double spacing = 2 * Math.PI / RIM_SAMPLES;
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int sample = 0; sample < RIM_SAMPLES; sample++) {
      double cost = rimCost(region, sample * spacing);
      if (cost < least) {
        least = cost;
        best = sample * spacing;
      }
    }
    double low = best - spacing;
    double high = best + spacing;
    while (high - low > Math.max(tolerance, 1e-13)) {
      double left = high - GOLDEN * (high - low);
      double right = low + GOLDEN * (high - low);
      if (rimCost(region, left) < rimCost(region, right)) {
        high = right;
      } else {
        low = left;
      }
    }
    double[] site = rimPlace(region, rimCost(region, low) <= least ? low : best);
    return region.pullIn(site[0], site[1]);
  }

  private double rimCost(Ball region, double bearing) {
    double[] place = rimPlace(region, bearing);
    return cost(place[0], place[1]);
  }

  private double[] rimPlace(Ball region, double bearing) {
    double east = Math.cos(bearing);
    double north = Math.sin(bearing);
    if (!metric.isSphere()) {
      double scale = metric.reach(region.radius() / metric.length(east, north, 0));
      return new double[] {region.x() + scale * east, region.y() + scale * north};
    }
    double tangent = Math.sin(region.radius() / Metric.EARTH_KM);
    double[] anchor = metric.embed(region.x(), region.y());
    double[] rim =
        new TangentFrame(metric, anchor)
            .offset(Math.cos(region.radius() / Metric.EARTH_KM), tangent * east, tangent * north);
    return metric.place(rim[0], rim[1], rim[2]);
  }
}
