package org.weberbound.internal.cells.pricing;

import java.util.BitSet;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Slack;

/**
 * The 0/1 knapsack of a facility, for any demands, with its minimum load and the cuts' credits.
 * Most are settled by {@link NearbySets} at the continuous knapsack's multipliers. Where a large
 * customer is split those say little, so it is fixed in and then out, and the multipliers are found
 * again.
 */
final class WholeKnapsack {
  /** Past this many, the parts that are left keep the bounds that they have. */
  private static final int MOST_NODES = 200;

  private final double[] demand;
  private final ContinuousKnapsack items;
  private final NearbySets sets;
  private final ContinuousKnapsack relaxed = new ContinuousKnapsack();
  private final CutKnapsack withCuts = new CutKnapsack();

  /** By customer: its place among the sets' items. */
  private final int[] itemOf;

  private PriceRaises raises;
  private int group;
  private FacilityTerms terms;

  /**
   * The value of the best set found, or what is enough; and the least bound of the parts that were
   * left.
   */
  private double best;

  private double leftOver;
  private double hopeless;
  private int nodes;

  WholeKnapsack(Instance instance, ContinuousKnapsack items, PriceRaises raises) {
    this.items = items;
    this.raises = raises;
    demand = instance.customers.demand;
    terms = instance.terms(0);
    sets = new NearbySets(demand, raises);
    itemOf = new int[instance.rules.singleSource() ? demand.length : 0];
  }

  long work() {
    return sets.work() + withCuts.work();
  }

  /**
   * Returns a lower bound on the value of the continuous knapsack's items when taken whole, which
   * is exact unless the search was cut short, and no more than {@code enough}. The best set found
   * below that becomes what the knapsack has taken.
   *
   * @param loaded with the multipliers that go with the solved knapsack's μ; others may be left
   *     loaded
   * @param tooLow the search is cut short once it finds a set below this
   */
  double solve(
      PriceRaises loaded, int itsGroup, FacilityTerms itsTerms, double enough, double tooLow) {
    hopeless = tooLow;
    raises = loaded;
    group = itsGroup;
    terms = itsTerms;
    sets.reset(items, raises, group, terms);
    for (int k = 0; k < sets.size; k++) {
      itemOf[sets.customer[k]] = k;
    }
    best = enough;
    leftOver = Double.POSITIVE_INFINITY;
    nodes = 0;
    settle(items);
    if (sets.found) {
      items.taken = 0;
      for (int k = 0; k < items.size; k++) {
        items.take(k, sets.bestTaken[k] ? demand[items.customer[k]] : 0);
      }
    }
    return Math.min(best, leftOver);
  }

  private void settle(ContinuousKnapsack solved) {
    double bound = sets.start(solved.mu);
    if (bound >= best) {
      return;
    }
    double enough = (best - bound) * (1 + 2 * CellLinks.MARGIN);
    boolean complete = sets.search(enough);
    if (sets.leastLoss() < enough) {
      best = Math.min(best, bound + sets.leastLoss() * (1 - CellLinks.MARGIN));
    }
    int split = complete ? -1 : mostSplit(solved);
    if (split < 0 || ++nodes >= MOST_NODES || best < hopeless) {
      leftOver = complete ? leftOver : Math.min(leftOver, bound);
      return;
    }
    int item = itemOf[solved.customer[split]];
    boolean mostlyIn = 2 * solved.amount[split] > demand[solved.customer[split]];
    double mu = solved.mu;
    BitSet freed = sets.leaveOutLosing((best - bound) * (1 + 2 * CellLinks.MARGIN));
    freed.set(item);
    for (int side = 0; side < 2; side++) {
      sets.state[item] = mostlyIn == (side == 0) ? NearbySets.IN : NearbySets.OUT;
      if (relax(mu)) {
        settle(relaxed);
      }
    }
    freed.stream().forEach(k -> sets.state[k] = NearbySets.FREE);
  }

  /**
   * Returns the position of the free item that is farthest from whole, or else of the largest one
   * taken, or −1.
   */
  private int mostSplit(ContinuousKnapsack solved) {
    int most = -1;
    double farthest = 0;
    for (int k = 0; k < solved.taken; k++) {
      double whole = demand[solved.customer[k]];
      double apart =
          Math.min(solved.amount[k], whole - solved.amount[k]) + Slack.PLAN_AMOUNT * whole;
      if (apart > farthest && sets.state[itemOf[solved.customer[k]]] == NearbySets.FREE) {
        farthest = apart;
        most = k;
      }
    }
    return most;
  }

  /** Finds multipliers with the fixed items kept, and returns false if no set can keep them. */
  private boolean relax(double mu) {
    double lure = 0;
    for (int k = 0; k < sets.size; k++) {
      lure =
          Math.max(
              lure,
              4
                  * (Math.abs(sets.unitCost[k])
                      + raises.greatest[raises.classes.classOf[sets.customer[k]]]));
    }
    double fixed = 0;
    relaxed.clear();
    for (int k = 0; k < sets.size; k++) {
      boolean in = sets.state[k] == NearbySets.IN;
      fixed += in ? demand[sets.customer[k]] : 0;
      if (sets.state[k] != NearbySets.OUT) {
        relaxed.add(sets.customer[k], sets.unitCost[k] - (in ? lure : 0), demand[sets.customer[k]]);
      }
    }
    if (fixed > terms.bindingCapacity() * (1 + Slack.BOUND)
        || relaxed.offered() < terms.minLoad() * (1 - Slack.BOUND)) {
      return false;
    }
    withCuts.fill(relaxed, raises, group, terms, mu);
    return true;
  }
}
