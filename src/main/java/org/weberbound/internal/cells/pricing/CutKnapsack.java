package org.weberbound.internal.cells.pricing;

import java.util.Arrays;
import org.weberbound.internal.cells.node.Credit;
import org.weberbound.internal.cells.node.CutClasses;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.lp.DualSimplex;
import org.weberbound.internal.model.FacilityTerms;

/**
 * A facility's knapsack with the cuts' credits. Each cut that its items touch is one more row, in
 * which the items compete with the credit that shipping less would forgo.
 */
final class CutKnapsack {
  private static final int CAPACITY_ROW = 0;
  private static final int ABSENT = -1;

  /** A multiplier this close to 0 or 1 is there but for rounding. */
  private static final double WHOLE = 1e-9;

  private final DualSimplex simplex = new DualSimplex();
  private int[] rowOfCut = new int[0];
  private int[] patternOfClass = new int[0];
  private int[] rows = new int[0];
  private int[] itemPattern = new int[0];
  private int[] touchedCuts = new int[0];
  private int touched;

  /** The best multipliers for the cuts, after {@link #fill}. */
  Saturation saturation = Saturation.NONE;

  long work() {
    return simplex.work();
  }

  /**
   * Solves the knapsack, whose items are costed at prices without raises, as {@link
   * ContinuousKnapsack#fill} does. Returns its value, and leaves the best multipliers loaded.
   *
   * @param raises with a guess at the multipliers loaded
   * @param mu a guess at the capacity price
   */
  double fill(
      ContinuousKnapsack items, PriceRaises raises, int group, FacilityTerms terms, double mu) {
    double capacity = terms.bindingCapacity();
    if (!raises.anyPriced() || !addRows(items, raises, group, terms, mu)) {
      saturation = Saturation.NONE;
      raises.load(saturation);
      return items.fill(terms.minLoad(), capacity);
    }
    int firstItem = 0;
    for (int k = 0; k < items.size; k++) {
      firstItem = simplex.addColumn(itemPattern[k], items.unitCost[k], items.amount[k]) - k;
    }
    simplex.solve();
    items.mu = withinSigns(simplex.dual(CAPACITY_ROW), terms);
    saturation = readMultipliers(raises);
    raises.load(saturation);
    double value = -raises.bonus(group) - terms.charge(items.mu);
    items.taken = 0;
    int lastClass = ABSENT;
    double offset = 0;
    for (int k = 0; k < items.size; k++) {
      int itsClass = raises.classes.classOf[items.customer[k]];
      offset = itsClass == lastClass ? offset : items.mu - raises.ofClass(itsClass);
      lastClass = itsClass;
      double reduced = items.unitCost[k] + offset;
      value += reduced < 0 ? reduced * items.amount[k] : 0;
      items.take(k, simplex.amount(firstItem + k));
    }
    return value;
  }

  /** Only a limit that there is can have a price. */
  private static double withinSigns(double mu, FacilityTerms terms) {
    return (mu > 0 ? terms.capacitated() : mu < 0 && terms.minLoad() > 0) ? mu : 0;
  }

  /** Returns whether any cut with a price has a row. */
  private boolean addRows(
      ContinuousKnapsack items, PriceRaises raises, int group, FacilityTerms terms, double mu) {
    reserve(items, raises.classes);
    simplex.clear();
    double room = terms.capacitated() ? terms.capacity() : 2 * items.offered();
    simplex.addRow(room, withinSigns(mu, terms));
    simplex.addSlack(
        CAPACITY_ROW,
        0,
        Math.max(0, room - Math.min(terms.minLoad(), items.offered() * (1 - 1e-13))));
    int[] classOf = raises.classes.classOf;
    touched = 0;
    for (int k = 0; k < items.size; k++) {
      int itsClass = classOf[items.customer[k]];
      if (patternOfClass[itsClass] == ABSENT) {
        int count = 0;
        rows[count++] = CAPACITY_ROW;
        for (int cut : raises.pricedCuts[itsClass]) {
          rows[count++] =
              rowOfCut[cut] == ABSENT ? addRow(cut, raises, group, room) : rowOfCut[cut];
        }
        patternOfClass[itsClass] = simplex.addPattern(rows, count);
      }
      itemPattern[k] = patternOfClass[itsClass];
    }
    for (int k = 0; k < items.size; k++) {
      patternOfClass[classOf[items.customer[k]]] = ABSENT;
    }
    return touched > 0;
  }

  private int addRow(int cut, PriceRaises raises, int group, double room) {
    Credit credit = raises.classes.credits[group][cut];
    double last = credit.amount()[credit.corners() - 1];
    int row = simplex.addRow(last + room, -raises.ofCut(cut));
    for (int corner = 0; corner < credit.corners(); corner++) {
      simplex.addSlack(row, raises.price(cut) * credit.slopeTo(corner), credit.lengthTo(corner));
    }
    simplex.addSlack(row, 0, room);
    rowOfCut[cut] = row;
    touchedCuts[touched++] = cut;
    return row;
  }

  private Saturation readMultipliers(PriceRaises raises) {
    Arrays.sort(touchedCuts, 0, touched);
    int[] cuts = new int[touched];
    double[] shares = new double[touched];
    int count = 0;
    for (int k = 0; k < touched; k++) {
      int cut = touchedCuts[k];
      double share = 1 + simplex.dual(rowOfCut[cut]) / raises.fullRaise(cut);
      rowOfCut[cut] = ABSENT;
      if (share > WHOLE) {
        cuts[count] = cut;
        shares[count++] = share > 1 - WHOLE ? 1 : share;
      }
    }
    return new Saturation(Arrays.copyOf(cuts, count), Arrays.copyOf(shares, count));
  }

  private void reserve(ContinuousKnapsack items, CutClasses classes) {
    if (rowOfCut.length < classes.cuts.size()) {
      rowOfCut = absent(2 * classes.cuts.size());
      touchedCuts = new int[rowOfCut.length];
      rows = new int[rowOfCut.length + 1];
    }
    if (patternOfClass.length < classes.cutsOf.length) {
      patternOfClass = absent(2 * classes.cutsOf.length);
    }
    if (itemPattern.length < items.size) {
      itemPattern = new int[items.customer.length];
    }
  }

  private static int[] absent(int length) {
    int[] marks = new int[length];
    Arrays.fill(marks, ABSENT);
    return marks;
  }
}
