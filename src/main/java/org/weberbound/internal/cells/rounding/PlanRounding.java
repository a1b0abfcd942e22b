package org.weberbound.internal.cells.rounding;

import java.util.List;
import java.util.SplittableRandom;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.heuristic.LocationAllocation;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.search.Goal;

/** Turns a fractional plan into a real one. */
public final class PlanRounding {
  private final Instance instance;
  private final LocationAllocation search;

  public PlanRounding(Instance instance) {
    this.instance = instance;
    search = new LocationAllocation(instance);
  }

  public long work() {
    return search.work();
  }

  /** Returns the goal with the better of its plan and one near the sites' weights. */
  public Goal byWeights(
      List<TrialSite> sites, SplittableRandom random, boolean descend, Goal goal) {
    return improved(DependentRounding.choose(instance, sites, random), descend, goal);
  }

  /** Returns the goal with the better of its plan and one whose sites' shipments fit together. */
  public Goal byShipments(
      FractionalPlan plan, SplittableRandom random, boolean descend, Goal goal) {
    return CoverRounding.choose(instance, plan, random)
        .map(chosen -> improved(chosen, descend, goal))
        .orElse(goal);
  }

  private Goal improved(List<List<TrialSite>> chosen, boolean descend, Goal goal) {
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
    return goal.improvedBy(
        descend ? search.descend(plan, goal.incumbent().cost, goal.stop()) : search.relocate(plan));
  }
}
