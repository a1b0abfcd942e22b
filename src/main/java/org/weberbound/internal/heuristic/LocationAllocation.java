package org.weberbound.internal.heuristic;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.heuristic.allocation.Allocator;
import org.weberbound.internal.heuristic.allocation.ShippingCosts;
import org.weberbound.internal.heuristic.location.WeberSolver;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/** Alternates the best shipments for the sites and the best sites for those. Not thread-safe. */
public final class LocationAllocation {
  private static final HeuristicParameters TUNED = HeuristicParameters.TUNED;

  private static final double ROUGH = 1e-6;
  private static final double FINE = 1e-13;

  private final Instance instance;
  private final Allocator allocator;
  private final WeberSolver weber;

  public LocationAllocation(Instance instance) {
    this.instance = instance;
    allocator = Allocator.bestFor(instance);
    weber = new WeberSolver(instance);
  }

  /** Returns the best plan for these sites, after pulling each into its facility's region. */
  public Plan allocate(double[] x, double[] y, double[] capacityPrices) {
    return Objects.requireNonNull(allocate(x, y, capacityPrices, () -> false));
  }

  /**
   * As {@link #allocate(double[], double[], double[])}, but gives up with null when told to stop.
   */
  public @Nullable Plan allocate(
      double[] x, double[] y, double[] capacityPrices, BooleanSupplier stop) {
    double[] allowedX = new double[x.length];
    double[] allowedY = new double[y.length];
    for (int i = 0; i < x.length; i++) {
      double[] site = instance.terms(i).region().pullIn(x[i], y[i]);
      allowedX[i] = site[0];
      allowedY[i] = site[1];
    }
    return allocator.allocate(allowedX, allowedY, capacityPrices, stop);
  }

  /**
   * Returns the plan with each site moved to the best place for its shipments, and those redone.
   */
  public Plan relocate(Plan plan) {
    double[] x = plan.x.clone();
    double[] y = plan.y.clone();
    locate(plan, x, y, FINE);
    return Objects.requireNonNull(allocator.allocate(x, y, plan.capacityPrice, () -> false));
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

  /** Descends as above, but also stops once a round gains no more than a share of the cost. */
  public Plan descend(Plan start, double rival, double leastGain, BooleanSupplier stop) {
    Plan plan = start;
    for (int round = 0; round < TUNED.maxRounds() && !stop.getAsBoolean(); round++) {
      double[] x = plan.x.clone();
      double[] y = plan.y.clone();
      locate(plan, x, y, plan.cost < rival * (1 + 10 * ROUGH) ? leastGain : ROUGH);
      employIdle(plan, x, y);
      Plan next = allocator.allocate(x, y, plan.capacityPrice, stop);
      if (next == null || next.cost >= plan.cost) {
        break;
      }
      double gain = plan.cost - next.cost;
      plan = next;
      if (gain <= leastGain * plan.cost
          || plan.cost - TUNED.patience() * gain > rival * (1 + 10 * ROUGH)) {
        break;
      }
    }
    return plan;
  }

  /** Returns the effort so far, in rough nanoseconds. */
  public long work() {
    return allocator.work() + weber.work();
  }

  /** Moves each facility that ships nothing to a customer whose shipment is dearest. */
  private void employIdle(Plan plan, double[] x, double[] y) {
    boolean[] busy = new boolean[x.length];
    for (int facility : plan.from) {
      busy[facility] = true;
    }
    double[] dear = null;
    for (int i = 0; i < x.length; i++) {
      if (!busy[i] && !instance.terms(i).isFixed()) {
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
    ShippingCosts costs = new ShippingCosts(instance, plan.x, plan.y);
    double[] dear = new double[plan.from.length];
    Arrays.setAll(dear, k -> plan.amount[k] * costs.of(plan.from[k], plan.to[k]));
    return dear;
  }

  /** Moves each site to the best place for its shipments, which come grouped by facility. */
  private void locate(Plan plan, double[] x, double[] y, double tolerance) {
    int k = 0;
    while (k < plan.from.length) {
      int facility = plan.from[k];
      double[] costs = instance.costs(facility);
      weber.clear();
      for (; k < plan.from.length && plan.from[k] == facility; k++) {
        weber.add(plan.to[k], plan.amount[k] * costs[plan.to[k]]);
      }
      double[] site =
          weber.solve(instance.terms(facility).region(), x[facility], y[facility], tolerance);
      x[facility] = site[0];
      y[facility] = site[1];
    }
  }
}
