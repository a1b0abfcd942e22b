package org.weberbound.internal.cells.node;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.model.Customers;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/**
 * How far each customer's price may have to move, as a multiple of the typical cost of a unit. A
 * remote customer, or one with a tiny share of the demand, needs far longer steps than the rest.
 */
public final class PriceScales {
  /** A price may always move as if this share of it were the typical cost of a unit. */
  private static final double OWN_SHARE = 0.2;

  private PriceScales() {}

  /**
   * Returns a share of what the plan's next facility would charge each customer, but no more than
   * makes the customer worth a whole facility, and no less than 1.
   */
  static double[] of(Instance instance, Plan plan) {
    Customers customers = instance.customers;
    double[] scale = new double[customers.count];
    Arrays.fill(scale, 1);
    double unitCost = plan.cost / customers.totalDemand;
    double[] spacing = spacings(instance.metric, plan);
    double[] site = {};
    int open = plan.openCount();
    for (int k = 0; k < plan.from.length && unitCost > 0; k++) {
      int i = plan.from[k];
      int j = plan.to[k];
      site = k > 0 && i == plan.from[k - 1] ? site : instance.metric.embed(plan.x[i], plan.y[i]);
      double next = rate(instance, i, j) * (instance.distance(site, j) / 2 + spacing[i] / 8);
      double worth = plan.cost / open / customers.demand[j];
      scale[j] = Math.max(scale[j], (next < worth ? next : worth) / unitCost);
    }
    return scale;
  }

  /**
   * Lets high prices move in proportion, so that they cross orders of magnitude in a few rounds.
   */
  public static double[] atPrices(double[] scale, double[] prices, double unitCost) {
    double[] raised = new double[scale.length];
    Arrays.setAll(raised, j -> Math.max(scale[j], OWN_SHARE * Math.abs(prices[j]) / unitCost));
    return raised;
  }

  /** Returns the facility's unit cost, or the least positive one of the others if that is more. */
  private static double rate(Instance instance, int facility, int customer) {
    double own = instance.costs(facility)[customer];
    double other = Double.POSITIVE_INFINITY;
    for (double[] row : instance.costRows) {
      other = row[customer] > 0 && row[customer] != own ? Math.min(other, row[customer]) : other;
    }
    return Double.isFinite(other) ? Math.max(own, other) : own;
  }

  /** Returns the distance from each site to the nearest other place with one. */
  private static double[] spacings(Metric metric, Plan plan) {
    Points sites = new Points(metric, plan.x, plan.y);
    double[] spacing = new double[plan.x.length];
    double[] apart = new double[spacing.length];
    for (int i = 0; i < spacing.length; i++) {
      metric.lengths(sites.x[i], sites.y[i], sites.z[i], sites, 0, apart.length, apart);
      spacing[i] =
          IntStream.range(0, apart.length)
              .filter(k -> plan.open[k] && apart[k] > 0)
              .mapToDouble(k -> apart[k])
              .min()
              .orElse(0);
    }
    return spacing;
  }
}
