package org.weberbound.internal.heuristic.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.lp.Mixture;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Level;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.model.PlanAudit;
import org.weberbound.internal.model.Slack;

/**
 * The best split shipments that meet the service levels: a mixture of transportation plans, each of
 * which is the best at some prices on long links. Not thread-safe.
 */
final class ServiceAllocation {
  private static final int MOST_PLANS_PER_LEVEL = 20;
  private static final double ACCURACY = 1e-10;

  /** A smaller share of the mixture is rounding. */
  private static final double LEAST_SHARE = 1e-12;

  private final Instance instance;
  private final List<Level> levels;
  private final TransportationSolver transportation;
  private final double dearestLink;

  ServiceAllocation(Instance instance, double dearestLink) {
    this.instance = instance;
    this.dearestLink = dearestLink;
    levels = instance.rules.levels();
    transportation = new TransportationSolver(instance);
  }

  long work() {
    return transportation.work();
  }

  /**
   * Returns the shipments, and leaves their prices in the layout. Returns null if told to stop
   * first.
   */
  @Nullable Plan ship(Layout layout, BooleanSupplier stop) {
    List<Plan> plans = new ArrayList<>();
    double[] price = new double[levels.size()];
    Mixture mixture = null;
    while (plans.size() <= MOST_PLANS_PER_LEVEL * levels.size()) {
      ShippingCosts costs = new ShippingCosts(instance, layout, price.clone(), dearestLink);
      Plan plan = transportation.ship(layout, costs, stop);
      if (plan == null || levels.isEmpty()) {
        return plan;
      }
      plans.add(plan);
      double[] excess = excess(plan, costs);
      double cost =
          new PlanAudit(instance, plan, layout.open).cost()
              / (dearestLink * instance.customers.totalDemand);
      if (mixture == null) {
        mixture = new Mixture(cost, excess, 2.0 * instance.facilityCount);
      } else if (mixture.add(cost, excess) <= ACCURACY * cost) {
        break;
      }
      for (int level = 0; level < price.length; level++) {
        price[level] = mixture.price(level) * dearestLink;
      }
      if (plans.size() == 1 && Arrays.stream(price).allMatch(one -> one == 0)) {
        break;
      }
    }
    for (int level = 0; level < price.length; level++) {
      layout.servicePrice[level] = Math.min(price[level], dearestLink);
    }
    return mix(plans, Objects.requireNonNull(mixture), layout);
  }

  /** Returns for each level what is served from too far beyond its allowance, as a share of all. */
  private double[] excess(Plan plan, ShippingCosts costs) {
    double[] excess = levels.stream().mapToDouble(level -> -level.allowance()).toArray();
    for (int k = 0; k < plan.from.length; k++) {
      int far = costs.farLevels(costs.distance(plan.from[k], plan.to[k]));
      for (int level = 0; level < excess.length; level++) {
        excess[level] += (far >> level & 1) * plan.amount[k];
      }
    }
    for (int level = 0; level < excess.length; level++) {
      double share = excess[level] / instance.customers.totalDemand;
      excess[level] = Math.abs(share) < Slack.BOUND ? 0 : share;
    }
    return excess;
  }

  private Plan mix(List<Plan> plans, Mixture mixture, Layout layout) {
    int[] used =
        IntStream.range(0, plans.size()).filter(p -> mixture.share(p) > LEAST_SHARE).toArray();
    Plan last = plans.get(used[used.length - 1]);
    if (used.length == 1) {
      return last;
    }
    double total = Arrays.stream(used).mapToDouble(mixture::share).sum();
    Allocation mixed = new Allocation(instance.facilityCount, instance.customers.count);
    mixed.clear();
    for (int p : used) {
      Plan plan = plans.get(p);
      double share = mixture.share(p) / total;
      for (int k = 0; k < plan.from.length; k++) {
        mixed.add(mixed.link(plan.from[k], plan.to[k]), share * plan.amount[k]);
      }
    }
    mixed.roundToWhole(instance.customers.demand);
    return mixed.toPlan(
        layout.x,
        layout.y,
        last.capacityPrice,
        new ShippingCosts(instance, layout, layout.servicePrice, dearestLink));
  }
}
