package org.weberbound.internal.rlt;

import org.weberbound.internal.heuristic.LocationAllocation;
import org.weberbound.internal.heuristic.location.WeberSolver;
import org.weberbound.internal.kernel.rlt.Iterate;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.rlt.polytope.ShipmentBox;
import org.weberbound.internal.rlt.relaxation.LocationSpace;
import org.weberbound.internal.rlt.relaxation.RltRelaxation;
import org.weberbound.internal.search.Goal;

/** Turns the sites of leaves and of relaxations into plans. Not thread-safe. */
final class RltPrimalHeuristic {
  private static final double FINE = 1e-13;

  private final RltRelaxation relaxation;
  private final Instance instance;
  private final LocationAllocation search;
  private final WeberSolver weber;

  RltPrimalHeuristic(RltRelaxation relaxation) {
    this.relaxation = relaxation;
    instance = relaxation.instance;
    search = new LocationAllocation(instance);
    weber = new WeberSolver(instance);
  }

  /** Returns a plan as good as a leaf's allocation, given nearly optimal sites for that. */
  Plan ofLeaf(ShipmentBox point, double[] x, double[] y, Goal goal) {
    for (int i = 0; i < x.length; i++) {
      weber.clear();
      for (int j = 0; j < instance.customers.count; j++) {
        int arc = relaxation.arc(i, j);
        weber.add(j, relaxation.distanceCost[arc] * point.lower[arc]);
      }
      // The solver lands exactly on a customer that is optimal, which cutting planes only approach.
      double[] site = weber.solve(instance.terms(i).region(), x[i], y[i], FINE);
      if (weber.cost(site[0], site[1]) <= weber.cost(x[i], y[i])) {
        x[i] = site[0];
        y[i] = site[1];
      }
    }
    return search.allocate(x, y, goal.incumbent().capacityPrice);
  }

  /** Returns where location-allocation leads from a relaxation's sites. */
  Plan descendFrom(Iterate iterate, Goal goal) {
    LocationSpace geometry = relaxation.geometry;
    double[] x = new double[instance.facilityCount];
    double[] y = new double[instance.facilityCount];
    for (int i = 0; i < x.length; i++) {
      x[i] = geometry.originX + geometry.scale * iterate.siteX(i);
      y[i] = geometry.originY + geometry.scale * iterate.siteY(i);
    }
    Plan start = search.allocate(x, y, goal.incumbent().capacityPrice);
    return search.descend(start, goal.incumbent().cost, goal.stop());
  }

  /** Returns the effort so far, in rough nanoseconds. */
  long work() {
    return search.work() + weber.work();
  }
}
