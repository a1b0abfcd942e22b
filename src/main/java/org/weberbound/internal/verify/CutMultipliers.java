package org.weberbound.internal.verify;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.weberbound.internal.lp.DualSimplex;
import org.weberbound.internal.verify.CheckedCut.Corner;

/** Finds good μ and δ for a {@link CutBound}. A wrong answer proves less, never more. */
final class CutMultipliers {
  private static final int NONE = -1;

  private final StepCuts cuts;
  private final double capacity;
  private final double minLoad;
  private final List<List<Corner>> corners;
  private final DualSimplex simplex = new DualSimplex();
  private final double[] fullRaise;
  private final double[] greatestRaise;

  // By cut, and the cuts that have a row.
  private final int[] row;
  private final double[] raise;
  private final int[] present;
  private int presentCount;

  // By class, and the classes that have items.
  private final int[] pattern;
  private final double[] rent;
  private final int[] classes;
  private int classCount;

  private int firstItem;
  private int items;
  private double mu;
  private double charge;
  private double offered;

  CutMultipliers(StepCuts cuts, double capacity, double minLoad) {
    this.minLoad = minLoad * (1 - Network.STRETCH);
    this.cuts = cuts;
    this.capacity = capacity;
    corners = cuts.cuts.stream().map(cut -> cut.corners(capacity)).toList();
    fullRaise = cuts.cuts.stream().mapToDouble(CheckedCut::fullRaise).toArray();
    greatestRaise =
        IntStream.range(0, cuts.cutsOf.size()).mapToDouble(c -> cuts.sum(c, fullRaise)).toArray();
    raise = fullRaise.clone();
    row = new int[raise.length];
    present = new int[raise.length];
    pattern = new int[greatestRaise.length];
    rent = new double[pattern.length];
    classes = new int[pattern.length];
    Arrays.fill(row, NONE);
    Arrays.fill(pattern, NONE);
  }

  double mu() {
    return mu;
  }

  /** Returns δ by cut. A cut that no item is in has its full raise, and so no bonus. */
  double[] raises() {
    return raise.clone();
  }

  double greatestRaise(int customerClass) {
    return greatestRaise[customerClass];
  }

  /** Returns μ − Σ δ for a class that has items. */
  double rent(int customerClass) {
    return rent[customerClass];
  }

  /** Returns whether the items cannot make up the minimum load. */
  boolean areTooFew() {
    return offered < minLoad || minLoad > capacity;
  }

  /** Returns what a μ below 0 earns on the minimum load. */
  double reward() {
    return mu < 0 ? -mu * minLoad : 0;
  }

  /** Returns how much of an item the best multipliers go with. */
  double amount(int item) {
    return simplex.amount(firstItem + item);
  }

  /**
   * Returns what shipping an amount into a cut wastes of its bonus and its raise, or a little less.
   */
  double waste(int cut, double amount) {
    CheckedCut checked = cuts.cuts.get(cut);
    double earned = checked.price() * checked.credit(amount * (1 + Network.STRETCH / 8));
    return Math.max(
        0,
        (checked.bonus(corners.get(cut), raise[cut]) + raise[cut] * amount)
                * (1 - Network.STRETCH / 8)
            - earned);
  }

  /** Returns the cuts that some item is in. */
  int[] presentCuts() {
    return Arrays.copyOf(present, presentCount);
  }

  /** Returns a positive μ times the capacity, plus the cuts' bonuses. */
  double charge() {
    return charge;
  }

  /** Takes new items, and a guess at their multipliers. */
  void setItems(int[] itemClass, double[] demand, int count, double muGuess, double[] guesses) {
    for (int k = 0; k < presentCount; k++) {
      row[present[k]] = NONE;
      raise[present[k]] = fullRaise[present[k]];
    }
    Arrays.stream(classes, 0, classCount).forEach(c -> pattern[c] = NONE);
    presentCount = 0;
    classCount = 0;
    simplex.clear();
    offered = Double.isFinite(capacity) && minLoad == 0 ? 0 : Arrays.stream(demand, 0, count).sum();
    double room = Double.isFinite(capacity) ? capacity : 2 * offered;
    simplex.addSlack(
        simplex.addRow(room, muGuess), 0, Math.max(0, room - Math.min(minLoad, offered)));
    for (int k = 0; k < count; k++) {
      if (pattern[itemClass[k]] == NONE) {
        addClass(itemClass[k], room, guesses);
      }
    }
    items = count;
    for (int k = 0; k < count; k++) {
      firstItem = simplex.addColumn(pattern[itemClass[k]], 0, demand[k]) - k;
    }
  }

  private void addClass(int customerClass, double room, double[] guesses) {
    int[] itsCuts = cuts.cutsOf.get(customerClass);
    int[] rows = new int[itsCuts.length + 1];
    for (int k = 0; k < itsCuts.length; k++) {
      rows[k + 1] =
          row[itsCuts[k]] == NONE ? addCut(itsCuts[k], room, guesses[itsCuts[k]]) : row[itsCuts[k]];
    }
    pattern[customerClass] = simplex.addPattern(rows, rows.length);
    classes[classCount++] = customerClass;
  }

  /** What is not shipped into the cut is made up by slacks, which cost the credit forgone. */
  private int addCut(int cut, double room, double guess) {
    List<Corner> envelope = corners.get(cut);
    row[cut] = simplex.addRow(envelope.get(envelope.size() - 1).amount() + room, -guess);
    Corner last = new Corner(0, 0);
    for (Corner next : envelope) {
      double length = next.amount() - last.amount();
      simplex.addSlack(
          row[cut], cuts.cuts.get(cut).price() * (next.credit() - last.credit()) / length, length);
      last = next;
    }
    simplex.addSlack(row[cut], 0, room);
    present[presentCount++] = cut;
    return row[cut];
  }

  /** Moves the multipliers to the best for the items at these gains. */
  void optimise(double[] gain) {
    for (int k = 0; k < items; k++) {
      simplex.setCost(firstItem + k, -gain[k]);
    }
    simplex.solve();
    mu =
        (simplex.dual(0) > 0 ? Double.isFinite(capacity) : simplex.dual(0) < 0 && minLoad > 0)
            ? simplex.dual(0)
            : 0;
    charge = mu > 0 ? mu * capacity : 0;
    for (int k = 0; k < presentCount; k++) {
      int cut = present[k];
      double wanted = -simplex.dual(row[cut]);
      raise[cut] = wanted > 0 ? Math.min(wanted, fullRaise[cut]) : 0;
      charge += cuts.cuts.get(cut).bonus(corners.get(cut), raise[cut]);
    }
    for (int k = 0; k < classCount; k++) {
      rent[classes[k]] = mu - cuts.sum(classes[k], raise);
    }
  }
}
