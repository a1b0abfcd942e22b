package org.weberbound.internal.heuristic;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.search.Expansion;
import org.weberbound.internal.search.Goal;
import org.weberbound.internal.search.Node;
import org.weberbound.internal.search.PlanSearch;

/**
 * Iterated local search in short turns: disturbs the best plan, descends, and keeps what is better.
 * It gets a good share of the effort while it succeeds, and a small one after that. Until there is
 * a real plan it gets half.
 */
public final class RelocationSearch implements PlanSearch {
  private static final HeuristicParameters TUNED = HeuristicParameters.TUNED;

  private final Instance instance;
  private @Nullable LocationAllocation descent;
  private boolean running;
  private long work;
  private long workAtLastGain;

  /**
   * A plan that is cheaper than the best but breaks a rule, which turns try to mend; and how often
   * that has failed.
   */
  private @Nullable Plan attempt;

  private int failures;

  public RelocationSearch(Instance instance) {
    this.instance = instance;
  }

  @Override
  public <N extends Node> @Nullable Callable<Expansion<N>> next(Goal goal, long boundingWork) {
    double left = allowance(goal, boundingWork) - work;
    if (running || left < 0) {
      return null;
    }
    running = true;
    long quota =
        Math.min(
            TUNED.longestTurn(), TUNED.firstTurn() + (long) Math.min(left, boundingWork / 10.0));
    if (descent == null) {
      descent = new LocationAllocation(instance);
    }
    LocationAllocation search = descent;
    return () -> turn(search, goal, quota);
  }

  /** Returns the effort that it may have spent by now. */
  private double allowance(Goal goal, long boundingWork) {
    if (!goal.incumbent().isFeasible()) {
      return boundingWork + 10.0 * TUNED.firstTurn();
    }
    // The last term matters only to solves of milliseconds, whose nodes' roundings find their
    // plans.
    double earned = 3.0 * workAtLastGain + 2 * TUNED.firstTurn();
    return Math.max(
        TUNED.leastShare() * boundingWork,
        Math.min(TUNED.shareWhileFruitful() * boundingWork, earned));
  }

  /**
   * Closing a facility seldom leaves a real plan at once, so the nearest miss is kept for a while.
   * Turns never overlap.
   */
  private void consider(Plan plan, Plan best) {
    boolean stale =
        attempt == null || attempt.cost >= best.cost || ++failures > TUNED.mendingTries();
    if (best.isFeasible()
        && !plan.isFeasible()
        && plan.cost < best.cost
        && (stale || plan.beats(Objects.requireNonNull(attempt)))) {
      attempt = plan;
      failures = 0;
    } else if (stale) {
      attempt = null;
    }
  }

  private <N extends Node> Expansion<N> turn(LocationAllocation search, Goal goal, long quota) {

    long start = search.work();
    SplittableRandom random = new SplittableRandom(goal.seed());
    Plan best = goal.incumbent();
    do {
      Plan from =
          attempt != null && attempt.cost < best.cost && random.nextInt(4) > 0 ? attempt : best;
      Layout moved = new Disturbance(instance, from, random).apply();
      Plan settled =
          Objects.requireNonNullElse(
              search.challengeFromAfar(
                  moved, best, Coarsening.suits(instance) ? TUNED.largeGain() : 0, goal.stop()),
              best);
      best = settled.beats(best) ? settled : best;
      consider(settled, best);
    } while (search.work() - start < quota && !goal.stop().getAsBoolean());
    long spent = search.work() - start;
    boolean gained = best.upperBound < goal.incumbent().upperBound * (1 - TUNED.realGain());

    return new Expansion<>(
        List.of(),
        Double.POSITIVE_INFINITY,
        best,
        0,
        spent,
        () -> {
          running = false;
          work += spent;
          workAtLastGain = gained ? work : workAtLastGain;
        });
  }
}
