package org.weberbound.internal.solve;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.Location;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.heuristic.FirstPlan;
import org.weberbound.internal.heuristic.RelocationSearch;
import org.weberbound.internal.heuristic.annealing.DraftSearch;
import org.weberbound.internal.heuristic.annealing.Drafting;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.search.PlanSearch;

/**
 * Chooses how one solve finds its first plan and better ones: by drafts where they serve, else by
 * exact descents.
 */
final class PlanSources {
  private final Instance instance;
  private final @Nullable Drafting drafting;

  /** Drafts take a while to set up, which a solve that must already stop is spared. */
  PlanSources(Instance instance, Engine engine, BooleanSupplier stop) {
    this.instance = instance;
    drafting =
        !stop.getAsBoolean() && Drafting.suits(instance) ? new Drafting(instance, engine) : null;
  }

  /**
   * Returns a plan that starts from the user's sites, if any; a hot descent would stray from those.
   */
  Plan first(List<Location> given, long seed, BooleanSupplier stop) {
    Drafting drafts = drafting;
    if (drafts == null || !given.isEmpty()) {
      return FirstPlan.of(instance, given, seed, stop);
    }

    Plan plan = FirstPlan.placedBy(guess -> drafts.first(guess, stop), instance, seed, stop);
    return drafts.resolves(plan) || stop.getAsBoolean()
        ? plan
        : FirstPlan.of(instance, given, seed, stop);
  }

  PlanSearch searchFrom(Plan first) {
    return drafting != null && drafting.resolves(first)
        ? new DraftSearch(instance, drafting)
        : new RelocationSearch(instance);
  }
}
