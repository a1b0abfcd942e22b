package org.weberbound.internal.heuristic.annealing;

import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.heuristic.allocation.ShippingCosts;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/**
 * Sites and prices on merged customers, with their cost spread out so that regions can be compared.
 * Nobody changes the arrays.
 *
 * @param owner by merged customer, the facility with the least offer
 * @param paid by merged customer, its demand times that offer
 * @param refund by facility, its price times its capacity, less what its missing that load may cost
 * @param cost all that is paid less all refunds, which is the cost of the best shipments if the
 *     prices are exact
 */
@SuppressWarnings("ArrayRecordComponent")
record Draft(Layout layout, int[] owner, double[] paid, double[] refund, double cost) {
  /** Returns the draft of a plan on merged customers. */
  static Draft of(Instance merged, Plan plan) {
    ShippingCosts costs = ShippingCosts.of(merged, plan);
    int[] owner = new int[merged.customers.count];
    double[] paid = new double[owner.length];
    double[] refund = new double[plan.x.length];
    for (int k = 0; k < plan.from.length; k++) {
      int i = plan.from[k];
      owner[plan.to[k]] = i;
      paid[plan.to[k]] += plan.amount[k] * (costs.of(i, plan.to[k]) + plan.capacityPrice[i]);
      refund[i] += plan.amount[k] * plan.capacityPrice[i];
    }
    return new Draft(Layout.of(plan), owner, paid, refund, plan.cost);
  }

  Layout copyOfLayout() {
    return Layout.of(layout.x, layout.y, layout.capacityPrice);
  }
}
