package org.weberbound.internal.heuristic.annealing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.heuristic.LocationAllocation;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.search.Expansion;
import org.weberbound.internal.search.Goal;
import org.weberbound.internal.search.Node;
import org.weberbound.internal.search.PlanSearch;

/**
 * The search for plans on a large instance. It keeps a draft from turn to turn, shakes it, takes
 * over what is better in the incumbent, and now and then finds exact shipments for it.
 */
public final class DraftSearch implements PlanSearch {
  private static final AnnealingParameters TUNED = AnnealingParameters.TUNED;

  private final Drafting drafting;
  private final LocationAllocation exact;
  private boolean running;
  private long work;
  private long workAtLastGain;

  // Turns never overlap, and only they touch the rest.
  private @Nullable Draft draft;

  /**
   * The costs of the last incumbent that the draft has heard of, and of the last draft made exact.
   */
  private double knownCost = Double.POSITIVE_INFINITY;

  private double shippedCost = Double.POSITIVE_INFINITY;

  public DraftSearch(Instance instance, Drafting drafting) {
    this.drafting = drafting;
    exact = new LocationAllocation(instance);
  }

  @Override
  public <N extends Node> @Nullable Callable<Expansion<N>> next(Goal goal, long boundingWork) {
    double allowed =
        Math.max(
            TUNED.leastShare() * boundingWork,
            Math.min(
                TUNED.shareWhileFruitful() * boundingWork,
                2.0 * workAtLastGain + TUNED.longestTurn()));
    if (running || work >= allowed) {
      return null;
    }
    running = true;
    long quota = (long) Math.min((double) TUNED.longestTurn(), allowed - work);
    return () -> turn(goal, quota);
  }

  private <N extends Node> Expansion<N> turn(Goal goal, long quota) {
    long start = effort();
    SplittableRandom random = new SplittableRandom(goal.seed());
    Draft best = withIncumbent(goal);
    Plan plan = goal.incumbent();
    if (best != null) {
      do {
        best = drafting.shaken(best, random, goal.stop());
      } while (effort() - start < quota && !goal.stop().getAsBoolean());
      draft = best;
      plan = shipped(best, goal);
    }
    long spent = effort() - start;
    boolean gained = plan.cost < goal.incumbent().cost * (1 - TUNED.realGain());
    return new Expansion<>(
        List.of(),
        Double.POSITIVE_INFINITY,
        plan,
        0,
        spent,
        () -> {
          running = false;
          work += spent;
          workAtLastGain = gained ? work : workAtLastGain;
        });
  }

  private @Nullable Draft withIncumbent(Goal goal) {
    Draft heard =
        goal.incumbent().cost < knownCost
            ? drafting.of(Layout.of(goal.incumbent()), goal.stop())
            : null;
    if (heard == null) {
      return draft;
    }
    knownCost = goal.incumbent().cost;
    shippedCost = Math.min(shippedCost, heard.cost());
    Draft own = draft;
    return own == null
        ? heard
        : own.cost() < heard.cost()
            ? drafting.merged(own, List.of(heard), goal.stop())
            : drafting.merged(heard, List.of(own), goal.stop());
  }

  /** Returns the better of the incumbent and a draft's plan, if that is due. */
  private Plan shipped(Draft best, Goal goal) {
    double gain = 1 - best.cost() / shippedCost;
    if (gain < TUNED.leastGain()
        || (gain < TUNED.unsettled() && exact.work() > TUNED.exactShare() * effort())) {
      return goal.incumbent();
    }
    shippedCost = best.cost();
    Plan plan =
        exact.challenge(
            drafting.refined(best, goal.stop()),
            goal.incumbent(),
            Math.max(TUNED.leastGain(), gain / 10),
            goal.stop());
    if (plan == null || !plan.beats(goal.incumbent())) {
      return goal.incumbent();
    }
    knownCost = plan.cost;
    return plan;
  }

  private long effort() {
    return drafting.work() + exact.work();
  }
}
