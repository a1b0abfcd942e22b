package org.weberbound.internal.cells.pricing;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.CutClasses;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.heuristic.location.WeberSolver;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/** Computes v at single places, and moves them downhill. These values only guide the search. */
public final class SiteValuer {
  private static final double WEBER_TOLERANCE = 1e-3;

  private final NodeInstance nodeInstance;
  private final Instance instance;
  private final LinkScan links;
  private final ContinuousKnapsack knapsack = new ContinuousKnapsack();
  private final CutKnapsack withCuts = new CutKnapsack();
  private final WeberSolver weber;
  private final PriceRepair repair;
  private Prices prices = new Prices(new double[0], new double[0]);
  private PriceRaises raises;
  private @Nullable PreciseBounder precise;
  private long work;

  SiteValuer(NodeInstance nodeInstance) {
    this.nodeInstance = nodeInstance;
    instance = nodeInstance.instance;
    links = new LinkScan(nodeInstance);
    repair = new PriceRepair(instance);
    weber = new WeberSolver(instance);
    raises = new PriceRaises(new CutClasses(nodeInstance, List.of()), new double[0]);
  }

  public long work() {
    return work
        + links.work()
        + withCuts.work()
        + weber.work()
        + repair.work()
        + (precise == null ? 0 : precise.work());
  }

  public void setPrices(Prices newPrices) {
    setPrices(
        newPrices,
        raises.classes.cuts.equals(newPrices.cuts())
            ? raises.classes
            : new CutClasses(nodeInstance, newPrices.cuts()));
  }

  private void setPrices(Prices newPrices, CutClasses classes) {
    prices = newPrices;
    raises = new PriceRaises(classes, prices.cut());
    links.setPrices(prices.customer(), raises);
  }

  /** Takes another valuer's prices, unless it has them. */
  @SuppressWarnings("ReferenceEquality") // Nobody changes prices, and equal ones only cost time.
  void follow(Prices theirs, CutClasses classes) {
    if (prices != theirs) {
      setPrices(theirs, classes);
    }
  }

  Prices prices() {
    return prices;
  }

  PreciseBounder precise() {
    if (precise == null) {
      precise = new PreciseBounder(nodeInstance, this);
    }
    return precise;
  }

  /** Takes lower prices for the customers, and keeps the rest. */
  void lowerPrices(Prices lower) {
    prices = lower;
    links.setPrices(prices.customer(), raises);
  }

  /** Returns the raises at these prices, with the multipliers of the site last valued. */
  public PriceRaises raises() {
    return raises;
  }

  PriceRepair repair() {
    return repair;
  }

  LinkScan links() {
    return links;
  }

  /**
   * Values a site.
   *
   * @param reach about how far its multipliers may lie from the guess that it carries
   */
  public Valued value(TrialSite site, Placements placements, double reach) {
    double value =
        fill(site, reach) + placements.surcharge(prices, site.group(), site.x(), site.y());
    double rest = value;
    double[] price = prices.customer();
    double load = 0;
    double cost = 0;
    double spread = 0;
    double weberWeight = 0;
    double[] unitCost = instance.costRows[nodeInstance.costRow(site.group(), site.x(), site.y())];
    double[] weights = new double[knapsack.taken];
    double[] breakEven = new double[knapsack.taken];
    int lastClass = -1;
    double rent = 0;
    for (int k = 0; k < knapsack.taken; k++) {
      int j = knapsack.customer[k];
      int itsClass = raises.classes.classOf[j];
      rent = itsClass == lastClass ? rent : knapsack.mu - raises.ofClass(itsClass);
      lastClass = itsClass;
      double loss = knapsack.unitCost[k] + rent;
      breakEven[k] = price[j] + loss;
      rest -= loss < 0 ? instance.customers.demand[j] * loss : 0;
      load += knapsack.amount[k];
      cost += knapsack.amount[k] * (knapsack.unitCost[k] + price[j]);
      spread += knapsack.amount[k] * links.distance[j];
      weights[k] = knapsack.amount[k] * unitCost[j];
      weberWeight += weights[k];
    }
    return new Valued(
        site.valuedAt(knapsack.mu, withCuts.saturation, weberWeight),
        value,
        rest,
        cost,
        load,
        load > 0 ? instance.metric.reach(spread / load) : 0,
        Arrays.copyOf(knapsack.customer, knapsack.taken),
        weights,
        breakEven);
  }

  /** Returns the site with its best multipliers, as {@link #value} would. */
  TrialSite withBestMultipliers(TrialSite site, double reach) {
    fill(site, reach);
    return site.valuedAt(knapsack.mu, withCuts.saturation, site.weberWeight());
  }

  /** Solves the site's knapsack on the nearest customers, and on more until they were enough. */
  private double fill(TrialSite site, double reach) {
    double capacity = instance.groups().get(site.group()).terms().bindingCapacity();
    double[] price = prices.customer();
    for (double depth = reach > 0 ? reach : Double.MAX_VALUE; ; depth *= 4) {
      raises.load(site.saturation());
      int count = links.scan(site, raises, depth, true);
      knapsack.clear();
      for (int k = 0; k < count; k++) {
        int j = links.found[k];
        knapsack.add(j, links.foundCost[k] - price[j], instance.customers.demand[j]);
      }
      work += 15L * count;
      double value = withCuts.fill(knapsack, raises, site.group(), capacity, site.mu());
      if (links.covers(knapsack.mu, raises) || Double.isInfinite(depth)) {
        return value;
      }
    }
  }

  /**
   * Returns the site moved to the best allowed place for its shipments, or null if that would not
   * gain more than {@code leastGain}.
   */
  @Nullable TrialSite downhill(Valued valued, Placements placements, double leastGain) {
    TrialSite site = valued.site();
    Group group = instance.groups().get(site.group());
    weber.clear();
    for (int k = 0; k < valued.served().length; k++) {
      weber.add(valued.served()[k], valued.weights()[k]);
    }
    double[] to =
        weber.solve(
            group.terms().region(),
            site.x(),
            site.y(),
            Math.min(WEBER_TOLERANCE, leastGain / (valued.cost() + leastGain)));
    double surcharge = placements.surcharge(prices, site.group(), site.x(), site.y());
    if (placements.boxAt(site.group(), to[0], to[1]) == null
        || placements.surcharge(prices, site.group(), to[0], to[1]) > surcharge + leastGain
        || nodeInstance.costRow(site.group(), to[0], to[1])
            != nodeInstance.costRow(site.group(), site.x(), site.y())) {
      Box box = placements.boxAt(site.group(), site.x(), site.y());
      if (box == null) {
        return null;
      }
      to = group.terms().region().placeIn(box, to[0], to[1]);
    }
    return to != null && weber.cost(to[0], to[1]) < valued.cost() - leastGain
        ? site.movedTo(to[0], to[1])
        : null;
  }
}
