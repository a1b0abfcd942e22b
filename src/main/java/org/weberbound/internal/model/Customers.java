package org.weberbound.internal.model;

import java.util.Arrays;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.geometry.Points;

/** The customers of an instance, all with positive demand. Nobody changes the arrays. */
public final class Customers {
  public final int count;

  /** The problem's own coordinates; longitudes on the sphere are from −180 to 180. */
  public final double[] x;

  public final double[] y;
  public final Points points;
  public final double[] demand;
  public final double totalDemand;

  /** Each customer's position in the problem's list. */
  public final int[] source;

  /** The longest straight distance that each may be served from, or nothing if none has a limit. */
  private final double[] reach;

  private final Box box;

  public Customers(
      Metric metric, double[] x, double[] y, double[] demand, int[] source, double[] reach) {
    this.reach = Arrays.stream(reach).anyMatch(Double::isFinite) ? reach : new double[0];
    count = x.length;
    this.x = x;
    this.y = y;
    this.demand = demand;
    this.source = source;
    points = new Points(metric, x, y);
    totalDemand = Arrays.stream(demand).sum();
    box = Box.around(x, y);
  }

  public boolean hasLimits() {
    return reach.length > 0;
  }

  /** Returns the longest straight distance that a customer may be served from, or infinity. */
  public double reach(int customer) {
    return reach.length > 0 ? reach[customer] : Double.POSITIVE_INFINITY;
  }

  /** Returns the least box that holds them all. */
  public Box box() {
    return box;
  }
}
