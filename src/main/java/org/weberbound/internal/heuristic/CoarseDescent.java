package org.weberbound.internal.heuristic;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/**
 * Descends on a coarser likeness of a large instance first, where a round is many times cheaper.
 * Most starts show there that they will not beat the best plan. Not thread-safe.
 */
final class CoarseDescent {
  private static final HeuristicParameters TUNED = HeuristicParameters.TUNED;

  private final LocationAllocation coarse;

  // A plan of the real instance, and what its sites come to on the coarse one.
  private @Nullable Plan rival;
  private @Nullable Plan coarseRival;

  private CoarseDescent(Instance instance) {
    coarse = new LocationAllocation(Coarsening.of(instance));
  }

  /** Returns null if too few customers would be left to a facility for the costs to carry over. */
  static @Nullable CoarseDescent of(Instance instance) {
    boolean suits =
        instance.costRows.length == 1
            && !instance.hasRims()
            && Coarsening.suits(instance)
            && instance.customers.count
                >= (long) Coarsening.RUN * TUNED.coarsePerFacility() * instance.facilityCount;
    return suits ? new CoarseDescent(instance) : null;
  }

  long work() {
    return coarse.work();
  }

  /**
   * Returns where a layout settles, or null if that is plainly worse than a plan, or it is told to
   * stop.
   */
  @SuppressWarnings("ReferenceEquality") // Plans are immutable and compare by identity.
  @Nullable Layout settle(Layout start, Plan best, double leastGain, BooleanSupplier stop) {
    if (best != rival || coarseRival == null) {
      rival = best;
      Plan same = coarse.allocate(Layout.of(best), stop);
      coarseRival = same == null ? null : coarse.improve(same, leastGain, stop);
    }
    Plan measure = coarseRival;
    Plan plan = measure == null ? null : coarse.challengeFromAfar(start, measure, leastGain, stop);
    return plan != null && measure != null && (plan.beats(measure) || !best.isFeasible())
        ? Layout.of(plan)
        : null;
  }
}
