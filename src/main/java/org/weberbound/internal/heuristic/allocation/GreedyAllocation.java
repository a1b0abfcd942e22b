package org.weberbound.internal.heuristic.allocation;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/**
 * Feasible shipments of a basic instance in one pass, for when there is no time to find the best.
 */
public final class GreedyAllocation implements Allocator {
  /** Less than this share of a demand left over is rounding. */
  private static final double CRUMB = 1e-10;

  private final Instance instance;
  private long work;

  public GreedyAllocation(Instance instance) {
    this.instance = instance;
  }

  @Override
  public long work() {
    return work;
  }

  /** Serves each customer from the cheapest facilities with room. It never stops early. */
  @Override
  public @Nullable Plan allocate(Layout layout, BooleanSupplier stop) {
    double[] x = layout.x;
    double[] y = layout.y;
    double[] prices = layout.capacityPrice;
    work += 5L * x.length * instance.customers.count;
    ShippingCosts costs = new ShippingCosts(instance, x, y);
    Allocation allocation = new Allocation(x.length, instance.customers.count);
    allocation.clear();
    double[] room = instance.terms().stream().mapToDouble(FacilityTerms::capacity).toArray();
    double[] unitCosts = new double[x.length];
    for (int j = 0; j < instance.customers.count; j++) {
      costs.toCustomer(j, unitCosts);
      double need = instance.customers.demand[j];
      while (need > CRUMB * instance.customers.demand[j]) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < x.length; i++) {
          if (unitCosts[i] + prices[i] < least
              && room[i] > -CRUMB * instance.terms(i).capacity() / 2) {
            least = unitCosts[i] + prices[i];
            best = i;
          }
        }
        if (best < 0) {
          return null;
        }
        // Each facility may run over by a crumb, so that rounding leaves nobody unserved.
        double amount = Math.min(need, room[best] + CRUMB * instance.terms(best).capacity());
        allocation.add(allocation.link(best, j), amount);
        room[best] -= amount;
        need -= amount;
      }
    }
    return allocation.toPlan(x, y, prices, costs);
  }
}
