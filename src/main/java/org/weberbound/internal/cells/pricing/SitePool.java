package org.weberbound.internal.cells.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.LagrangianSum;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.KernelValuer.Request;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/**
 * The sites known in one round: the master's, valued at its new prices, and those that beat them.
 * It also holds the round's prices, which it lowers where the sites show them to be too high.
 */
public final class SitePool {
  private static final PoolParameters TUNED = PoolParameters.TUNED;

  /** Floats serve while all facilities together may be off by this share of the cost. */
  private static final double FLOAT_NOISE = 0x1p-21;

  private final Instance instance;
  private final List<Group> groups;
  private final Valuers valuers;
  private final Placements placements;
  private final Tolerances tolerances;
  private final PriceRepair repair;
  private final List<List<Valued>> known = new ArrayList<>();
  private final List<List<Valued>> fresh = new ArrayList<>();
  private final List<Valued> tried = new ArrayList<>();

  /** Those tried since the prices were last lowered, which left no earlier one below its level. */
  private final List<Valued> unrepaired = new ArrayList<>();

  private final double leastGain;
  private final double noise;
  private final double saddle;
  private final double model;
  private Prices prices;
  private double constant;
  private boolean repaired;

  // By group: the mean value of the master's sites, the floor last repaired to, and the least
  // value.
  private final double[] mean;
  private double[] level;
  private double[] best;
  private final List<GroupScale> scales;
  private final Descents descents;

  /** Values the sites. */
  public SitePool(
      NodeInstance nodeInstance,
      Valuers valuers,
      Placements placements,
      Prices prices,
      List<TrialSite> sites,
      Tolerances tolerances) {
    instance = nodeInstance.instance;
    this.valuers = valuers;
    this.placements = placements;
    this.prices = prices;
    this.tolerances = tolerances;
    groups = instance.groups();
    repair = valuers.own().repair();
    leastGain = TUNED.leastGain() * tolerances.room() / instance.facilityCount;
    noise = leastGain * instance.facilityCount > FLOAT_NOISE * tolerances.cost() ? leastGain : 0;
    constant = LagrangianSum.constant(instance, placements, prices);
    best = new double[groups.size()];
    Arrays.setAll(best, placements::valueIfAbsent);
    for (int g = 0; g < groups.size(); g++) {
      known.add(new ArrayList<>());
      fresh.add(new ArrayList<>());
    }
    valuers.own().setPrices(prices);
    List<Request> requests =
        sites.stream().map(site -> new Request(site, tolerances.unitCost() / 4, 0)).toList();
    for (Valued valued : valuers.valueWithin(requests, placements, noise)) {
      int group = valued.site().group();
      if (Double.isFinite(valued.value())) {
        known.get(group).add(valued);
      }
      tried.add(valued);
      best[group] = Math.min(best[group], valued.value());
    }
    unrepaired.addAll(tried);
    mean = IntStream.range(0, groups.size()).mapToDouble(this::meanValue).toArray();
    level =
        IntStream.range(0, groups.size())
            .mapToDouble(g -> Math.min(mean[g], placements.valueIfAbsent(g)))
            .toArray();
    saddle = total(mean);
    model =
        total(best)
            + (Double.isFinite(saddle) && !prices.network().whole()
                ? repair.of(unrepaired, prices.customer(), level, best).gain()
                : 0);
    scales =
        known.stream()
            .map(ofGroup -> GroupScale.of(nodeInstance, ofGroup, tolerances.unitCost()))
            .toList();
    descents = new Descents(instance, valuers, placements, scales, noise);
  }

  /** The members that the sites' weights leave over are closed, if they may be. */
  private double meanValue(int group) {
    List<Valued> sites = known.get(group);
    double weight = 0;
    double sum = 0;
    for (Valued valued : sites) {
      weight += valued.site().positiveWeight();
      sum += valued.site().positiveWeight() * valued.value();
    }
    if (placements.mayClose(group)) {
      return sum / Math.max(weight, groups.get(group).size());
    }
    return sites.isEmpty() ? Double.POSITIVE_INFINITY : sum / weight;
  }

  /** Follows the sites in use downhill, and repairs the prices. */
  public void descendFromUsed() {
    List<Valued> starts =
        known.stream()
            .flatMap(List::stream)
            .filter(
                valued -> valued.site().isUsed() || valued.value() < mean[valued.site().group()])
            .toList();
    @Nullable Valued[] ends = descents.from(starts, leastGain);
    for (int k = 0; k < ends.length; k++) {
      Valued end = ends[k];
      if (end != null) {
        take(end, starts.get(k).value());
      }
    }
    repairPrices();
  }

  /** Lowers the prices if that pays, given the sites tried so far. Returns whether it did. */
  boolean repairPrices() {
    // With whole customers, a site that loses on one set may turn to another.
    if (repaired || !Double.isFinite(estimate()) || prices.network().whole()) {
      return false;
    }
    repaired = true;
    PriceRepair.Repaired found = repair.of(unrepaired, prices.customer(), level, best);
    if (!(found.gain() > leastGain)) {
      return false;
    }
    // Cells already bounded hold the rules' prices, so only the customers' may be rounded again.
    Prices lower = prices.withCustomers(found.prices());
    double[] demand = instance.customers.demand;
    prices = prices.withCustomers(lower.shortenedWithin(tolerances.finest(), demand).customer());
    constant = LagrangianSum.constant(instance, placements, prices);
    valuers.own().lowerPrices(prices);
    best = found.floors();
    level = best.clone();
    unrepaired.clear();
    return true;
  }

  /** Returns the sites that it was made with, in their order, and then any better ones. */
  public List<Valued> valued() {
    return tried;
  }

  public double customersPerFacility() {
    return (double) instance.customers.count / Math.max(1, tolerances.openCount());
  }

  public Prices prices() {
    return prices;
  }

  /** Returns the value below which a site would improve on the master's. */
  double level(int group) {
    return level[group];
  }

  /**
   * Returns a value that would close the node if one group had no less, whatever sites are known
   * for it.
   */
  double closingValue() {
    double sum = Math.abs(constant) + tolerances.cost();
    for (int g = 0; g < best.length; g++) {
      sum += Double.isFinite(best[g]) ? groups.get(g).size() * Math.abs(best[g]) : 0;
    }
    return 2 * sum;
  }

  /** Returns the least value of any site tried. */
  double best(int group) {
    return best[group];
  }

  /** Returns the bound that would hold if facilities could stand only at the master's sites. */
  public double model() {
    return model;
  }

  /**
   * Returns the value of the master's weights at its prices. Errors in either enter only as their
   * product, so this nears the master's optimum long before the model does.
   */
  public double saddle() {
    return saddle;
  }

  /** Returns the bound over all sites tried: the most that these prices can prove. */
  public double estimate() {
    return total(best);
  }

  /** Returns how far the proven bound may fall short of what the known sites suggest. */
  double tolerance() {
    return tolerances.ofBound(estimate(), model);
  }

  private double total(double[] floors) {
    double sum = constant;
    for (int g = 0; g < floors.length; g++) {
      sum += groups.get(g).size() * floors[g];
    }
    return sum;
  }

  /** Returns whether floats are fine enough for this round's sites. */
  boolean allowsFloats() {
    return noise > 0;
  }

  List<GroupScale> scales() {
    return scales;
  }

  /** Returns a place as a site, with the multipliers of the nearest known one. */
  TrialSite guessAt(int group, double x, double y) {
    TrialSite guess = TrialSite.at(group, x, y, 0, Saturation.NONE);
    double least = Double.POSITIVE_INFINITY;
    for (Valued valued : known.get(group)) {
      double distance = Math.abs(valued.site().x() - x) + Math.abs(valued.site().y() - y);
      if (distance < least) {
        least = distance;
        guess = valued.site();
      }
    }
    return guess.movedTo(x, y);
  }

  /** Tries the centres of cells as sites. */
  void probe(CellBounds bounds, int[] chosen) {
    if (chosen.length == 0) {
      return;
    }
    Cells cells = bounds.cells;
    List<TrialSite> starts = new ArrayList<>();
    List<Box> boxes = new ArrayList<>();
    for (int cell : chosen) {
      int group = cells.group[cell];
      Box box = cells.box(cell);
      double[] at = groups.get(group).terms().region().placeIn(box, box.centreX(), box.centreY());
      if (at != null) {
        starts.add(TrialSite.at(group, at[0], at[1], cells.mu[cell], bounds.saturation(cell)));
        boxes.add(box);
      }
    }
    // Cells are held against the best site, which must so be more exact than they are.
    double fine = Math.min(leastGain, tolerance() / instance.facilityCount / 4);
    for (Valued end : descents.within(boxes, starts, fine)) {
      take(end, Double.POSITIVE_INFINITY);
    }
  }

  /** Tries the lowest cell of each basin that may hold a site better than the master's. */
  void explore(CellBounds bounds) {
    double[] limit = new double[level.length];
    Arrays.setAll(limit, g -> level[g] - 2 * leastGain);
    probe(bounds, oneInEachBasin(bounds.cells, bounds.cells.below(0, bounds.cells.size, limit)));
  }

  /** Returns the lowest of these cells in each basin. */
  int[] oneInEachBasin(Cells cells, int[] candidates) {
    PlaceGrid[] basins = new PlaceGrid[groups.size()];
    Arrays.setAll(
        basins, g -> new PlaceGrid(instance.metric, TUNED.sameBasin() * scales.get(g).spread()));
    return Cells.filtered(
        cells.lowestFirst(candidates),
        cell -> {
          int group = cells.group[cell];
          return basins[group].size()
                  < 2 + TUNED.triesPerFacility() * (groups.get(group).size() - 1)
              && basins[group].addIfApart(cells.centreX(cell), cells.centreY(cell));
        });
  }

  /** Takes in a site that was reached from one with the value {@code origin}. */
  private void take(Valued valued, double origin) {
    if (!Double.isFinite(valued.value())) {
      return;
    }
    int group = valued.site().group();
    best[group] = Math.min(best[group], valued.value());
    if (valued.value() < level[group]) {
      tried.add(valued);
      unrepaired.add(valued);
      repaired = false;
    }
    if (level[group] == Double.POSITIVE_INFINITY) {
      level[group] = valued.value();
      mean[group] = valued.value();
      known.get(group).add(valued);
    } else if (valued.value() < Math.min(origin, level[group]) - leastGain) {
      fresh.get(group).add(valued);
    }
  }

  /** Returns the master's sites and the new ones, without those that a close better one hides. */
  public List<TrialSite> sites() {

    List<TrialSite> sites = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      List<Valued> old = known.get(g);
      old.sort(Comparator.comparingDouble(Valued::value));
      long used = old.stream().filter(valued -> valued.site().isUsed()).count();
      int spare = 0;
      for (Valued valued : old) {

        if (valued.site().isUsed()) {
          sites.add(valued.site());
        } else if (valued.site().idleRounds() <= TUNED.maxIdleRounds()
            && spare < spareSites(g, used)) {
          sites.add(valued.site());
          spare++;
        }
      }
      fresh.get(g).sort(Comparator.comparingDouble(Valued::value));
      addFresh(fresh.get(g), sites);
    }
    return sites;
  }

  private double spareSites(int group, long used) {
    int others = groups.get(group).size() - 1;
    double perMember =
        TUNED.sparePerMember() * Math.max(1, used / (TUNED.usedPerMember() * (others + 1)));
    return TUNED.spareSites()
        + TUNED.sparePerUsed() * used
        + others * Math.min(perMember, TUNED.spareCustomers() / instance.customers.count);
  }

  private void addFresh(List<Valued> lowestFirst, List<TrialSite> sites) {
    int old = sites.size();
    double[] xs = new double[lowestFirst.size()];
    double[] ys = new double[xs.length];
    for (Valued valued : lowestFirst) {
      TrialSite site = valued.site();
      int taken = sites.size() - old;
      double reach = TUNED.sameSite() * valued.spread();
      double aspect = instance.metric.aspect(site.y());
      boolean hidden = !instance.basic && sites.subList(0, old).stream().anyMatch(site::standsAt);
      for (int k = 0; k < taken && !hidden; k++) {
        hidden =
            Math.abs(ys[k] - site.y()) <= reach && Math.abs(xs[k] - site.x()) * aspect <= reach;
      }
      if (!hidden) {
        xs[taken] = site.x();
        ys[taken] = site.y();
        sites.add(site);
      }
    }
  }
}
