package org.weberbound.internal.model;

import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.geometry.Points;

/** The suppliers, and what it costs to bring a unit from them. Nobody changes the arrays. */
public final class Supply {
  public final int count;
  public final double[] x;
  public final double[] y;
  public final Points points;

  /** The cost of a unit of load over a straight unit of distance, with the share in it. */
  public final double[] rate;

  /** Whether a facility draws from all, and not just from the cheapest. */
  public final boolean shared;

  private final Metric metric;

  public Supply(Metric metric, double[] x, double[] y, double[] rate, boolean shared) {
    this.metric = metric;
    this.x = x;
    this.y = y;
    this.rate = rate;
    this.shared = shared;
    count = x.length;
    points = new Points(metric, x, y);
  }

  public static Supply none(Metric metric) {
    return new Supply(metric, new double[0], new double[0], new double[0], true);
  }

  /** Returns what it costs to bring one unit to an embedded site. */
  public double unitCost(double[] site) {
    if (!shared) {
      return leg(cheapest(site), site);
    }
    double sum = 0;
    for (int s = 0; s < count; s++) {
      sum += leg(s, site);
    }
    return sum;
  }

  /** Returns the supplier that is cheapest for an embedded site. */
  public int cheapest(double[] site) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int s = 0; s < count; s++) {
      double cost = leg(s, site);
      if (cost < least) {
        least = cost;
        best = s;
      }
    }
    return best;
  }

  private double leg(int supplier, double[] site) {
    return rate[supplier]
        * metric.length(
            site[0] - points.x[supplier],
            site[1] - points.y[supplier],
            site[2] - points.z[supplier]);
  }
}
