package org.weberbound.internal.heuristic.allocation;

import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.model.Instance;

/** The cost of a unit on each link for fixed sites, computed on demand. */
public final class ShippingCosts {
  private final Instance instance;
  private final Points sites;
  private final Points customers;

  public ShippingCosts(Instance instance, double[] x, double[] y) {
    this.instance = instance;
    sites = new Points(instance.metric, x, y);
    customers = instance.customers.points;
  }

  public double of(int facility, int customer) {
    double distance =
        instance.metric.length(
            customers.x[customer] - sites.x[facility],
            customers.y[customer] - sites.y[facility],
            customers.z[customer] - sites.z[facility]);
    return times(instance.costs(facility)[customer], distance);
  }

  /** Writes the cost from each facility to a customer. */
  void toCustomer(int customer, double[] out) {
    int count = instance.facilityCount;
    instance.metric.lengths(
        customers.x[customer], customers.y[customer], customers.z[customer], sites, 0, count, out);
    if (instance.costRows.length > 1 || instance.costRows[0][customer] != 1) {
      for (int i = 0; i < count; i++) {
        out[i] = times(instance.costs(i)[customer], out[i]);
      }
    }
  }

  /** A forbidden link stays forbidden at distance zero. */
  private static double times(double unitCost, double distance) {
    return unitCost == Double.POSITIVE_INFINITY ? unitCost : unitCost * distance;
  }
}
