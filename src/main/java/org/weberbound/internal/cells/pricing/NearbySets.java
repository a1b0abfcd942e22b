package org.weberbound.internal.cells.pricing;

import java.util.Arrays;
import java.util.BitSet;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Slack;

/**
 * A short search for the best set of whole customers, from those that gain at some multipliers. Any
 * other set is worth more than the multipliers' bound by its <i>loss</i>: the reduced costs of the
 * customers that it adds or leaves out, and what it wastes of the limits and credits that have a
 * price. The most indifferent customers are changed first.
 */
final class NearbySets {
  static final byte FREE = 0;
  static final byte IN = 1;
  static final byte OUT = 2;

  /**
   * A search is given up after this many steps, or fewer as cuts make each dearer and prune less.
   */
  private static final int MOST_STEPS = 1500;

  /** The items that may be added, or those that may be left out, by what a unit loses. */
  private static final class Changes {
    long[] order = new long[0];
    int size;

    int item(int position) {
      return (int) order[position];
    }

    /**
     * Returns less than a unit loses by any change from a position on, as they are sorted by
     * leading bits.
     */
    double leastUnitLoss(int position) {
      return Double.longBitsToDouble(order[position] & -1L << Integer.SIZE);
    }
  }

  // The items, which the owner fills in: each one's customer, unit cost and whether it is fixed.
  int size;
  int[] customer = {};
  double[] unitCost = {};
  byte[] state = {};

  /**
   * Whether any search since {@link #reset} has found a set, and by item whether the last one found
   * has it.
   */
  boolean found;

  boolean[] bestTaken = {};

  private final double[] demand;
  private final Changes additions = new Changes();
  private final Changes removals = new Changes();
  private double[] unitLoss = {};
  private boolean[] taken = {};

  // By cut: what is shipped into it, and its bonus; and the cuts with a price that some item is in.
  private double[] shipped = {};
  private double[] bonus = {};
  private int[] cuts = {};
  private int cutCount;

  private PriceRaises raises;
  private int group;
  private double capacity;
  private double minLoad;
  private double mu;
  private double startLoad;
  private double least;
  private int stepsLeft;
  private long work;

  NearbySets(double[] demand, PriceRaises raises) {
    this.demand = demand;
    this.raises = raises;
  }

  long work() {
    return work;
  }

  /** Takes a knapsack's items, all free. */
  void reset(ContinuousKnapsack items, PriceRaises itsRaises, int itsGroup, FacilityTerms terms) {
    raises = itsRaises;
    group = itsGroup;
    capacity = terms.bindingCapacity() * (1 + Slack.BOUND);
    minLoad = terms.minLoad() * (1 - Slack.BOUND);
    size = items.size;
    reserve(items.customer.length);
    System.arraycopy(items.customer, 0, customer, 0, size);
    System.arraycopy(items.unitCost, 0, unitCost, 0, size);
    Arrays.fill(state, 0, size, FREE);
    found = false;
    cutCount = 0;
    int lastClass = -1;
    for (int k = 0; k < size; k++) {
      int itsClass = raises.classes.classOf[customer[k]];
      for (int at = 0; itsClass != lastClass && at < raises.pricedCuts[itsClass].length; at++) {
        list(raises.pricedCuts[itsClass][at]);
      }
      lastClass = itsClass;
    }
  }

  /**
   * Starts from μ and the loaded raises, and returns their bound on the sets that keep the fixed
   * items, rounded down.
   */
  double start(double itsMu) {
    mu = itsMu;
    for (int k = 0; k < cutCount; k++) {
      shipped[cuts[k]] = 0;
      bonus[cuts[k]] = raises.bonus(group, cuts[k]);
    }
    double charge = mu == 0 ? 0 : mu * (mu > 0 ? capacity : minLoad);
    double sum = -charge - raises.bonus(group);
    double magnitude = Math.abs(charge) + raises.bonus(group);
    startLoad = 0;
    for (int k = 0; k < size; k++) {
      taken[k] = false;
      if (state[k] == OUT) {
        continue;
      }
      double reduced =
          unitCost[k]
              - raises.ofClass(raises.classes.classOf[customer[k]]) * (1 + CellLinks.MARGIN)
              + mu;
      unitLoss[k] = Math.abs(reduced);
      if (state[k] == FREE ? reduced < 0 : state[k] == IN) {
        startLoad += flip(k);
        sum += reduced * demand[customer[k]];
        magnitude += unitLoss[k] * demand[customer[k]];
      }
    }
    work += size * (20L + cutCount);
    return sum - CellLinks.MARGIN * magnitude;
  }

  /** Seeks sets that lose less than {@code enough}, and returns whether it has seen them all. */
  boolean search(double enough) {
    least = enough;
    additions.size = 0;
    removals.size = 0;
    for (int k = 0; k < size; k++) {
      if (state[k] == FREE && unitLoss[k] * demand[customer[k]] < least) {
        Changes changes = taken[k] ? removals : additions;
        changes.order[changes.size++] =
            (Double.doubleToRawLongBits(unitLoss[k]) & -1L << Integer.SIZE) | k;
      }
    }
    Arrays.sort(additions.order, 0, additions.size);
    Arrays.sort(removals.order, 0, removals.size);
    int budget = MOST_STEPS / (1 + cutCount);
    stepsLeft = budget;
    visit(0, 0, startLoad, 0);
    work += 30L * size + (budget - stepsLeft) * (15L + 5L * cutCount);
    return stepsLeft >= 0;
  }

  /** Leaves out the free items that would add at least this loss, and returns them. */
  BitSet leaveOutLosing(double loss) {
    BitSet left = new BitSet();
    for (int k = 0; k < size; k++) {
      if (state[k] == FREE && !taken[k] && unitLoss[k] * demand[customer[k]] >= loss) {
        state[k] = OUT;
        left.set(k);
      }
    }
    return left;
  }

  /** Returns the least loss that the last search found, or what was enough for it. */
  double leastLoss() {
    return least;
  }

  /**
   * Every set is reached once: an overload calls for the next removal, and else additions come
   * first.
   */
  private void visit(int nextAddition, int nextRemoval, double load, double loss) {
    if (load > capacity) {
      remove(nextAddition, nextRemoval, load, loss, load - capacity);
      return;
    }
    double room = mu > 0 ? capacity - load : 0;
    if (load >= minLoad) {
      record(loss + (mu > 0 ? mu * room : -mu * (load - minLoad)));
    }
    for (int next = nextAddition; next < additions.size && stepsLeft >= 0; next++) {
      double unit = additions.leastUnitLoss(next);
      if (loss + Math.max(unit * (minLoad - load), Math.min(unit, mu) * room) >= least) {
        break;
      }
      change(additions.item(next), next + 1, nextRemoval, load, loss);
    }
    if (load >= minLoad && (cutCount > 0 || mu < 0) && loss + mu * room < least) {
      remove(additions.size, nextRemoval, load, loss, 0);
    }
  }

  private void remove(
      int nextAddition, int nextRemoval, double load, double loss, double overload) {
    for (int next = nextRemoval;
        next < removals.size
            && stepsLeft >= 0
            && loss + removals.leastUnitLoss(next) * overload < least;
        next++) {
      change(removals.item(next), nextAddition, next + 1, load, loss);
    }
  }

  private void change(int item, int nextAddition, int nextRemoval, double load, double loss) {
    double more = loss + unitLoss[item] * demand[customer[item]];
    if (more < least && --stepsLeft >= 0) {
      visit(nextAddition, nextRemoval, load + flip(item), more);
      flip(item);
    }
  }

  /** Takes an item or puts it back, and returns the change of the load. */
  private double flip(int item) {
    taken[item] = !taken[item];
    double change = taken[item] ? demand[customer[item]] : -demand[customer[item]];
    for (int cut : raises.pricedCuts[raises.classes.classOf[customer[item]]]) {
      shipped[cut] += change;
    }
    return change;
  }

  private void record(double lossWithoutCuts) {
    double loss = lossWithoutCuts;
    for (int k = 0; k < cutCount && loss < least; k++) {
      int cut = cuts[k];
      loss +=
          Math.max(
              0,
              bonus[cut]
                  + raises.ofCut(cut) * shipped[cut]
                  - raises.price(cut) * raises.classes.credits[group][cut].at(shipped[cut]));
    }
    if (loss < least) {
      least = loss;
      found = true;
      System.arraycopy(taken, 0, bestTaken, 0, size);
    }
  }

  private void list(int cut) {
    for (int k = 0; k < cutCount; k++) {
      if (cuts[k] == cut) {
        return;
      }
    }
    cuts[cutCount++] = cut;
  }

  private void reserve(int room) {
    if (taken.length < size) {
      customer = new int[room];
      unitCost = new double[room];
      state = new byte[room];
      unitLoss = new double[room];
      taken = new boolean[room];
      bestTaken = new boolean[room];
      additions.order = new long[room];
      removals.order = new long[room];
    }
    if (cuts.length < raises.classes.cuts.size()) {
      cuts = new int[2 * raises.classes.cuts.size()];
      shipped = new double[cuts.length];
      bonus = new double[cuts.length];
    }
  }
}
