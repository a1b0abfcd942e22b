package org.weberbound.internal.verify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Shows that whole customers are worth more than split ones. At fixed multipliers, a set's value is
 * the continuous bound plus its <i>regret</i>: the reduced costs of the customers on which it
 * departs from that bound's choice, and what it wastes of a priced limit and of the cuts' credits.
 * Each part is at least 0, so a search can stop early.
 */
final class WholeSets {
  /** A search is given up after this many sets, or fewer with many cuts. */
  private static final int MOST_SETS = 4_000;

  /** By item: whether the set with the least regret found has it. */
  final boolean[] best;

  private final StepCuts cuts;
  private final CutMultipliers multipliers;
  private final double capacity;
  private final double minLoad;
  private final double[] demand;
  private final int[] itemClass;

  // The set in hand: its items, and what it ships into each cut.
  private final boolean[] chosen;
  private final double[] shipped;

  private double[] reduced = {};
  private int[] present = {};

  // The items that may be put in, and those that may be taken out, the most indifferent first.
  private int[] outside = {};
  private int[] inside = {};

  private double least;
  private double found;
  private int setsLeft;

  /** Takes the arrays in which its owner keeps the items. */
  WholeSets(
      Terms terms, StepCuts cuts, CutMultipliers multipliers, double[] demand, int[] itemClass) {
    this.cuts = cuts;
    this.multipliers = multipliers;
    this.demand = demand;
    this.itemClass = itemClass;
    capacity = terms.capacity();
    minLoad = terms.minLoad();
    chosen = new boolean[demand.length];
    best = new boolean[demand.length];
    shipped = new double[cuts.cuts.size()];
  }

  /** Returns a regret, at most what was enough, that every set that the last search saw has. */
  double regret() {
    return found;
  }

  /**
   * Searches the fitting sets of the first {@code count} items for a regret below what is enough.
   * Returns whether it saw them all.
   *
   * @param forced by item: above 0 if every set must have it, and below 0 if none may
   */
  boolean search(double[] reducedCosts, int[] forced, int count, double enough) {
    reduced = reducedCosts;
    double mu = multipliers.mu();
    double error = Network.STRETCH * Math.abs(mu * (mu > 0 ? capacity : minLoad));
    double asked = (enough + error) * (1 + Network.STRETCH);
    least = asked;
    present = multipliers.presentCuts();
    Arrays.fill(shipped, 0);
    Arrays.fill(chosen, 0, count, false);
    double load = 0;
    for (int k = 0; k < count; k++) {
      load += (forced[k] == 0 ? reduced[k] < 0 : forced[k] > 0) ? toggle(k) : 0;
    }
    int[] doubtful =
        IntStream.range(0, count)
            .filter(k -> forced[k] == 0 && Math.abs(reduced[k]) * demand[k] < asked)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> Math.abs(reduced[k])))
            .mapToInt(k -> k)
            .toArray();
    outside = Arrays.stream(doubtful).filter(k -> !chosen[k]).toArray();
    inside = Arrays.stream(doubtful).filter(k -> chosen[k]).toArray();
    setsLeft = MOST_SETS / (1 + present.length);
    visit(0, 0, load, 0);
    found = least == asked ? enough : Math.max(0, least * (1 - Network.STRETCH) - error);
    return setsLeft >= 0;
  }

  /**
   * Covers the sets that differ from the one in hand only from these positions on. While it is too
   * heavy, each of them takes something out. Otherwise it either puts something in, or only takes
   * out.
   */
  private void visit(int firstOutside, int firstInside, double load, double regret) {
    double over = load - capacity * (1 + Network.STRETCH);
    double under = minLoad * (1 - Network.STRETCH) - load;
    if (over > 0) {
      visitLighter(firstOutside, firstInside, load, regret, over);
      return;
    }
    if (under <= 0 && regret + waste(load) < least) {
      least = regret + waste(load);
      System.arraycopy(chosen, 0, best, 0, best.length);
    }
    double spare = multipliers.mu() > 0 ? Math.max(0, capacity - load) : 0;
    for (int at = firstOutside; at < outside.length; at++) {
      double each = reduced[outside[at]];
      if (regret + Math.max(each * under, Math.min(each, multipliers.mu()) * spare) >= least) {
        break;
      }
      visitWith(outside[at], at + 1, firstInside, load, regret);
    }
    if (under <= 0
        && regret + multipliers.mu() * spare < least
        && (present.length > 0 || multipliers.mu() < 0)) {
      visitLighter(outside.length, firstInside, load, regret, 0);
    }
  }

  private void visitLighter(
      int firstOutside, int firstInside, double load, double regret, double over) {
    for (int at = firstInside;
        at < inside.length && regret - reduced[inside[at]] * over < least;
        at++) {
      visitWith(inside[at], firstOutside, at + 1, load, regret);
    }
  }

  private void visitWith(int item, int firstOutside, int firstInside, double load, double regret) {
    double more = regret + Math.abs(reduced[item]) * demand[item];
    if (more < least && --setsLeft >= 0) {
      // The sums are put back from a copy, so that rounding cannot gather in them.
      double[] before = present.length == 0 ? shipped : shipped.clone();
      visit(firstOutside, firstInside, load + toggle(item), more);
      chosen[item] = !chosen[item];
      System.arraycopy(before, 0, shipped, 0, shipped.length);
    }
  }

  private double toggle(int item) {
    chosen[item] = !chosen[item];
    double change = chosen[item] ? demand[item] : -demand[item];
    for (int cut : cuts.cutsOf.get(itemClass[item])) {
      shipped[cut] += change;
    }
    return change;
  }

  private double waste(double load) {
    double mu = multipliers.mu();
    double sum = mu == 0 ? 0 : mu * ((mu > 0 ? capacity : minLoad) - load);
    for (int cut : present) {
      sum += multipliers.waste(cut, shipped[cut]);
    }
    return sum;
  }
}
