package org.weberbound.internal.cells.pricing;

import java.util.Arrays;
import org.weberbound.internal.cells.node.CutClasses;
import org.weberbound.internal.cells.node.Saturation;

/** What the cuts' prices add to the customers', as one site or cell sees them. Not thread-safe. */
public final class PriceRaises {
  public final CutClasses classes;

  /** By class: those of its cuts that have a price. */
  final int[][] pricedCuts;

  /** By class: the raise with every t at 0, which is the most. */
  final double[] greatest;

  /**
   * A little more than those, which covers the rounding of their sums and of what a table takes
   * off.
   */
  private final double[] ceilings;

  private final double[] cutPrice;

  /** By cut: π/r. */
  private final double[] fullRaise;

  private final double[] raise;
  private final boolean anyPriced;
  private Saturation loaded = Saturation.NONE;

  /** By class: its raise, if its stamp is that of the multipliers now loaded. */
  private final double[] byClass;

  private final long[] stamp;
  private long loads = 1;

  public PriceRaises(CutClasses classes, double[] cutPrice) {
    this.classes = classes;
    this.cutPrice = cutPrice;
    fullRaise = new double[cutPrice.length];
    Arrays.setAll(fullRaise, k -> cutPrice[k] / classes.cuts.get(k).remainder());
    raise = fullRaise.clone();
    anyPriced = Arrays.stream(cutPrice).anyMatch(price -> price > 0);
    pricedCuts = new int[classes.cutsOf.length][];
    Arrays.setAll(pricedCuts, c -> priced(classes.cutsOf[c]));
    byClass = new double[pricedCuts.length];
    stamp = new long[pricedCuts.length];
    greatest = new double[pricedCuts.length];
    Arrays.setAll(greatest, this::ofClass);
    ceilings = new double[greatest.length];
    Arrays.setAll(
        ceilings, c -> greatest[c] * (1 + 2 * (pricedCuts[c].length + 1) * Math.ulp(1.0)));
  }

  private int[] priced(int[] cuts) {
    int[] kept = new int[cuts.length];
    int count = 0;
    for (int cut : cuts) {
      kept[count] = cut;
      count += cutPrice[cut] > 0 ? 1 : 0;
    }
    return count == cuts.length ? cuts : Arrays.copyOf(kept, count);
  }

  boolean anyPriced() {
    return anyPriced;
  }

  public double price(int cut) {
    return cutPrice[cut];
  }

  double fullRaise(int cut) {
    return fullRaise[cut];
  }

  /** Takes the multipliers that the methods below speak of. */
  public void load(Saturation saturation) {
    for (int cut : loaded.cuts()) {
      raise[cut] = fullRaise[cut];
    }
    loaded = saturation;
    loads++;
    for (int k = 0; k < saturation.cuts().length; k++) {
      raise[saturation.cuts()[k]] *= 1 - saturation.shares()[k];
    }
  }

  /** Returns for each class a raise that no {@link #table} exceeds. Nobody changes it. */
  double[] ceilings() {
    return ceilings;
  }

  /**
   * Returns for each class no less than its loaded raise, in the given array if that has the
   * length. Few cuts have less than their full raise, so only what those lack is taken off the
   * ceilings.
   */
  double[] table(double[] reused) {
    double[] table = reused.length == ceilings.length ? reused : new double[ceilings.length];
    System.arraycopy(ceilings, 0, table, 0, table.length);
    for (int cut : loaded.cuts()) {
      double less = fullRaise[cut] - raise[cut];
      for (int c : classes.classesOf[cut]) {
        table[c] -= less;
      }
    }
    return table;
  }

  public double ofCut(int cut) {
    return raise[cut];
  }

  public double ofClass(int customerClass) {
    if (stamp[customerClass] != loads) {
      stamp[customerClass] = loads;
      byClass[customerClass] = sumOver(customerClass);
    }
    return byClass[customerClass];
  }

  private double sumOver(int customerClass) {
    double sum = 0;
    for (int cut : pricedCuts[customerClass]) {
      sum += raise[cut];
    }
    return sum;
  }

  /** Returns what a facility of the group earns from one cut besides the raised prices. */
  double bonus(int group, int cut) {
    return classes.credits[group][cut].bonus(cutPrice[cut], raise[cut]);
  }

  /** Returns what a facility of the group earns from the cuts besides the raised prices. */
  double bonus(int group) {
    double sum = 0;
    for (int cut : loaded.cuts()) {
      sum += classes.credits[group][cut].bonus(cutPrice[cut], raise[cut]);
    }
    return sum;
  }
}
