package org.weberbound.internal.verify;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Bounds a corner's value over sets of whole customers. {@link WholeSets} settles most at the
 * corner's own multipliers. Failing that, the sets with and without the most split customer are
 * bounded apart, each at multipliers of their own.
 */
final class WholeBound {
  /** Past this many parts nothing more counts as shown. */
  private static final int MOST_PARTS = 50_000;

  private final CutMultipliers multipliers;
  private final Terms terms;
  private final WholeSets sets;
  private final double[] demand;
  private final int[] itemClass;
  private final double termError;

  /** By item: 1 if every set in hand has it, −1 if none has, and else 0. */
  private final int[] forced;

  private final double[] reduced;
  private double[] cost = {};
  private int count;
  private double least;
  private int parts;

  /**
   * Takes the arrays in which its owner keeps the items.
   *
   * @param termError the relative error of a reduced cost
   */
  WholeBound(
      Terms terms,
      StepCuts cuts,
      CutMultipliers multipliers,
      double[] demand,
      int[] itemClass,
      double termError) {
    this.terms = terms;
    this.multipliers = multipliers;
    this.demand = demand;
    this.itemClass = itemClass;
    this.termError = termError;
    sets = new WholeSets(terms, cuts, multipliers, demand, itemClass);
    forced = new int[demand.length];
    reduced = new double[demand.length];
  }

  /** Returns whether the set with the least value found has an item. */
  boolean takes(int item) {
    return sets.best[item];
  }

  /**
   * Returns a value, at most the goal, that no fitting set of the first items is below, given their
   * costs for a unit, rounded down.
   */
  double of(double[] unitCosts, int items, double goal) {
    cost = unitCosts;
    count = items;
    least = goal;
    parts = 0;
    settle();
    return least;
  }

  private void settle() {
    double bound = atMultipliers();
    if (bound >= least) {
      return;
    }
    double enough = Math.nextUp(least - bound);
    boolean complete = sets.search(reduced, forced, count, enough);
    least = sets.regret() < enough ? Math.min(least, Math.nextDown(bound + sets.regret())) : least;
    int item = complete ? -1 : mostSplit();
    if (item < 0 || ++parts > MOST_PARTS) {
      least = complete ? least : Math.min(least, bound);
      return;
    }
    int first = 2 * multipliers.amount(item) > demand[item] ? 1 : -1;
    for (int side : new int[] {first, -first}) {
      forced[item] = side;
      if (optimise()) {
        settle();
      }
    }
    forced[item] = 0;
  }

  private double atMultipliers() {
    double mu = multipliers.mu();
    double gains = multipliers.charge();
    double losses = multipliers.reward();
    for (int k = 0; k < count; k++) {
      double rent = multipliers.rent(itemClass[k]);
      reduced[k] = cost[k] + rent - termError * (Math.abs(mu) + mu - rent);
      gains -= forced[k] >= 0 ? demand[k] * Math.min(0, reduced[k]) : 0;
      losses += forced[k] > 0 ? demand[k] * Math.max(0, reduced[k]) : 0;
    }
    return losses - gains - (termError + count * 0x1p-52) * (losses + gains);
  }

  private int mostSplit() {
    return IntStream.range(0, count)
        .filter(k -> forced[k] == 0)
        .boxed()
        .max(
            Comparator.comparingDouble(
                k ->
                    Math.min(multipliers.amount(k), demand[k] - multipliers.amount(k))
                        + 1e-9 * demand[k] * Math.signum(multipliers.amount(k))))
        .orElse(-1);
  }

  /**
   * Steers the multipliers to those of the sets in hand, and returns false if there are no such
   * sets.
   */
  private boolean optimise() {
    double lure = 0;
    double lightest = 0;
    double heaviest = 0;
    for (int k = 0; k < count; k++) {
      lure = Math.max(lure, 4 * (Math.abs(cost[k]) + multipliers.greatestRaise(itemClass[k])));
      lightest += forced[k] > 0 ? demand[k] : 0;
      heaviest += forced[k] >= 0 ? demand[k] : 0;
    }
    for (int k = 0; k < count; k++) {
      reduced[k] = forced[k] * lure - cost[k];
    }
    boolean fits =
        lightest <= terms.capacity() * (1 + Network.STRETCH)
            && heaviest >= terms.minLoad() * (1 - Network.STRETCH);
    if (fits) {
      multipliers.optimise(reduced);
    }
    return fits;
  }
}
