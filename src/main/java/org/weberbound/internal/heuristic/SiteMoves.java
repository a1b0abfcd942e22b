package org.weberbound.internal.heuristic;

import java.util.List;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.heuristic.location.WeberSolver;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Level;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.model.Slack;

/** Moves each site to the best allowed place for its shipments. Not thread-safe. */
final class SiteMoves {
  private final Instance instance;
  private final WeberSolver weber;
  private final CoverageTrades trades;

  SiteMoves(Instance instance) {
    this.instance = instance;
    weber = new WeberSolver(instance);
    trades = new CoverageTrades(instance);
  }

  long work() {
    return weber.work() + trades.work();
  }

  /** Returns the plan's layout with its sites moved. Its shipments come grouped by facility. */
  Layout of(Plan plan, double tolerance) {
    Layout layout = Layout.of(plan);
    if (instance.rules.singleSource()) {
      layout.keepSources(plan);
    }
    Occupancy occupancy = new Occupancy(instance, layout);
    if (!instance.rules.levels().isEmpty()) {
      Layout untied = Layout.of(plan);
      moveAll(plan, untied, new Occupancy(instance, untied), List.of(), tolerance);
      trades.apply(plan, untied, occupancy);
    }
    moveAll(plan, layout, occupancy, instance.rules.levels(), tolerance);
    return layout;
  }

  /** Customers that are near enough for one of the levels stay so. */
  private void moveAll(
      Plan plan, Layout layout, Occupancy occupancy, List<Level> levels, double tolerance) {
    int k = 0;
    while (k < plan.from.length) {
      int facility = plan.from[k];
      double[] costs = instance.costs(facility);
      double[] start = {layout.x[facility], layout.y[facility]};
      double[] site = instance.metric.embed(start[0], start[1]);
      double load = 0;
      weber.clear();
      for (; k < plan.from.length && plan.from[k] == facility; k++) {
        int j = plan.to[k];
        load += plan.amount[k];
        if (Double.isFinite(costs[j])) {
          weber.add(j, plan.amount[k] * costs[j]);
          weber.tether(j, reach(j, site, levels));
        }
      }
      weber.addInbound(load, start[0], start[1]);
      occupancy.move(
          facility,
          weber.solve(
              instance.terms(facility).region(),
              Box.EVERYWHERE,
              occupancy::isVacant,
              start,
              tolerance));
    }
  }

  private double reach(int customer, double[] site, List<Level> levels) {
    double reach = instance.customers.reach(customer);
    for (Level level : levels) {
      if (level.distance() < reach
          && Slack.isWithin(instance.distance(site, customer), level.distance())) {
        reach = level.distance();
      }
    }
    return reach;
  }
}
