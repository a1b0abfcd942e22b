package org.weberbound.internal.cells.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.weberbound.internal.cells.node.Placements;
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

  private record Entry(Valued site, double value) {}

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
   * @param levels by group: no floor is raised past this
   */
  Repaired of(List<Valued> sites, double[] prices, double[] levels, Placements placements) {
    double[] lowest = new double[groups.size()];
    Arrays.setAll(lowest, placements::valueIfAbsent);
    List<Entry> entries = new ArrayList<>();
    for (Valued site : sites) {
      int group = site.site().group();
      // A value can only have risen since it was taken.
      double value =
          site.value() < levels[group] ? site.rest() - gains(site, prices) : site.value();
      lowest[group] = Math.min(lowest[group], value);
      if (value < levels[group] && groups.get(group).size() > 1) {
        entries.add(new Entry(site, value));
      }
    }
    entries.sort(Comparator.comparingDouble(Entry::value));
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
  private Repaired raiseTo(double[] floors, List<Entry> entries, double[] start, double[] lowest) {
    double[] prices = start.clone();
    double gain = 0;
    for (Entry entry : entries) {
      Valued site = entry.site;
      int group = site.site().group();
      floors[group] = Math.min(floors[group], site.rest());
      double gains = entry.value < floors[group] ? gains(site, prices) : 0;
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
