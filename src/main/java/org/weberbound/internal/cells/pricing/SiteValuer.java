package org.weberbound.internal.cells.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.CutClasses;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.SiteLinks;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.heuristic.location.WeberSolver;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.SiteRegion;
import org.weberbound.internal.model.Slack;

/** Computes v at single places, and moves them downhill. These values only guide the search. */
public final class SiteValuer {
  private static final double WEBER_TOLERANCE = 1e-3;

  /** After so many scans that found too little for a minimum load, the next takes all customers. */
  private static final int SHALLOW_SCANS = 4;

  private final NodeInstance nodeInstance;
  private final Instance instance;
  private final LinkScan links;
  private final ContinuousKnapsack knapsack = new ContinuousKnapsack();
  private final CutKnapsack withCuts = new CutKnapsack();
  private final WholeKnapsack whole;
  private final WeberSolver weber;
  private final PriceRepair repair;
  private final CornerBounder corners;
  private Prices prices = new Prices(new double[0], new double[0]);
  private PriceRaises raises;
  private double meanPrice;
  private @Nullable PreciseBounder precise;
  private long work;

  private record Listed(int[] list, double[] breakEven, double[] weights) implements Served {
    @Override
    public int count() {
      return list.length;
    }
  }

  SiteValuer(NodeInstance nodeInstance) {
    this.nodeInstance = nodeInstance;
    instance = nodeInstance.instance;
    links = new LinkScan(nodeInstance);
    repair = new PriceRepair(instance);
    corners = new CornerBounder(nodeInstance, this);
    weber = new WeberSolver(instance);
    raises = new PriceRaises(new CutClasses(nodeInstance, List.of()), new double[0]);
    whole = new WholeKnapsack(instance, knapsack, raises);
  }

  public long work() {
    return work
        + links.work()
        + withCuts.work()
        + whole.work()
        + weber.work()
        + repair.work()
        + corners.work()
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
    meanPrice = 0;
    for (int j = 0; j < instance.customers.count && !instance.basic; j++) {
      meanPrice +=
          Math.abs(prices.customer()[j])
              * instance.customers.demand[j]
              / instance.customers.totalDemand;
    }
    links.setPrices(prices.customer(), prices.network().service(), raises);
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

  /** Returns the mean size of the price of a unit. */
  double meanPrice() {
    return meanPrice;
  }

  PreciseBounder precise() {
    if (precise == null) {
      precise = new PreciseBounder(nodeInstance, this);
    }
    return precise;
  }

  CornerBounder corners() {
    return corners;
  }

  /** Takes lower prices for the customers, and keeps the rest. */
  void lowerPrices(Prices lower) {
    prices = lower;
    links.setPrices(prices.customer(), prices.network().service(), raises);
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
   * Values a site. One that cannot reach its minimum load is worth infinity.
   *
   * @param reach about how far its multipliers may lie from the guess that it carries
   */
  public Valued value(TrialSite site, Placements placements, double reach) {
    return value(site, placements, reach, 0);
  }

  /** Values a site as if limits and service levels reached farther by a distance. */
  Valued value(TrialSite site, Placements placements, double reach, double lenience) {
    double value = fill(site, reach, lenience);
    if (prices.network().whole() && Double.isFinite(value)) {
      value =
          whole.solve(
              raises,
              site.group(),
              instance.groups().get(site.group()).terms(),
              Double.POSITIVE_INFINITY,
              Double.NEGATIVE_INFINITY);
    }
    value += nodeInstance.surcharge(placements, prices, site.group(), site.x(), site.y());
    double rest = value;
    double[] price = prices.customer();
    double load = 0;
    double cost = 0;
    double spread = 0;
    double weberWeight = 0;
    double[] unitCost = links.scanned().unitCost;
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
        new Listed(Arrays.copyOf(knapsack.customer, knapsack.taken), breakEven, weights));
  }

  /** Returns the site with its best multipliers, as {@link #value} would. */
  TrialSite withBestMultipliers(TrialSite site, double reach) {
    fill(site, reach, 0);
    return site.valuedAt(knapsack.mu, withCuts.saturation, site.weberWeight());
  }

  /** Solves the site's knapsack on the nearest customers, and on more until they were enough. */
  private double fill(TrialSite site, double reach, double lenience) {
    FacilityTerms terms = instance.groups().get(site.group()).terms();
    SiteLinks own = new SiteLinks(nodeInstance, site, prices.network().service(), lenience);
    double[] price = prices.customer();
    // A whole customer may be worth taking though each of its units loses much.
    double depth = reach > 0 && !prices.network().whole() ? reach : Double.MAX_VALUE;
    for (int scans = 1; ; scans++, depth *= 4) {
      raises.load(site.saturation());
      int count = links.scan(site, own, raises, depth, terms.minLoad() == 0);
      knapsack.clear();
      for (int k = 0; k < count; k++) {
        int j = links.found[k];
        knapsack.add(j, links.foundCost[k] - price[j], instance.customers.demand[j]);
      }
      work += 15L * count;
      if (knapsack.offered() >= terms.minLoad() * (1 - Slack.BOUND) && terms.canOpen()) {
        double value = withCuts.fill(knapsack, raises, site.group(), terms, site.mu());
        if (links.covers(knapsack.mu, raises) || depth >= Double.MAX_VALUE) {
          return value;
        }
      } else if (depth >= Double.MAX_VALUE) {
        knapsack.taken = 0;
        knapsack.mu = 0;
        return Double.POSITIVE_INFINITY;
      } else if (scans >= SHALLOW_SCANS) {
        depth = Double.MAX_VALUE / 4;
      }
    }
  }

  /**
   * Returns the site moved to the best allowed place for its shipments, or null if that would not
   * gain more than {@code leastGain}. It must have been valued on the host.
   */
  @Nullable TrialSite downhill(Valued valued, Placements placements, double leastGain) {
    return downhill(valued, placements, leastGain, 0);
  }

  /**
   * As above for a site that was valued with a lenience, which also gains by coming within reach.
   */
  @Nullable TrialSite downhill(
      Valued valued, Placements placements, double leastGain, double lenience) {
    TrialSite site = valued.site();
    SiteRegion region = instance.groups().get(site.group()).terms().region();
    loadShipments(valued, lenience);
    double[] start = {site.x(), site.y()};
    double tolerance = Math.min(WEBER_TOLERANCE, leastGain / (valued.cost() + leastGain));
    double[] to = weber.solve(region, Box.EVERYWHERE, place -> true, start, tolerance);
    if (!isOnSameTerms(site, to, placements, leastGain)) {
      Box box = placements.boxAt(site.group(), site.x(), site.y());
      if (box == null) {
        return null;
      }
      to = instance.basic ? to : weber.solve(region, box, place -> true, start, tolerance);
      to = region.placeIn(box, to[0], to[1]);
    }
    double before = instance.basic ? valued.cost() : weber.cost(site.x(), site.y());
    return to != null
            && (weber.cost(to[0], to[1]) < before - leastGain
                || (lenience > 0 && weber.excess(site.x(), site.y()) > 0))
        ? site.movedTo(to[0], to[1])
        : null;
  }

  private void loadShipments(Valued valued, double lenience) {
    TrialSite site = valued.site();
    weber.clear();
    double[] weights = Objects.requireNonNull(valued.customers().weights());
    for (int k = 0; k < weights.length; k++) {
      weber.add(valued.served()[k], weights[k]);
    }
    weber.addInbound(valued.load(), site.x(), site.y());
    if (instance.hasRims()) {
      SiteLinks own = new SiteLinks(nodeInstance, site, prices.network().service(), lenience);
      for (int j : valued.served()) {
        weber.tether(j, own.rim(j, own.distance(j)));
      }
    }
  }

  /** Returns whether a site may move to a place, and pays no more and keeps its links there. */
  boolean isOnSameTerms(TrialSite site, double[] to, Placements placements, double leastGain) {
    int group = site.group();
    return placements.boxAt(group, to[0], to[1]) != null
        && placements.surcharge(prices, group, to[0], to[1])
            <= placements.surcharge(prices, group, site.x(), site.y()) + leastGain
        && nodeInstance.costRow(group, to[0], to[1])
            == nodeInstance.costRow(group, site.x(), site.y());
  }
}
