package org.weberbound.internal.cells.pricing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/**
 * Lowers prices around the sites that are worth too much. A group's floor counts once for each of
 * its members, so one site that lies ε below the others costs the bound size · ε. Taking ε off that
 * site's customers costs only ε. Lower prices make no site better, so what is already proved about
 * any cell still holds.
 */
final class PriceRepair {
  /**
   * The levels tried, as shares of the way from the highest that is asked for to the lowest site.
   */
  private static final double[] RETREATS = {0, 0.05, 0.15, 0.35, 0.65};

  private final double[] demand;
  private final List<Group> groups;
  private long work;

  /**
   * Repaired prices.
   *
   * @param floors by group: the least that any of the sites is worth at them
   * @param gain what that adds to the bound on these sites
   */
  record Repaired(double[] prices, double[] floors, double gain) {}

  PriceRepair(Instance instance) {
    demand = instance.customers.demand;
    groups = instance.groups();
  }

  long work() {
    return work;
  }

  /**
   * Returns the prices that prove the most on these sites, of a few tried.
   *
   * @param sites valued at these prices
   * @param levels by group: no floor is raised past this, and no other site lies below it
   * @param lowest by group: the least value at these prices
   */
  Repaired of(List<Valued> sites, double[] prices, double[] levels, double[] lowest) {
    List<Valued> entries = new ArrayList<>();
    for (Valued site : sites) {
      int group = site.site().group();
      if (site.value() < levels[group] && groups.get(group).size() > 1) {
        entries.add(site);
      }
    }
    entries.sort(Comparator.comparingDouble(Valued::value));
    Repaired best = new Repaired(prices, lowest, 0);
    for (int k = 0; k < RETREATS.length && !entries.isEmpty(); k++) {
      double[] targets = lowest.clone();
      for (int g = 0; g < targets.length; g++) {
        if (groups.get(g).size() > 1 && levels[g] > lowest[g]) {
          targets[g] = levels[g] - RETREATS[k] * (levels[g] - lowest[g]);
        }
      }
      Repaired next = raiseTo(targets, entries, prices, lowest);
      if (next.gain > best.gain) {
        best = next;
      } else if (best.gain > 0) {
        break;
      }
    }
    return best;
  }

  /** Takes the same share off all of a site's gains, the lowest site first. */
  private Repaired raiseTo(double[] floors, List<Valued> entries, double[] start, double[] lowest) {
    double[] prices = start.clone();
    double gain = 0;
    for (Valued site : entries) {
      int group = site.site().group();
      floors[group] = Math.min(floors[group], site.rest());
      double gains = site.value() < floors[group] ? gains(site, prices) : 0;
      double excess = floors[group] - (site.rest() - gains);
      if (excess > 0) {
        double share = excess / gains;
        int[] served = site.served();
        double[] breakEven = site.customers().breakEven();
        for (int k = 0; k < served.length; k++) {
          double margin = prices[served[k]] - breakEven[k];
          prices[served[k]] -= margin > 0 ? share * margin : 0;
        }
        gain -= excess;
      }
    }
    for (int g = 0; g < floors.length; g++) {
      gain += floors[g] == lowest[g] ? 0 : groups.get(g).size() * (floors[g] - lowest[g]);
    }
    work += prices.length;
    return new Repaired(prices, floors, gain);
  }

  private double gains(Valued site, double[] prices) {
    int[] served = site.served();
    double[] breakEven = site.customers().breakEven();
    double sum = 0;
    for (int k = 0; k < served.length; k++) {
      int j = served[k];
      double margin = prices[j] - breakEven[k];
      sum += margin > 0 ? demand[j] * margin : 0;
    }
    work += 2L * served.length;
    return sum;
  }
}
