package org.weberbound.internal.heuristic;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.search.Expansion;
import org.weberbound.internal.search.Goal;
import org.weberbound.internal.search.Node;
import org.weberbound.internal.search.PlanSearch;

/**
 * Iterated local search in short turns: disturbs the best plan, descends, and keeps what is better.
 * It gets a good share of the effort while it succeeds, and a small one after that.
 */
public final class RelocationSearch implements PlanSearch {
  private static final HeuristicParameters TUNED = HeuristicParameters.TUNED;

  private final Instance instance;
  private @Nullable LocationAllocation descent;
  private boolean running;
  private long work;
  private long workAtLastGain;

  public RelocationSearch(Instance instance) {
    this.instance = instance;
  }

  @Override
  public <N extends Node> @Nullable Callable<Expansion<N>> next(Goal goal, long boundingWork) {
    double allowed =
        Math.max(
            TUNED.leastShare() * boundingWork,
            Math.min(
                TUNED.shareWhileFruitful() * boundingWork,
                3.0 * workAtLastGain + 10 * TUNED.firstTurn()));
    if (running || work > allowed) {
      return null;
    }
    running = true;
    long quota = Math.min(TUNED.longestTurn(), TUNED.firstTurn() + boundingWork / 10);
    if (descent == null) {
      descent = new LocationAllocation(instance);
    }
    LocationAllocation search = descent;
    return () -> turn(search, goal, quota);
  }

  private <N extends Node> Expansion<N> turn(LocationAllocation search, Goal goal, long quota) {

    long start = search.work();
    SplittableRandom random = new SplittableRandom(goal.seed());
    Plan best = goal.incumbent();
    do {
      double[] x = best.x.clone();
      double[] y = best.y.clone();
      new Disturbance(instance, best, random).apply(x, y);
      Plan moved = search.allocate(x, y, best.capacityPrice, goal.stop());
      Plan settled = moved == null ? best : search.descend(moved, best.cost, goal.stop());
      best = settled.cost < best.cost ? settled : best;
    } while (search.work() - start < quota && !goal.stop().getAsBoolean());
    long spent = search.work() - start;
    boolean gained = best.cost < goal.incumbent().cost * (1 - TUNED.realGain());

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
