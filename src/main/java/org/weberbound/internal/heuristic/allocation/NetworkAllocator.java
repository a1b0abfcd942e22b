package org.weberbound.internal.heuristic.allocation;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.model.CostCeiling;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.model.PlanAudit;

/**
 * Shipments under every rule of the model. If it finds none that obey them, the plan says how
 * badly.
 */
final class NetworkAllocator implements Allocator {
  private static final int WORK_PER_CUSTOMER = 40;

  private final Instance instance;
  private final CostCeiling ceiling;
  private final ServiceAllocation split;
  private final SingleSourcing single;
  private long work;

  NetworkAllocator(Instance instance) {
    this.instance = instance;
    ceiling = CostCeiling.of(instance);
    split = new ServiceAllocation(instance, ceiling.link());
    single = new SingleSourcing(instance, ceiling.link());
  }

  @Override
  public long work() {
    return work + split.work() + single.work();
  }

  /** At least one facility must be open. Those that turn out idle are closed if they may be. */
  @Override
  public @Nullable Plan allocate(Layout layout, BooleanSupplier stop) {
    Plan plan = split.ship(layout, stop);
    if (plan == null) {
      return null;
    }
    if (instance.rules.singleSource() && plan.from.length > instance.customers.count) {
      plan = single.round(plan, layout, stop);
    }
    work += (long) WORK_PER_CUSTOMER * instance.customers.count;
    return new PlanAudit(instance, plan, withoutIdle(plan, layout))
        .toPlan(layout.servicePrice.clone(), ceiling.plan());
  }

  private boolean[] withoutIdle(Plan plan, Layout layout) {
    boolean[] open = layout.open.clone();
    double[] load = plan.loads();
    int spare = layout.openCount() - instance.rules.minOpen();
    for (int i = open.length - 1; i >= 0 && spare > 0; i--) {
      if (open[i] && load[i] == 0 && instance.terms(i).isOptional()) {
        open[i] = false;
        spare--;
      }
    }
    return open;
  }
}
