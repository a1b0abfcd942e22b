package org.weberbound.internal.cells.rounding;

import java.util.List;
import java.util.SplittableRandom;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.heuristic.Coarsening;
import org.weberbound.internal.heuristic.LocationAllocation;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.search.Goal;

/** Turns a fractional plan into a real one. */
public final class PlanRounding {
  /** On a large instance, a descent stops when a round gains less than this share of the room. */
  private static final double LEAST_GAIN = 2e-3;

  private final Instance instance;
  private final boolean descends;
  private final LocationAllocation search;

  /** Without descent, plans are only as good as the fractional ones. */
  public PlanRounding(Instance instance, boolean descends) {
    this.descends = descends;
    this.instance = instance;
    search = new LocationAllocation(instance);
  }

  public long work() {
    return search.work();
  }

  /** Returns the goal with the better of its plan and one near the sites' weights. */
  public Goal byWeights(List<TrialSite> sites, SplittableRandom random, double room, Goal goal) {
    return improved(DependentRounding.choose(instance, sites, random), room, goal);
  }

  /** Returns the goal with the better of its plan and one whose sites' shipments fit together. */
  public Goal byShipments(FractionalPlan plan, SplittableRandom random, double room, Goal goal) {
    return CoverRounding.choose(instance, plan, random)
        .map(chosen -> improved(chosen, room, goal))
        .orElse(goal);
  }

  private Goal improved(List<List<TrialSite>> chosen, double room, Goal goal) {
    double[] x = new double[instance.facilityCount];
    double[] y = new double[x.length];
    double[] mu = new double[x.length];
    for (int g = 0; g < chosen.size(); g++) {
      for (int k = 0; k < chosen.get(g).size(); k++) {
        int facility = instance.groups().get(g).members().get(k);
        x[facility] = chosen.get(g).get(k).x();
        y[facility] = chosen.get(g).get(k).y();
        mu[facility] = chosen.get(g).get(k).mu();
      }
    }
    Plan plan = search.allocate(x, y, mu, goal.stop());
    if (plan == null) {
      return goal;
    }
    if (!descends) {
      return goal.improvedBy(search.relocate(plan));
    }
    double rival = goal.incumbent().cost;
    return goal.improvedBy(
        Coarsening.suits(instance)
            ? search.descend(plan, rival, LEAST_GAIN * room / rival, goal.stop())
            : search.descend(plan, rival, goal.stop()));
  }
}
