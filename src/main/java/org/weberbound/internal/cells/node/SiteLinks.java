package org.weberbound.internal.cells.node;

import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Slack;

/**
 * What a unit costs on each link of one site, from supplier to customer, with the service levels'
 * prices.
 */
public final class SiteLinks {
  /** The embedded site. */
  public final double[] at;

  public final int costRow;
  public final double[] unitCost;
  public final double inboundAndHandling;

  private final NodeInstance nodeInstance;
  private final Instance instance;
  private final double[] servicePrice;
  private final double lenience;

  public SiteLinks(NodeInstance nodeInstance, TrialSite site, double[] servicePrice) {
    this(nodeInstance, site, servicePrice, 0);
  }

  /** Pretends that limits and service levels reach farther by a distance. */
  public SiteLinks(
      NodeInstance nodeInstance, TrialSite site, double[] servicePrice, double lenience) {
    this.nodeInstance = nodeInstance;
    instance = nodeInstance.instance;
    this.servicePrice = servicePrice;
    this.lenience = lenience;
    at = instance.metric.embed(site.x(), site.y());
    costRow = nodeInstance.costRow(site.group(), site.x(), site.y());
    unitCost = instance.costRows[costRow];
    inboundAndHandling =
        instance.basic
            ? 0
            : instance.inboundAndHandling(instance.groups().get(site.group()).terms(), at);
  }

  public double distance(int customer) {
    return instance.distance(at, customer);
  }

  public double cost(int customer) {
    return cost(customer, distance(customer));
  }

  /** Returns the cost to a customer at this distance, or infinity if the link is not allowed. */
  public double cost(int customer, double distance) {
    if (unitCost[customer] == Double.POSITIVE_INFINITY
        || !isWithin(distance, instance.customers.reach(customer))) {
      return Double.POSITIVE_INFINITY;
    }
    return unitCost[customer] * distance + inboundAndHandling + serviceCharge(customer, distance);
  }

  /** Returns the part of a unit's cost that the service levels' prices make. */
  public double serviceCharge(int customer, double distance) {
    double sum = 0;
    for (int level = 0; level < servicePrice.length; level++) {
      sum += isNear(customer, distance, level) ? 0 : servicePrice[level];
    }
    return sum;
  }

  public boolean isNear(int customer, double distance, int level) {
    return isWithin(distance, nodeInstance.levelDistance(level, customer));
  }

  /**
   * Returns how far the site may move from a customer before the link's cost jumps, or infinity.
   */
  public double rim(int customer, double distance) {
    double rim = instance.customers.reach(customer);
    for (int level = 0; level < servicePrice.length; level++) {
      if (servicePrice[level] > 0 && isNear(customer, distance, level)) {
        rim = Math.min(rim, instance.rules.levels().get(level).distance());
      }
    }
    return rim;
  }

  private boolean isWithin(double distance, double limit) {
    return Slack.isWithin(distance, lenience == 0 ? limit : instance.metric.sum(limit, lenience));
  }
}
