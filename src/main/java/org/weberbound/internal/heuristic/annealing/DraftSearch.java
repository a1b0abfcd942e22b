package org.weberbound.internal.heuristic.annealing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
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
   * Once the best draft has stalled, one from a new start is shaken in its place until it stalls
   * too.
   */
  private @Nullable Draft challenger;

  // Of the one that is shaken: how often, how often before it has stalled, and its cost when it
  // last gained.
  private int shakes;
  private int dueShakes;
  private double markedCost = Double.POSITIVE_INFINITY;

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
        best = advanced(best, random, goal.stop());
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

  /** Shakes the challenger, or without one the best draft, and returns the best. */
  private Draft advanced(Draft best, SplittableRandom random, BooleanSupplier stop) {
    Draft rival = challenger;
    Draft shaken = drafting.shaken(rival != null ? rival : best, random, stop);
    shakes++;
    if (shaken.cost() < (1 - TUNED.realGain()) * markedCost) {
      markedCost = shaken.cost();
      dueShakes = Math.max(dueShakes, shakes + Math.max(TUNED.patience(), shakes / 2));
    }
    if (shakes < dueShakes) {
      challenger = rival == null || shaken.cost() < best.cost() ? null : shaken;
      return rival == null ? shaken : challenger == null ? joined(best, shaken, stop) : best;
    }
    // The best draft gets as many shakes again as a challenger has had.
    dueShakes = rival == null ? 0 : shakes;
    shakes = 0;
    markedCost = Double.POSITIVE_INFINITY;
    challenger = rival == null ? drafting.afresh(shaken, random, stop) : null;
    return rival == null ? shaken : joined(best, shaken, stop);
  }

  private Draft joined(Draft one, Draft other, BooleanSupplier stop) {
    return one.cost() < other.cost()
        ? drafting.merged(one, List.of(other), stop)
        : drafting.merged(other, List.of(one), stop);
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
    return draft == null ? heard : joined(draft, heard, goal.stop());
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
