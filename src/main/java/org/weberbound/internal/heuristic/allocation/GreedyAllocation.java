package org.weberbound.internal.heuristic.allocation;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.model.CustomerBlocks;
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
    ShippingCosts costs = new ShippingCosts(instance, layout.x, layout.y);
    Allocation allocation = new Allocation(instance.facilityCount, instance.customers.count);
    allocation.clear();
    BlockRivals rivals = new BlockRivals(instance);
    double[] room = instance.terms().stream().mapToDouble(FacilityTerms::capacity).toArray();
    // That of a full facility is infinite.
    double[] price = layout.capacityPrice.clone();
    int knownUpTo = 0;
    for (int j = 0; j < instance.customers.count; j++) {
      int k = j % CustomerBlocks.SIZE;
      double need = instance.customers.demand[j];
      while (need > CRUMB * instance.customers.demand[j]) {
        if (j >= knownUpTo) {
          knownUpTo = j - k + rivals.find(costs, price, j / CustomerBlocks.SIZE);
          work += 6L * room.length + 5L * CustomerBlocks.SIZE * rivals.count;
        }
        int rival = rivals.cheapest(k, price);
        int best = rivals.facility[rival];
        if (rivals.cost[rival][k] + price[best] == Double.POSITIVE_INFINITY) {
          return null;
        }
        // Each facility may run over by a crumb, so that rounding leaves nobody unserved.
        double crumb = CRUMB * instance.terms(best).capacity();
        double amount = Math.min(need, room[best] + crumb);
        allocation.add(allocation.link(best, j), amount);
        room[best] -= amount;
        need -= amount;
        if (room[best] <= -crumb / 2) {
          price[best] = Double.POSITIVE_INFINITY;
          knownUpTo = 0;
        }
      }
    }
    return allocation.toPlan(layout.x, layout.y, layout.capacityPrice, costs);
  }
}
