package org.weberbound.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.weberbound.internal.cells.SiteValuer.Valued;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/**
 * The sites known in one round: the master's, valued at its new prices, and those that beat them.
 */
final class SitePool {
  private static final int DOWNHILL_STEPS = (int) Knobs.get("downhill", 3);

  /** Cells closer than this share of a facility's reach lead to the same site. */
  private static final double SAME_BASIN = Knobs.get("basin", 0.5);

  /** New sites closer than this share of a facility's reach count as one. */
  private static final double SAME_SITE = Knobs.get("same", 0.15);

  private static final double TRIES_PER_FACILITY = Knobs.get("tries", 3);

  private static final double SPARE = Knobs.get("spare", 1),
      SPARE0 = Knobs.get("spare0", 6),
      MAX_IDLE = Knobs.get("idle", 20),
      MIN_IDLE = Knobs.get("minIdle", 0);
  private static final double SPREADS_PER_SPACING = Knobs.get("minSpread", 15);

  private final Instance instance;
  private final List<Group> groups;
  private final SiteValuer valuer;
  private final Placements placements;
  private double leastGain;
  private final double constant;
  private final double leastSpread;
  private final List<List<Valued>> known = new ArrayList<>();
  private final List<List<Valued>> fresh = new ArrayList<>();

  // By group.
  private final double[] modelFloor;
  private final double[] best;
  private final double[] unitCost;
  private final double[] spread;
  private final double[] magnitude;
  private final double[] rent;
  private final double[] heft;

  /**
   * Values the sites.
   *
   * @param typicalCost of a unit shipped, for groups whose sites ship nothing
   */
  SitePool(
      Market market,
      SiteValuer valuer,
      Placements placements,
      Prices prices,
      List<TrialSite> sites,
      double typicalCost) {
    instance = market.instance;
    this.valuer = valuer;
    this.placements = placements;
    leastSpread = market.blocks.spacing / SPREADS_PER_SPACING;
    groups = instance.groups();
    constant = LagrangianSum.constant(instance, placements, prices);
    modelFloor = filled(Double.POSITIVE_INFINITY);
    unitCost = filled(typicalCost);
    spread = filled(Double.POSITIVE_INFINITY);
    magnitude = filled(0);
    rent = filled(0);
    heft = filled(0);
    for (int g = 0; g < groups.size(); g++) {
      known.add(new ArrayList<>());
      fresh.add(new ArrayList<>());
    }
    valuer.setPrices(prices);

    for (TrialSite site : sites) {
      Valued valued = valuer.value(site, placements, typicalCost / 2);
      known.get(site.group()).add(valued);
      modelFloor[site.group()] = Math.min(modelFloor[site.group()], valued.value());
    }
    best = modelFloor.clone();
    for (int g = 0; g < groups.size(); g++) {
      summarise(g);
    }
  }

  /**
   * Follows the sites in use downhill.
   *
   * @param gain from here on, the least improvement for which a site is worth adding
   */
  void descendFromUsed(double gain) {
    leastGain = gain;
    for (List<Valued> ofGroup : known) {
      for (Valued valued : ofGroup) {
        TrialSite lower =
            valued.site().isUsed() ? valuer.downhill(valued, placements, leastGain) : null;
        if (lower != null) {
          descend(lower);
        }
      }
    }
  }

  private double[] filled(double value) {
    double[] values = new double[groups.size()];
    Arrays.fill(values, value);
    return values;
  }

  private void summarise(int group) {
    double shipped = 0;
    double cost = 0;
    double reach = 0;
    for (Valued valued : known.get(group)) {
      double amount = valued.load() * (valued.site().weight() + 0.01);
      shipped += amount;
      cost += valued.cost() * (valued.site().weight() + 0.01);
      reach += amount * valued.spread();
      magnitude[group] = Math.max(magnitude[group], valued.cost());
      rent[group] = Math.max(rent[group], valued.load() * valued.site().mu());
      heft[group] = Math.max(heft[group], valued.site().heft());
    }
    if (cost > 0 && reach > 0) {
      unitCost[group] = (cost / shipped + unitCost[group]) / 2;
      spread[group] = reach / shipped;
    }
    spread[group] = Math.max(reach > 0 ? spread[group] : 0, leastSpread);
  }

  /** Returns the least value among the master's sites. */
  double modelFloor(int group) {
    return modelFloor[group];
  }

  /** Returns the least value of any site tried. */
  double best(int group) {
    return best[group];
  }

  /** Returns the bound that would hold if facilities could stand only at the master's sites. */
  double model() {
    return total(modelFloor);
  }

  double saddle() {
    double[] means = new double[groups.size()];
    for (int g = 0; g < means.length; g++) {
      double weight = 0;
      for (Valued valued : known.get(g)) {
        weight += valued.site().weight() + 1e-9;
        means[g] += (valued.site().weight() + 1e-9) * valued.value();
      }
      means[g] /= weight;
    }
    return total(means);
  }

  /** Returns the same over all sites tried: the most that these prices can prove. */
  double estimate() {
    return total(best);
  }

  private double total(double[] floors) {
    double sum = constant;
    for (int g = 0; g < floors.length; g++) {
      sum += groups.get(g).size() * floors[g];
    }
    return sum;
  }

  /** Returns for each group about what a unit costs to ship. */
  double[] unitCosts() {
    return unitCost;
  }

  /** Returns about how far the group's facilities ship, in the units of y. */
  double spread(int group) {
    return spread[group];
  }

  /** Returns about how much the kernel's rounding margins take off a cell near the best site. */
  double noise(int group, KernelData data) {
    // A group whose sites ship nothing is taken to be like the others.
    double cost =
        magnitude[group] > 0 ? magnitude[group] : Math.abs(constant) / instance.facilityCount;
    double weight = heft[group] > 0 ? heft[group] : Arrays.stream(heft).max().orElseThrow();
    return 5e-6 * cost
        + 3e-6 * Math.abs(best[group])
        + 1e-6 * rent[group]
        + 3e-7 * data.positionUnit * weight;
  }

  double muNear(int group, double x, double y) {
    double mu = 0;
    double least = Double.POSITIVE_INFINITY;
    for (Valued valued : known.get(group)) {
      double distance = Math.abs(valued.site().x() - x) + Math.abs(valued.site().y() - y);
      if (distance < least) {
        least = distance;
        mu = valued.site().mu();
      }
    }
    return mu;
  }

  /** Tries the centre of a cell as a site. */
  void probe(Cells cells, int cell) {
    int group = cells.group[cell];
    var box = cells.box(cell);
    double[] at =
        groups.get(group).region().placeIn(instance.metric, box, box.centreX(), box.centreY());
    if (at == null) {
      return;
    }
    descend(new TrialSite(group, at[0], at[1], cells.mu[cell], 0, 0, 0));
  }

  /** Tries the lowest cell of each basin that may hold a site better than the master's. */
  void explore(Cells cells) {
    List<Integer> low = new ArrayList<>();
    for (int cell = 0; cell < cells.size; cell++) {
      if (cells.value[cell] < modelFloor[cells.group[cell]] - 2 * leastGain) {
        low.add(cell);
      }
    }
    low.sort(Comparator.comparingDouble(cell -> cells.value[cell]));
    List<List<double[]>> tried = new ArrayList<>();
    groups.forEach(group -> tried.add(new ArrayList<>()));
    for (int cell : low) {
      int group = cells.group[cell];
      List<double[]> basins = tried.get(group);
      double x = cells.centreX(cell);
      double y = cells.centreY(cell);
      if (basins.size() < TRIES_PER_FACILITY * groups.get(group).size()
          && !isNearAny(basins, x, y, SAME_BASIN * spread[group])) {
        basins.add(new double[] {x, y});
        probe(cells, cell);
      }
    }
  }

  private boolean isNearAny(List<double[]> places, double x, double y, double reach) {
    double aspect = instance.metric.aspect(y);
    for (double[] place : places) {
      if (Math.abs(place[0] - x) * aspect <= reach && Math.abs(place[1] - y) <= reach) {
        return true;
      }
    }
    return false;
  }

  private void descend(TrialSite start) {
    int group = start.group();
    Valued valued = valuer.value(start, placements, unitCost[group] / 2);
    for (int step = 1; step < DOWNHILL_STEPS; step++) {
      TrialSite lower = valuer.downhill(valued, placements, leastGain);
      if (lower == null) {
        break;
      }
      Valued next = valuer.value(lower, placements, unitCost[group] / 4);
      if (next.value() >= valued.value()) {
        break;
      }
      valued = next;
    }
    best[group] = Math.min(best[group], valued.value());
    if (modelFloor[group] == Double.POSITIVE_INFINITY) {
      modelFloor[group] = valued.value();
      known.get(group).add(valued);
    } else if (valued.value() < modelFloor[group] - leastGain) {
      fresh.get(group).add(valued);
    }
  }

  /** Returns the master's sites and the new ones, without those that a close better one hides. */
  List<TrialSite> sites(double keepWithin) {
    List<TrialSite> sites = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      List<Valued> old = known.get(g);
      old.sort(Comparator.comparingDouble(Valued::value));
      long used = old.stream().filter(valued -> valued.site().idleRounds() == 0).count();
      double spare = SPARE * used + SPARE0;
      for (Valued valued : old) {
        int idle = valued.site().idleRounds();
        if (idle == 0
            || (idle <= MAX_IDLE
                && spare-- > 0
                && (valued.value() - modelFloor[g] < keepWithin || spare >= SPARE * used))
            || idle <= MIN_IDLE) {
          sites.add(valued.site());
        }
      }
      fresh.get(g).sort(Comparator.comparingDouble(Valued::value));
      List<double[]> taken = new ArrayList<>();
      for (Valued valued : fresh.get(g)) {
        if (!isNearAny(taken, valued.site().x(), valued.site().y(), SAME_SITE * valued.spread())) {
          taken.add(new double[] {valued.site().x(), valued.site().y()});
          sites.add(valued.site());
        }
      }
    }
    return sites;
  }
}
