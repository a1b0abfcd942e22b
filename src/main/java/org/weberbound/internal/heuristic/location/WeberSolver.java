package org.weberbound.internal.heuristic.location;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.weberbound.Distance;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.model.Ball;
import org.weberbound.internal.model.Candidates;
import org.weberbound.internal.model.FixedSite;
import org.weberbound.internal.model.FreeRegion;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.SiteRegion;
import org.weberbound.internal.model.Supply;

/**
 * The best site for one facility and weighted customers. On the sphere, where the problem need not
 * be convex, the site is a local optimum. Its cost is an upper bound only. Not thread-safe.
 */
public final class WeberSolver {
  /** So many candidates around the best free site are tried. */
  private static final int CANDIDATES_TRIED = 12;

  private static final int RIM_SAMPLES = 24;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final Instance instance;
  private final Metric metric;
  private final WeightedCustomers load;
  private final WeberDescent descent;
  private final Tethers tethers;
  private final TetheredSearch tethered;

  public WeberSolver(Instance instance) {
    this.instance = instance;
    metric = instance.metric;
    load = new WeightedCustomers(instance);
    descent = new WeberDescent(metric, load);
    tethers = new Tethers(load);
    tethered = new TetheredSearch(load, tethers);
  }

  /** Forgets the customers added so far. */
  public void clear() {
    load.size = 0;
    tethers.size = 0;
  }

  /** Adds a customer with a finite weight, its amount times its unit cost. */
  public void add(int customer, double weight) {
    if (weight > 0) {
      load.add(customer, weight);
    }
  }

  /** Adds the suppliers that a facility at this site would draw an amount from. */
  public void addInbound(double amount, double x, double y) {
    Supply supply = instance.rules.supply();
    int only = supply.shared ? -1 : supply.cheapest(metric.embed(x, y));
    for (int s = 0; s < supply.count; s++) {
      add(instance.customers.count + s, supply.shared || s == only ? amount * supply.rate[s] : 0);
    }
  }

  /**
   * Keeps the site within a distance of a customer as far as that can be done. The distance may be
   * infinite.
   */
  public void tether(int customer, double reach) {
    if (reach < Double.POSITIVE_INFINITY) {
      tethers.add(customer, reach);
    }
  }

  /** Returns by how much in all a site is too far from the customers that it is tethered to. */
  public double excess(double x, double y) {
    return tethers.excess(metric.embed(x, y));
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
    return solve(region, Box.EVERYWHERE, place -> true, new double[] {x, y}, tolerance);
  }

  /**
   * As {@link #solve(SiteRegion, double, double, double)}, from an allowed start. A box that holds
   * the start limits the candidates and the search among tethers, and is otherwise for the caller
   * to enforce.
   *
   * @param vacant which of the candidates' places may be taken
   */
  public double[] solve(
      SiteRegion region, Box within, IntPredicate vacant, double[] start, double tolerance) {
    if (region instanceof Candidates candidates) {
      double[] free =
          solve(new FreeRegion(within), within, vacant, start, Math.max(tolerance, 1e-3));
      return bestCandidate(
          candidates,
          candidates.nearest(within, free[0], free[1], CANDIDATES_TRIED, vacant),
          start);
    }
    double[] site = solveUntethered(region, start[0], start[1], tolerance);
    return tethers.size == 0
            || region instanceof FixedSite
            || (within.contains(site[0], site[1]) && excess(site[0], site[1]) == 0)
        ? site
        : tethered.from(start, region, within, tolerance);
  }

  private double[] bestCandidate(Candidates candidates, int[] places, double[] start) {
    double[] best = start;
    double leastExcess = excess(start[0], start[1]);
    double leastCost = cost(start[0], start[1]);
    for (int place : places) {
      double[] site = metric.embed(candidates.x[place], candidates.y[place]);
      double excess = tethers.excess(site);
      double cost = load.cost(site);
      if (excess < leastExcess || (excess == leastExcess && cost < leastCost)) {
        best = new double[] {candidates.x[place], candidates.y[place]};
        leastExcess = excess;
        leastCost = cost;
      }
    }
    return best;
  }

  private double[] solveUntethered(SiteRegion region, double x, double y, double tolerance) {
    if (region instanceof FixedSite || load.size == 0) {
      return region.pullIn(x, y);
    }
    double[] free = solveFree(x, y, tolerance);
    return region instanceof Ball ball && !ball.allows(free[0], free[1])
        ? solveOnRim(ball, tolerance)
        : free;
  }

  private double[] solveFree(double x, double y, double tolerance) {
    Points points = load.points;
    if (metric.kind() == Distance.Kind.MANHATTAN) {
      return new double[] {median(points.x), median(points.y)};
    }
    if (metric.kind() == Distance.Kind.SQUARED) {
      return new double[] {mean(points.x), mean(points.y)};
    }
    double[] site = descent.from(metric.embed(x, y), tolerance);
    int nearest = descent.nearestCustomer();
    return load.distance(site, nearest) == 0
        ? new double[] {load.x[nearest], load.y[nearest]}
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
