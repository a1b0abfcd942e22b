package org.weberbound.internal.heuristic;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.heuristic.allocation.Allocator;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.heuristic.allocation.ShippingCosts;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/** Alternates the best shipments for the sites and the best sites for those. Not thread-safe. */
public final class LocationAllocation {
  private static final HeuristicParameters TUNED = HeuristicParameters.TUNED;

  private static final double ROUGH = 1e-6;
  private static final double FINE = 1e-13;

  private final Instance instance;
  private final Allocator allocator;
  private final SiteMoves moves;

  /** Made for the first start from afar, which most users never have. */
  private @Nullable CoarseDescent coarse;

  public LocationAllocation(Instance instance) {
    this.instance = instance;
    allocator = Allocator.bestFor(instance);
    moves = new SiteMoves(instance);
  }

  /**
   * Returns the best plan of a basic instance for these sites, after pulling each into its
   * facility's region.
   */
  public Plan allocate(double[] x, double[] y, double[] capacityPrices) {
    return allocate(Layout.of(x, y, capacityPrices));
  }

  /**
   * Pulls each site of a layout into its facility's region, and returns the best plan found for
   * them.
   */
  public Plan allocate(Layout layout) {
    return Objects.requireNonNull(allocate(layout, () -> false));
  }

  /** As {@link #allocate(Layout)}, but gives up with null when told to stop. */
  public @Nullable Plan allocate(Layout layout, BooleanSupplier stop) {
    Occupancy.settle(instance, layout);
    return allocator.allocate(layout, stop);
  }

  /**
   * Returns the plan with each site moved to the best place for its shipments, and those redone.
   */
  public Plan relocate(Plan plan) {
    return allocate(moves.of(plan, FINE));
  }

  /** Descends from a plan until a round gains no more than a share of the cost, which may be 0. */
  public Plan improve(Plan start, double leastGain, BooleanSupplier stop) {
    return descend(start, Double.POSITIVE_INFINITY, Math.max(FINE, leastGain), stop);
  }

  /**
   * Descends from a plan to a local optimum, or until it plainly will not cost less than a rival.
   */
  public Plan descend(Plan start, double rival, BooleanSupplier stop) {
    return descend(start, rival, FINE, stop);
  }

  /**
   * Descends from a layout, as far as it may beat a plan. Returns null if it soon shows that it
   * will not, or is told to stop.
   *
   * @param leastGain it stops once a round gains no more than this share of the cost, which may be
   *     0
   */
  public @Nullable Plan challenge(Layout start, Plan best, double leastGain, BooleanSupplier stop) {
    Plan plan = allocate(start, stop);
    return plan == null ? null : descend(plan, best.upperBound, Math.max(leastGain, FINE), stop);
  }

  /**
   * As {@link #challenge}, from a layout that is only a guess. On a large instance it must first
   * win on a coarser likeness, which would blur a start that is nearly right.
   */
  public @Nullable Plan challengeFromAfar(
      Layout start, Plan best, double leastGain, BooleanSupplier stop) {
    coarse = coarse != null ? coarse : CoarseDescent.of(instance);
    Layout layout =
        coarse == null ? start : coarse.settle(start, best, Math.max(leastGain, ROUGH), stop);
    return layout == null ? null : challenge(layout, best, leastGain, stop);
  }

  /** The same, until a round gains no more than a share of the cost. */
  public Plan descend(Plan start, double rival, double leastGain, BooleanSupplier stop) {
    Plan plan = start;
    for (int round = 0; round < TUNED.maxRounds() && !stop.getAsBoolean(); round++) {
      Layout layout = moves.of(plan, plan.cost < rival * (1 + 10 * ROUGH) ? leastGain : ROUGH);
      employIdle(plan, layout);
      Plan next = instance.basic ? allocator.allocate(layout, stop) : allocate(layout, stop);
      if (next == null || !next.beats(plan)) {
        break;
      }
      Plan last = plan;
      plan = next;
      if (hasSettled(last, plan, rival, leastGain)) {
        break;
      }
    }
    return plan;
  }

  private static boolean hasSettled(Plan last, Plan plan, double rival, double leastGain) {
    if (!last.isFeasible()) {
      return TUNED.patience() * (last.violation - plan.violation) < plan.violation;
    }
    double gain = last.cost - plan.cost;
    return gain <= leastGain * plan.cost
        || plan.cost - TUNED.patience() * gain > rival * (1 + 10 * ROUGH);
  }

  /**
   * Opens more facilities where a plan breaks a rule, until it does not, or costs as much as a
   * rival.
   */
  public Plan complete(Plan start, double rival, SplittableRandom random, BooleanSupplier stop) {
    Plan plan = start;
    while (!plan.isFeasible() && plan.cost < rival && plan.openCount() < instance.rules.maxOpen()) {
      Layout layout = Layout.of(plan);
      boolean opened =
          new Openings(instance, layout)
              .openNear(new Disturbance(instance, plan, random).dearCustomer(), random);
      Plan more = opened ? allocate(layout, stop) : null;
      if (more == null || more.openCount() <= plan.openCount()) {
        break;
      }
      plan = descend(more, rival, stop);
    }
    return plan;
  }

  /** Returns the effort so far, in rough nanoseconds. */
  public long work() {
    return allocator.work() + moves.work() + (coarse == null ? 0 : coarse.work());
  }

  /** Moves each facility that ships nothing to a customer whose shipment is dearest. */
  private void employIdle(Plan plan, Layout layout) {
    double[] x = layout.x;
    double[] y = layout.y;
    boolean[] busy = new boolean[x.length];
    for (int facility : plan.from) {
      busy[facility] = true;
    }
    double[] dear = null;
    for (int i = 0; i < x.length; i++) {
      if (!busy[i] && plan.open[i] && !instance.terms(i).isFixed()) {
        dear = dear != null ? dear : shipmentCosts(plan);
        int dearest = 0;
        for (int k = 1; k < dear.length; k++) {
          dearest = dear[k] > dear[dearest] ? k : dearest;
        }
        dear[dearest] /= 4;
        int j = plan.to[dearest];
        double[] site =
            instance.terms(i).region().pullIn(instance.customers.x[j], instance.customers.y[j]);
        x[i] = site[0];
        y[i] = site[1];
      }
    }
  }

  private double[] shipmentCosts(Plan plan) {
    ShippingCosts costs = ShippingCosts.of(instance, plan);
    double[] dear = new double[plan.from.length];
    Arrays.setAll(dear, k -> plan.amount[k] * costs.of(plan.from[k], plan.to[k]));
    return dear;
  }
}
