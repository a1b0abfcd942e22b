package org.weberbound.internal.cells.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.weberbound.internal.cells.node.LagrangianSum;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.SiteValuer.Valued;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/**
 * The sites known in one round: the master's, valued at its new prices, and those that beat them.
 */
public final class SitePool {
  private static final int DOWNHILL_STEPS = 3;

  /** Cells closer than this share of a facility's reach lead to the same site. */
  private static final double SAME_BASIN = 0.25;

  /** New sites closer than this share of a facility's reach count as one. */
  private static final double SAME_SITE = 0.07;

  /** Basins explored in a round: so many for each facility of a group after the first, and two. */
  private static final int TRIES_PER_FACILITY = 6;

  /** A group keeps as many unused sites as used ones if they lose little, and these few anyway. */
  private static final int SPARE_SITES = 4;

  private static final int MAX_IDLE_ROUNDS = 20;

  private final Instance instance;
  private final List<Group> groups;
  private final SiteValuer valuer;
  private final Placements placements;

  private final double constant;

  private final List<List<Valued>> known = new ArrayList<>();
  private final List<List<Valued>> fresh = new ArrayList<>();

  // By group.
  private final double[] modelFloor;
  private final double[] best;
  private final List<GroupScale> scales;

  private double leastGain;

  /**
   * Values the sites.
   *
   * @param typicalCost of a unit shipped, for groups whose sites ship nothing
   */
  public SitePool(
      NodeInstance nodeInstance,
      SiteValuer valuer,
      Placements placements,
      Prices prices,
      List<TrialSite> sites,
      double typicalCost) {
    instance = nodeInstance.instance;
    this.valuer = valuer;
    this.placements = placements;

    groups = instance.groups();
    constant = LagrangianSum.constant(instance, placements, prices);
    modelFloor = new double[groups.size()];
    Arrays.fill(modelFloor, Double.POSITIVE_INFINITY);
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
    scales =
        known.stream().map(ofGroup -> GroupScale.of(nodeInstance, ofGroup, typicalCost)).toList();
  }

  /**
   * Follows the sites in use downhill.
   *
   * @param gain from here on, the least improvement for which a site is worth adding
   */
  public void descendFromUsed(double gain) {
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

  /** Returns the least value among the master's sites. */
  double modelFloor(int group) {
    return modelFloor[group];
  }

  /** Returns the least value of any site tried. */
  double best(int group) {
    return best[group];
  }

  /** Returns the bound that would hold if facilities could stand only at the master's sites. */
  public double model() {
    return total(modelFloor);
  }

  /**
   * Returns the value of the master's weights at its prices. Errors in either enter only as their
   * product, so this nears the master's optimum long before the model does.
   */
  public double saddle() {
    double[] means = new double[groups.size()];
    for (int g = 0; g < means.length; g++) {
      double weight = 0;
      for (Valued valued : known.get(g)) {
        weight += valued.site().positiveWeight();
        means[g] += valued.site().positiveWeight() * valued.value();
      }
      means[g] /= weight;
    }
    return total(means);
  }

  /** Returns the bound over all sites tried: the most that these prices can prove. */
  public double estimate() {
    return total(best);
  }

  private double total(double[] floors) {
    double sum = constant;
    for (int g = 0; g < floors.length; g++) {
      sum += groups.get(g).size() * floors[g];
    }
    return sum;
  }

  List<GroupScale> scales() {
    return scales;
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
    Box box = cells.box(cell);
    double[] at = groups.get(group).terms().region().placeIn(box, box.centreX(), box.centreY());
    if (at == null) {
      return;
    }
    descend(new TrialSite(group, at[0], at[1], cells.mu[cell], 0, 0, 0));
  }

  /** Tries the lowest cell of each basin that may hold a site better than the master's. */
  public void explore(Cells cells) {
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
      if (basins.size() < 2 + TRIES_PER_FACILITY * (groups.get(group).size() - 1)
          && !isNearAny(basins, x, y, SAME_BASIN * scales.get(group).spread())) {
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
    double unitCost = scales.get(group).unitCost();
    Valued valued = valuer.value(start, placements, unitCost / 2);
    for (int step = 1; step < DOWNHILL_STEPS; step++) {
      TrialSite lower = valuer.downhill(valued, placements, leastGain);
      if (lower == null) {
        break;
      }
      Valued next = valuer.value(lower, placements, unitCost / 4);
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
  public List<TrialSite> sites(double keepWithin) {
    List<TrialSite> sites = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      List<Valued> old = known.get(g);
      old.sort(Comparator.comparingDouble(Valued::value));
      long used = old.stream().filter(valued -> valued.site().isUsed()).count();
      int spare = 0;
      for (Valued valued : old) {
        boolean close = valued.value() - modelFloor[g] < keepWithin;
        if (valued.site().isUsed()) {
          sites.add(valued.site());
        } else if (valued.site().idleRounds() <= MAX_IDLE_ROUNDS
            && spare < SPARE_SITES + (close ? used : 0)) {
          sites.add(valued.site());
          spare++;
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
