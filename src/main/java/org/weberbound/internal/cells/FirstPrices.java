package org.weberbound.internal.cells;

import java.util.Arrays;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/** The prices that the root starts from. */
final class FirstPrices {
  /** What a facility is taken to be worth, as a share of the mean facility's cost. */
  private static final double WORTH = 0.7;

  /** The share of a price that is the customer's own cost; the rest is its facility's mean. */
  private static final double OWN = 0.6;

  private FirstPrices() {}

  /**
   * Returns prices at which each of a plan's facilities is worth about what one more facility would
   * save. The plan's own transportation prices make facilities worth anything from nothing to many
   * times their cost.
   */
  static double[] of(Instance instance, Plan plan) {
    double[][] sites = new double[instance.facilityCount][];
    Arrays.setAll(sites, i -> instance.metric.embed(plan.x[i], plan.y[i]));
    double[] unitCost = new double[plan.from.length];
    double[] load = new double[sites.length];
    double[] cost = new double[sites.length];
    for (int k = 0; k < unitCost.length; k++) {
      int i = plan.from[k];
      double rate = instance.costs(i)[plan.to[k]];
      unitCost[k] = Double.isFinite(rate) ? rate * instance.distance(sites[i], plan.to[k]) : 0;
      load[i] += plan.amount[k];
      cost[i] += plan.amount[k] * unitCost[k];
    }
    double worth =
        WORTH * (instance.basic ? plan.cost : Arrays.stream(cost).sum()) / plan.openCount();
    double[] prices = new double[instance.customers.count];
    for (int k = 0; k < unitCost.length; k++) {
      int i = plan.from[k];
      int j = plan.to[k];
      FacilityTerms terms = instance.terms(i);
      double own = terms.isOptional() ? Math.max(terms.operation().fixedCost(), worth / 2) : worth;
      double price =
          OWN * unitCost[k]
              + ((1 - OWN) * cost[i] + own) / load[i]
              + instance.inboundAndHandling(terms, sites[i]);
      prices[j] += price * plan.amount[k] / instance.customers.demand[j];
    }
    return prices;
  }
}
