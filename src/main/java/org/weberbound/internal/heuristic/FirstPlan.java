package org.weberbound.internal.heuristic;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.weberbound.Location;
import org.weberbound.internal.heuristic.allocation.GreedyAllocation;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.model.Customers;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.internal.model.Plan;

/** The plan that a search starts from. A large instance starts from that of a coarser one. */
public final class FirstPlan {
  private static final HeuristicParameters TUNED = HeuristicParameters.TUNED;

  /**
   * One more facility is opened at a time for each so many that are open, until that has failed so
   * often.
   */
  private static final int OPEN_PER_OPENING = 8;

  private static final int FAILED_OPENINGS = 4;

  private static final long CHEAP_LINKS = 2_000_000;

  /** About a second: the most that one level's descent may hold up the bound. */
  private static final long DESCENT_WORK = 1_000_000_000;

  private FirstPlan() {}

  /**
   * Returns a plan that starts from the user's sites, if any, and spreads the others out. That of a
   * basic instance is feasible however soon {@code stop} turns true.
   */
  public static Plan of(Instance instance, List<Location> given, long seed, BooleanSupplier stop) {
    if (instance.basic && Coarsening.suits(instance) && stop.getAsBoolean()) {
      return shipped(instance, spread(instance, given, new SplittableRandom(seed)), stop);
    }
    return of(instance, given, seed, stop, true);
  }

  /**
   * Returns the plan at the sites that a search makes of evenly spread ones, feasible as that of
   * {@link #of}.
   */
  public static Plan placedBy(
      UnaryOperator<Layout> placing, Instance instance, long seed, BooleanSupplier stop) {
    Layout layout = placing.apply(spread(instance, List.of(), new SplittableRandom(seed)));
    return shipped(instance, layout, stop);
  }

  private static Plan shipped(Instance instance, Layout layout, BooleanSupplier stop) {
    Plan plan =
        instance.basic && stop.getAsBoolean()
            ? null
            : new LocationAllocation(instance).allocate(layout, stop);
    if (plan == null && instance.basic) {
      Occupancy.settle(instance, layout);
      plan = new GreedyAllocation(instance).allocate(layout, stop);
    }
    return plan != null ? plan : new LocationAllocation(instance).allocate(layout);
  }

  private static Plan of(
      Instance instance, List<Location> given, long seed, BooleanSupplier stop, boolean finest) {
    LocationAllocation search = new LocationAllocation(instance);
    boolean large = Coarsening.suits(instance);
    Plan plan;
    if (large) {
      Plan coarse = of(Coarsening.of(instance), given, seed, stop, false);
      plan = shipped(instance, Layout.of(coarse), stop);
    } else {
      SplittableRandom random = new SplittableRandom(seed);
      plan = search.allocate(spread(instance, given, random));
      plan =
          instance.basic || !given.isEmpty()
              ? plan
              : withMoreOpen(instance, search, plan, random, stop);
    }
    // The user's sites must not drift on a mere likeness of the instance.
    long allowed = search.work() + DESCENT_WORK;
    return finest || given.isEmpty()
        ? search.improve(
            plan, leastGain(instance, large), () -> search.work() > allowed || stop.getAsBoolean())
        : plan;
  }

  /**
   * Where a round is dear, the last digits are left to later descents, which do not hold up the
   * bound.
   */
  private static double leastGain(Instance instance, boolean large) {
    boolean dear = (long) instance.facilityCount * instance.customers.count > CHEAP_LINKS;
    return large ? TUNED.firstGain() : dear ? TUNED.firstGain() / 2 : 0;
  }

  /** Opens more facilities, a few at a time, while that pays or the plan breaks a rule. */
  private static Plan withMoreOpen(
      Instance instance,
      LocationAllocation search,
      Plan start,
      SplittableRandom random,
      BooleanSupplier stop) {
    Plan best = search.improve(start, TUNED.firstGain(), stop);
    Plan plan = best;
    for (int failures = 0; failures < FAILED_OPENINGS && !stop.getAsBoolean(); ) {
      Layout layout = Layout.of(plan);
      Openings openings = new Openings(instance, layout);
      Disturbance disturbance = new Disturbance(instance, plan, random);
      for (int k = 0; k <= plan.openCount() / OPEN_PER_OPENING; k++) {
        openings.openNear(disturbance.dearCustomer(), random);
      }
      openings.repair(random);
      if (layout.openCount() <= plan.openCount()) {
        break;
      }
      Plan more = search.improve(search.allocate(layout), TUNED.firstGain(), stop);
      failures += more.beats(best) ? 0 : 1;
      best = more.beats(best) ? more : best;
      plan = best.isFeasible() ? best : more;
    }
    return best;
  }

  /**
   * Opens just enough facilities, cuts the customers' curve into stretches of equal demand and
   * draws a site from each.
   */
  private static Layout spread(Instance instance, List<Location> given, SplittableRandom random) {
    Customers customers = instance.customers;
    Layout layout = Layout.empty(instance);
    int known = (int) Arrays.stream(instance.facilitySource).filter(i -> i < given.size()).count();
    for (int i = 0; i < instance.facilityCount; i++) {
      layout.open[i] = !instance.terms(i).isOptional();
    }
    for (int i = 0; i < known; i++) {
      Location at = given.get(instance.facilitySource[i]);
      layout.put(i, Instances.xOf(instance.metric, at), at.y());
    }
    if (!instance.basic) {
      new Openings(instance, layout).repair(random);
    }
    int[] unplaced =
        IntStream.range(known, instance.facilityCount).filter(i -> layout.open[i]).toArray();
    int j = 0;
    double passed = customers.demand[0];
    for (int k = 0; k < unplaced.length; k++) {
      double mark = (k + random.nextDouble()) / unplaced.length * customers.totalDemand;
      while (passed < mark && j < customers.count - 1) {
        passed += customers.demand[++j];
      }
      layout.put(unplaced[k], customers.x[j], customers.y[j]);
    }
    return layout;
  }
}
