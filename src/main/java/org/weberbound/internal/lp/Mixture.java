package org.weberbound.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The cheapest mixture of a few columns whose uses keep within a few limits, where each unit too
 * many costs a fine. A dense simplex that goes on from its last basis as columns are added.
 */
public final class Mixture {
  private static final double LEAST_PIVOT = 1e-11;
  private static final double LEAST_GAIN = 1e-13;
  private static final int MOST_PIVOTS = 200;

  private final int limits;

  /**
   * Each has its excess over each limit, then 1 if it is part of the mixture, and last its cost.
   */
  private final List<double[]> columns = new ArrayList<>();

  private final double[][] inverse;
  private final int[] basic;

  /**
   * Starts with one column, given by its cost and its excess over each limit. All should be of a
   * size near 1.
   */
  public Mixture(double cost, double[] excess, double fine) {
    limits = excess.length;
    inverse = new double[limits + 1][limits + 1];
    basic = new int[limits + 1];
    for (int row = 0; row < limits; row++) {
      for (int sign = 1; sign >= -1; sign -= 2) {
        double[] slack = new double[limits + 2];
        slack[row] = sign;
        slack[limits + 1] = sign > 0 ? 0 : fine;
        columns.add(slack);
      }
      basic[row] = 2 * row + (excess[row] > 0 ? 1 : 0);
      inverse[row][row] = excess[row] > 0 ? -1 : 1;
      inverse[row][limits] = Math.abs(excess[row]);
    }
    basic[limits] = columns.size();
    inverse[limits][limits] = 1;
    add(cost, excess);
  }

  /**
   * Adds a column, and returns the most that any mixture could still have saved, if it is the best
   * at the present prices.
   */
  public double add(double cost, double[] excess) {
    double[] column = Arrays.copyOf(excess, limits + 2);
    column[limits] = 1;
    column[limits + 1] = cost;
    columns.add(column);

    double reduced = reducedCost(column);
    int pivots = 0;
    while (pivots < MOST_PIVOTS && enterBest()) {
      pivots++;
    }
    return -reduced;
  }

  /** Returns the price of a limit, from 0 to the fine. */
  public double price(int limit) {
    return Math.max(0, -dual(limit));
  }

  /** Returns the share of a column, by the order in which they came. */
  public double share(int column) {
    for (int row = 0; row <= limits; row++) {
      if (basic[row] == 2 * limits + column) {
        return Math.max(0, inverse[row][limits]);
      }
    }
    return 0;
  }

  private double dual(int of) {
    double sum = 0;
    for (int row = 0; row <= limits; row++) {
      sum += columns.get(basic[row])[limits + 1] * inverse[row][of];
    }
    return sum;
  }

  private double reducedCost(double[] column) {
    double reduced = column[limits + 1];
    for (int row = 0; row <= limits; row++) {
      reduced -= dual(row) * column[row];
    }
    return reduced;
  }

  private boolean enterBest() {
    int entering = -1;
    double least = -LEAST_GAIN * (1 + Math.abs(dual(limits)));
    for (int k = 0; k < columns.size(); k++) {
      double reduced = reducedCost(columns.get(k));
      if (reduced < least) {
        least = reduced;
        entering = k;
      }
    }
    return entering >= 0 && pivot(entering);
  }

  private boolean pivot(int entering) {
    double[] direction = new double[limits + 1];
    int leaving = -1;
    for (int row = 0; row <= limits; row++) {
      for (int k = 0; k <= limits; k++) {
        direction[row] += inverse[row][k] * columns.get(entering)[k];
      }
      if (direction[row] > LEAST_PIVOT
          && (leaving < 0
              || inverse[row][limits] / direction[row]
                  < inverse[leaving][limits] / direction[leaving])) {
        leaving = row;
      }
    }
    if (leaving < 0 || basic[leaving] == entering) {
      return false;
    }
    for (int k = 0; k <= limits; k++) {
      inverse[leaving][k] /= direction[leaving];
      for (int row = 0; row <= limits; row++) {
        inverse[row][k] -= row == leaving ? 0 : direction[row] * inverse[leaving][k];
      }
    }
    basic[leaving] = entering;
    return true;
  }
}
