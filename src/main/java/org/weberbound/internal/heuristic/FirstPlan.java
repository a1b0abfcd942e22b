package org.weberbound.internal.heuristic;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.weberbound.Location;
import org.weberbound.internal.heuristic.allocation.GreedyAllocation;
import org.weberbound.internal.model.Customers;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.internal.model.Plan;

/** The plan that a search starts from. A large instance starts from that of a coarser one. */
public final class FirstPlan {
  private static final HeuristicParameters TUNED = HeuristicParameters.TUNED;

  private FirstPlan() {}

  /**
   * Returns a plan that starts from the user's sites, if any, and spreads the others out. It is
   * feasible however soon {@code stop} turns true.
   */
  public static Plan of(Instance instance, List<Location> given, long seed, BooleanSupplier stop) {
    return of(instance, given, seed, stop, true);
  }

  private static Plan of(
      Instance instance, List<Location> given, long seed, BooleanSupplier stop, boolean finest) {
    LocationAllocation search = new LocationAllocation(instance);
    boolean large = Coarsening.suits(instance);
    Plan plan;
    if (large) {
      Plan coarse = of(Coarsening.of(instance), given, seed, stop, false);
      plan = search.allocate(coarse.x, coarse.y, coarse.capacityPrice, stop);
      plan =
          plan != null
              ? plan
              : new GreedyAllocation(instance)
                  .allocate(coarse.x, coarse.y, coarse.capacityPrice, stop);
      plan = plan != null ? plan : search.allocate(coarse.x, coarse.y, coarse.capacityPrice);
    } else {
      double[] x = new double[instance.facilityCount];
      double[] y = new double[x.length];
      place(instance, given, new SplittableRandom(seed), x, y);
      plan = search.allocate(x, y, new double[x.length]);
    }
    // The user's sites must not drift on a mere likeness of the instance.
    return finest || given.isEmpty()
        ? search.improve(plan, large ? TUNED.firstGain() : 0, stop)
        : plan;
  }

  /** Cuts the customers' curve into stretches of equal demand and draws a site from each. */
  private static void place(
      Instance instance, List<Location> given, SplittableRandom random, double[] x, double[] y) {
    Customers customers = instance.customers;
    int known = (int) Arrays.stream(instance.facilitySource).filter(i -> i < given.size()).count();
    for (int i = 0; i < known; i++) {
      Location at = given.get(instance.facilitySource[i]);
      x[i] = Instances.xOf(instance.metric, at);
      y[i] = at.y();
    }
    int j = 0;
    double passed = customers.demand[0];
    for (int i = known; i < x.length; i++) {
      double mark = (i - known + random.nextDouble()) / (x.length - known) * customers.totalDemand;
      while (passed < mark && j < customers.count - 1) {
        passed += customers.demand[++j];
      }
      x[i] = customers.x[j];
      y[i] = customers.y[j];
    }
  }
}
