package org.weberbound.internal.cells.pricing;

import java.util.Arrays;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Slack;

/**
 * The 0/1 knapsack of a facility, for any demands, with its minimum load and the cuts' credits. It
 * starts from the customers that gain at the continuous knapsack's multipliers. Any other set is
 * worth more by its <i>loss</i>: the reduced costs of the customers that it adds or leaves out, and
 * what it wastes of the limits and credits that have a price. A depth-first search changes the most
 * indifferent customers first.
 */
final class WholeKnapsack {
  /** Past this many steps the loss is given up for 0, which is always valid. */
  private static final int MOST_STEPS = 30_000;

  /**
   * The knapsack's items that may be added, or those that may be left out, by what a unit loses.
   */
  private static final class Changes {
    long[] order = new long[0];
    int size;

    int item(int position) {
      return (int) order[position];
    }
  }

  private final double[] demand;
  private final ContinuousKnapsack items;
  private final Changes additions = new Changes();
  private final Changes removals = new Changes();

  // By item.
  private double[] unitLoss = {};
  private boolean[] taken = {};
  private boolean[] bestTaken = {};

  // By cut: what is shipped into it; and the cuts with a price that some item is in.
  private double[] shipped = {};
  private int[] cuts = {};
  private int cutCount;

  private PriceRaises raises;
  private int group;
  private double capacity;
  private double minLoad;
  private double best;
  private boolean found;
  private int steps;
  private long work;

  WholeKnapsack(double[] demand, ContinuousKnapsack items, PriceRaises raises) {
    this.demand = demand;
    this.items = items;
    this.raises = raises;
  }

  long work() {
    return work;
  }

  /** Returns whether the last search found a set, which is then what the knapsack has taken. */
  boolean found() {
    return found;
  }

  /**
   * Returns a lower bound on the least loss, which is exact but for rounding unless the search was
   * given up, and never above {@code enough}.
   *
   * @param loaded with the multipliers that go with the knapsack's μ
   * @param raiseFactor by which the caller's own sum takes the raises
   */
  double leastLoss(
      PriceRaises loaded, int itsGroup, FacilityTerms terms, double raiseFactor, double enough) {
    raises = loaded;
    group = itsGroup;
    capacity = terms.bindingCapacity() * (1 + Slack.BOUND);
    minLoad = terms.minLoad() * (1 - Slack.BOUND);
    best = enough;
    found = false;
    steps = 0;
    search(0, 0, start(raiseFactor), 0);
    work += 60L * items.size + steps * (15L + 10L * cutCount);
    if (found) {
      items.taken = 0;
      for (int k = 0; k < items.size; k++) {
        items.take(k, bestTaken[k] ? demand[items.customer[k]] : 0);
      }
    }
    // The limits were stretched, and what is wasted of them was measured from there.
    return steps > MOST_STEPS
        ? 0
        : best * (1 - Slack.BOUND) - 2 * Slack.BOUND * Math.abs(terms.charge(items.mu));
  }

  /** Sorts the changes, and returns the load of the customers that gain. */
  private double start(double raiseFactor) {
    reserve();
    double load = 0;
    for (int k = 0; k < items.size; k++) {
      int itsClass = raises.classes.classOf[items.customer[k]];
      double reduced = items.unitCost[k] - raises.ofClass(itsClass) * raiseFactor + items.mu;
      unitLoss[k] = Math.abs(reduced);
      taken[k] = false;
      for (int cut : raises.pricedCuts[itsClass]) {
        list(cut);
      }
      load += reduced < 0 ? flip(k) : 0;
      if (unitLoss[k] * demand[items.customer[k]] < best) {
        Changes changes = taken[k] ? removals : additions;
        changes.order[changes.size++] =
            (Double.doubleToRawLongBits(unitLoss[k]) & -1L << Integer.SIZE) | k;
      }
    }
    Arrays.sort(additions.order, 0, additions.size);
    Arrays.sort(removals.order, 0, removals.size);
    return load;
  }

  /**
   * Returns less than a unit loses by any change from this position on, as they are sorted by
   * leading bits.
   */
  private static double leastUnitLoss(Changes changes, int position) {
    return Double.longBitsToDouble(changes.order[position] & -1L << Integer.SIZE);
  }

  /**
   * Every set is reached once: an overload calls for the next removal, and else additions come
   * first.
   */
  private void search(int nextAddition, int nextRemoval, double load, double loss) {
    if (++steps > MOST_STEPS) {
      return;
    }
    if (load > capacity) {
      remove(nextAddition, nextRemoval, load, loss, load - capacity);
      return;
    }
    double room = items.mu > 0 ? capacity - load : 0;
    if (load >= minLoad) {
      record(loss + (items.mu > 0 ? items.mu * room : -items.mu * (load - minLoad)));
    }
    for (int next = nextAddition; next < additions.size && steps <= MOST_STEPS; next++) {
      double unit = leastUnitLoss(additions, next);
      if (loss + Math.max(unit * (minLoad - load), Math.min(unit, items.mu) * room) >= best) {
        break;
      }
      change(additions.item(next), next + 1, nextRemoval, load, loss);
    }
    if (load >= minLoad && (cutCount > 0 || items.mu < 0) && loss + items.mu * room < best) {
      remove(additions.size, nextRemoval, load, loss, 0);
    }
  }

  private void remove(
      int nextAddition, int nextRemoval, double load, double loss, double overload) {
    for (int next = nextRemoval;
        next < removals.size
            && steps <= MOST_STEPS
            && loss + leastUnitLoss(removals, next) * overload < best;
        next++) {
      change(removals.item(next), nextAddition, next + 1, load, loss);
    }
  }

  private void change(int item, int nextAddition, int nextRemoval, double load, double loss) {
    double more = loss + unitLoss[item] * demand[items.customer[item]];
    if (more < best) {
      search(nextAddition, nextRemoval, load + flip(item), more);
      flip(item);
    }
  }

  /** Takes an item or puts it back, and returns the change of the load. */
  private double flip(int item) {
    taken[item] = !taken[item];
    double change = taken[item] ? demand[items.customer[item]] : -demand[items.customer[item]];
    for (int cut : raises.pricedCuts[raises.classes.classOf[items.customer[item]]]) {
      shipped[cut] += change;
    }
    return change;
  }

  private void record(double lossWithoutCuts) {
    double loss = lossWithoutCuts;
    for (int k = 0; k < cutCount && loss < best; k++) {
      int cut = cuts[k];
      double earned = raises.price(cut) * raises.classes.credits[group][cut].at(shipped[cut]);
      loss += Math.max(0, raises.bonus(group, cut) + raises.ofCut(cut) * shipped[cut] - earned);
    }
    if (loss < best) {
      best = loss;
      found = true;
      System.arraycopy(taken, 0, bestTaken, 0, items.size);
    }
  }

  private void list(int cut) {
    for (int k = 0; k < cutCount; k++) {
      if (cuts[k] == cut) {
        return;
      }
    }
    cuts[cutCount++] = cut;
    shipped[cut] = 0;
  }

  private void reserve() {
    if (taken.length < items.size) {
      int room = items.customer.length;
      unitLoss = new double[room];
      taken = new boolean[room];
      bestTaken = new boolean[room];
      additions.order = new long[room];
      removals.order = new long[room];
    }
    if (cuts.length < raises.classes.cuts.size()) {
      cuts = new int[2 * raises.classes.cuts.size()];
      shipped = new double[cuts.length];
    }
    additions.size = 0;
    removals.size = 0;
    cutCount = 0;
  }
}
