package org.weberbound.internal.rlt.location;

import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.FixedSite;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/** With every site fixed only a transportation problem is left, and its dual needs no tree. */
public final class TransportationBound {
  private TransportationBound() {}

  /** Returns the dual's value at a plan's capacity prices, or 0 if any facility may move. */
  public static double bound(Instance instance, Plan plan) {
    if (!instance.terms().stream().allMatch(FacilityTerms::isFixed)) {
      return 0;
    }
    double earned = 0;
    for (int j = 0; j < instance.customers.count; j++) {
      earned += instance.customers.demand[j] * cheapest(instance, plan.capacityPrice, j);
    }
    double paid = 0;
    for (int i = 0; i < instance.facilityCount; i++) {
      paid += instance.terms(i).capacity() * plan.capacityPrice[i];
    }
    int roundings = 4 * (instance.customers.count + instance.facilityCount + 16);
    return Math.max(0, earned - paid - roundings * Math.ulp(earned + paid));
  }

  private static double cheapest(Instance instance, double[] prices, int customer) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < instance.facilityCount; i++) {
      double cost = instance.costs(i)[customer];
      if (Double.isFinite(cost) && instance.terms(i).region() instanceof FixedSite site) {
        double distance = instance.distance(instance.metric.embed(site.x(), site.y()), customer);
        least = Math.min(least, cost * distance + prices[i]);
      }
    }
    return least;
  }
}
