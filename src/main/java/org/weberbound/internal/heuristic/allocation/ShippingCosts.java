package org.weberbound.internal.heuristic.allocation;

import java.util.Arrays;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.model.CostCeiling;
import org.weberbound.internal.model.CustomerBlocks;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Level;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.model.Slack;

/**
 * The cost of a unit on each link for fixed sites, computed on demand. Beyond the basic model it
 * holds inbound freight, handling and the service levels' prices, and a link that is not allowed
 * costs a fine.
 */
public final class ShippingCosts {
  private final Instance instance;
  private final Points sites;
  private final Points customers;

  /** By facility: what a unit costs before it leaves, or infinity if it is closed. */
  private final double[] atSite;

  private final int[] costRow;
  private final double[] servicePrice;
  private final double[] levelDistance;
  private final double fine;

  /** Prices the links of a basic instance. */
  public ShippingCosts(Instance instance, double[] x, double[] y) {
    this(instance, Layout.of(x, y, new double[0]), new double[0], 0);
  }

  /** Returns the costs behind a plan. */
  public static ShippingCosts of(Instance instance, Plan plan) {
    return new ShippingCosts(
        instance,
        Layout.of(plan),
        plan.servicePrice,
        instance.basic ? 0 : CostCeiling.of(instance).link());
  }

  /**
   * Prices the links of any instance.
   *
   * @param dearestLink no allowed link costs more, before the service levels' prices
   */
  public ShippingCosts(
      Instance instance, Layout layout, double[] servicePrice, double dearestLink) {
    this.instance = instance;
    this.servicePrice = servicePrice;
    sites = new Points(instance.metric, layout.x, layout.y);
    customers = instance.customers.points;
    levelDistance = instance.rules.levels().stream().mapToDouble(Level::distance).toArray();
    atSite = new double[layout.x.length];
    costRow = new int[atSite.length];
    Arrays.setAll(costRow, i -> instance.terms(i).costRow());
    for (int i = 0; i < atSite.length && !instance.basic; i++) {
      double[] site = {sites.x[i], sites.y[i], sites.z[i]};
      atSite[i] =
          layout.open[i]
              ? instance.inboundAndHandling(instance.terms(i), site)
              : Double.POSITIVE_INFINITY;
    }
    // No chain of transfers through all the facilities costs as much.
    fine = 2.0 * atSite.length * (dearestLink + Arrays.stream(servicePrice).sum());
  }

  public double of(int facility, int customer) {
    double distance = distance(facility, customer);
    return instance.basic
        ? times(instance.costRows[costRow[facility]][customer], distance)
        : withRules(facility, customer, distance);
  }

  double distance(int facility, int customer) {
    return instance.metric.length(
        customers.x[customer] - sites.x[facility],
        customers.y[customer] - sites.y[facility],
        customers.z[customer] - sites.z[facility]);
  }

  boolean isOpen(int facility) {
    return atSite[facility] < Double.POSITIVE_INFINITY;
  }

  /** Returns less than any link that is not allowed costs, and more than any other. */
  double fine() {
    return fine;
  }

  /** Returns a bit for each service level that a distance is too long for. */
  int farLevels(double distance) {
    int far = 0;
    for (int level = 0; level < levelDistance.length; level++) {
      far |= Slack.isWithin(distance, levelDistance[level]) ? 0 : 1 << level;
    }
    return far;
  }

  /** Writes for each facility less than a unit costs to anyone in a block. */
  void toBlock(CustomerBlocks blocks, int block, double[] out) {
    for (int i = 0; i < atSite.length; i++) {
      double unitCost = blocks.leastCost[costRow[i]][block];
      // A forbidden link may only be fined.
      out[i] =
          atSite[i]
              + (unitCost == Double.POSITIVE_INFINITY
                  ? 0
                  : unitCost * blocks.leastDistance(block, sites.x[i], sites.y[i], sites.z[i]));
    }
  }

  /** Writes the cost from a facility to each of a run of customers. */
  void fromFacility(int facility, int first, int count, double[] out) {
    for (int k = 0; k < count; k++) {
      out[k] = of(facility, first + k);
    }
  }

  /** Writes the cost from each facility to a customer. */
  void toCustomer(int customer, double[] out) {
    int count = instance.facilityCount;
    instance.metric.lengths(
        customers.x[customer], customers.y[customer], customers.z[customer], sites, 0, count, out);
    if (!instance.basic) {
      for (int i = 0; i < count; i++) {
        out[i] = withRules(i, customer, out[i]);
      }
    } else if (instance.costRows.length > 1 || instance.costRows[0][customer] != 1) {
      for (int i = 0; i < count; i++) {
        out[i] = times(instance.costs(i)[customer], out[i]);
      }
    }
  }

  private double withRules(int facility, int customer, double distance) {
    if (!isOpen(facility)) {
      return Double.POSITIVE_INFINITY;
    }
    double unitCost = instance.costs(facility)[customer];
    if (unitCost == Double.POSITIVE_INFINITY) {
      return 4 * fine;
    }
    double cost = unitCost * distance + atSite[facility];
    for (int level = 0; level < servicePrice.length; level++) {
      cost += Slack.isWithin(distance, levelDistance[level]) ? 0 : servicePrice[level];
    }
    double reach = instance.customers.reach(customer);
    return Slack.isWithin(distance, reach) ? cost : cost + fine * (3 - 2 * reach / distance);
  }

  /** A forbidden link stays forbidden at distance zero. */
  private static double times(double unitCost, double distance) {
    return unitCost == Double.POSITIVE_INFINITY ? unitCost : unitCost * distance;
  }
}
