package org.weberbound.internal.lp;

import java.util.Arrays;

/**
 * Minimises Σ cost · x with 0 ≤ x ≤ upper under a few equations whose coefficients are 0 or 1: a
 * continuous knapsack with side constraints. Columns that lie in the same rows share a pattern.
 *
 * <p>It starts from any duals, and passes many columns in one step by weighted selection, so a good
 * guess leaves a few passes over the columns. A column's reduced cost is its cost plus the duals of
 * its rows. Callers compute their bounds from the duals, so a poor answer proves less, never more.
 */
public final class DualSimplex {
  private static final int ARTIFICIAL = -1;
  private static final int NO_ROW = -1;
  private static final byte EMPTY = 1;
  private static final byte FULL = -1;
  private static final byte BASIC = 0;

  /** Directions are small whole numbers or simple fractions, so anything less is rounding. */
  private static final double LEAST_PIVOT = 1e-9;

  private static final double FEASIBLE = 1e-14;
  private static final double SAME_DUAL = 1e-9;

  // By row.
  private int rows;
  private double[] target = new double[8];
  private double[] dual = new double[8];
  private int[] basic = new int[0];
  private double[] level = new double[0];

  /** The target less what the full columns give. */
  private double[] residual = new double[0];

  /**
   * The inverse of the basis is the identity but for the columns of the rows in {@link #pivoted}.
   */
  private double[][] inverse = {};

  private boolean[] isPivoted = {};
  private int[] pivoted = {};
  private int pivotedCount;

  /** By row and pattern: the coefficient. */
  private byte[] coefficient = {};

  // By pattern.
  private int patterns;
  private int[] patternStart = new int[17];
  private int[] patternRows = new int[64];
  private double[] price = new double[0];
  private double[] direction = new double[0];

  /** What the full columns give beyond what the residual already holds. */
  private double[] load = new double[0];

  // By column.
  private int columns;
  private int[] pattern = new int[64];
  private double[] cost = new double[64];
  private double[] upper = new double[64];
  private byte[] state = new byte[0];

  private int slacks;
  private final int[] slackRow = new int[1];
  private int slackPattern;
  private int[] slack = new int[8];
  private final Breakpoints breakpoints = new Breakpoints();
  private long work;

  public void clear() {
    rows = 0;
    patterns = 0;
    columns = 0;
    slacks = 0;
  }

  /** Adds an equation with a guess at its dual, and returns its index. */
  public int addRow(double itsTarget, double guess) {
    if (rows == target.length) {
      target = Arrays.copyOf(target, 2 * rows);
      dual = Arrays.copyOf(dual, 2 * rows);
    }
    target[rows] = itsTarget;
    dual[rows] = guess;
    return rows++;
  }

  /** Adds a pattern of the first {@code count} of these rows, and returns its index. */
  public int addPattern(int[] itsRows, int count) {
    int start = patternStart[patterns];
    if (patterns + 1 == patternStart.length) {
      patternStart = Arrays.copyOf(patternStart, 2 * patternStart.length);
    }
    if (start + count > patternRows.length) {
      patternRows = Arrays.copyOf(patternRows, 2 * (start + count));
    }
    System.arraycopy(itsRows, 0, patternRows, start, count);
    patternStart[patterns + 1] = start + count;
    return patterns++;
  }

  /** Adds a column and returns its index. */
  public int addColumn(int itsPattern, double itsCost, double itsUpper) {
    if (columns == cost.length) {
      pattern = Arrays.copyOf(pattern, 2 * columns);
      cost = Arrays.copyOf(cost, 2 * columns);
      upper = Arrays.copyOf(upper, 2 * columns);
    }
    pattern[columns] = itsPattern;
    cost[columns] = itsCost;
    upper[columns] = itsUpper;
    return columns++;
  }

  /** Adds a column in one row alone. A guess that prices it at nothing costs no step. */
  public void addSlack(int row, double itsCost, double itsUpper) {
    if (slacks == slack.length) {
      slack = Arrays.copyOf(slack, 2 * slacks);
    }
    if (slacks == 0 || slackRow[0] != row) {
      slackRow[0] = row;
      slackPattern = addPattern(slackRow, 1);
    }
    slack[slacks++] = addColumn(slackPattern, itsCost, itsUpper);
  }

  public void setCost(int column, double newCost) {
    cost[column] = newCost;
  }

  public double dual(int row) {
    return dual[row];
  }

  /** Returns a column's value in the last solution. */
  public double amount(int column) {
    if (state[column] != BASIC) {
      return state[column] == FULL ? upper[column] : 0;
    }
    int row = 0;
    while (basic[row] != column) {
      row++;
    }
    return Math.max(0, Math.min(upper[column], level[row]));
  }

  /** Returns the effort so far, in rough nanoseconds. */
  public long work() {
    return work;
  }

  /** Moves the duals, from where they are, to the best ones. */
  public void solve() {
    begin();
    work += 200 + 60L * rows + 15L * patterns + 5L * columns;
    double tolerance = 0;
    for (int row = 0; row < rows; row++) {
      tolerance = Math.max(tolerance, FEASIBLE * rows * target[row]);
    }
    // The limit only ends cycling among ties.
    for (int steps = 20 + 8 * rows; ; steps--) {
      computeLevels();
      int leaving = mostViolated(tolerance);
      work += 50 + 3L * columns + (long) (patterns + rows) * (1 + pivotedCount);
      if (leaving == NO_ROW || steps == 0 || !step(leaving, tolerance)) {
        return;
      }
    }
  }

  private void begin() {
    reserve();
    Arrays.fill(basic, 0, rows, ARTIFICIAL);
    Arrays.fill(isPivoted, 0, rows, false);
    pivotedCount = 0;
    for (int k = 0; k < slacks; k++) {
      int column = slack[k];
      int row = patternRows[patternStart[pattern[column]]];
      if (Math.abs(cost[column] + dual[row]) <= SAME_DUAL * Math.abs(cost[column])) {
        dual[row] = -cost[column];
        basic[row] = column;
      }
    }
    Arrays.fill(coefficient, 0, rows * patterns, (byte) 0);
    for (int p = 0; p < patterns; p++) {
      double sum = 0;
      for (int k = patternStart[p]; k < patternStart[p + 1]; k++) {
        sum += dual[patternRows[k]];
        coefficient[patternRows[k] * patterns + p] = 1;
      }
      price[p] = sum;
      load[p] = 0;
    }
    for (int column = 0; column < columns; column++) {
      state[column] = cost[column] + price[pattern[column]] < 0 ? FULL : EMPTY;
    }
    for (int row = 0; row < rows; row++) {
      if (basic[row] != ARTIFICIAL) {
        state[basic[row]] = BASIC;
      }
    }
    for (int column = 0; column < columns; column++) {
      load[pattern[column]] += state[column] == FULL ? upper[column] : 0;
    }
    System.arraycopy(target, 0, residual, 0, rows);
    work += 5L * patternStart[patterns];
  }

  private void reserve() {
    if (basic.length < rows) {
      basic = new int[target.length];
      level = new double[target.length];
      residual = new double[target.length];
      inverse = new double[target.length][target.length];
      isPivoted = new boolean[target.length];
      pivoted = new int[target.length];
    }
    if (price.length < patterns) {
      price = new double[patternStart.length];
      direction = new double[patternStart.length];
      load = new double[patternStart.length];
    }
    if (coefficient.length < rows * patterns) {
      coefficient = new byte[2 * rows * patterns];
    }
    if (state.length < columns) {
      state = new byte[cost.length];
    }
  }

  private void computeLevels() {
    for (int p = 0; p < patterns; p++) {
      if (load[p] != 0) {
        for (int k = patternStart[p]; k < patternStart[p + 1]; k++) {
          residual[patternRows[k]] -= load[p];
        }
        load[p] = 0;
      }
    }
    for (int row = 0; row < rows; row++) {
      level[row] = isPivoted[row] ? 0 : residual[row];
    }
    for (int k = 0; k < pivotedCount; k++) {
      double[] entries = inverse[pivoted[k]];
      double amount = residual[pivoted[k]];
      for (int row = 0; row < rows; row++) {
        level[row] += entries[row] * amount;
      }
    }
  }

  /** Sets each pattern's product with a row of the inverse. */
  private void computeDirection(int leaving) {
    if (!isPivoted[leaving]) {
      isPivoted[leaving] = true;
      pivoted[pivotedCount++] = leaving;
      Arrays.fill(inverse[leaving], 0, rows, 0);
      inverse[leaving][leaving] = 1;
    }
    Arrays.fill(direction, 0, patterns, 0);
    for (int k = 0; k < pivotedCount; k++) {
      double entry = inverse[pivoted[k]][leaving];
      int first = pivoted[k] * patterns;
      for (int p = 0; entry != 0 && p < patterns; p++) {
        direction[p] += entry * coefficient[first + p];
      }
    }
  }

  private double violation(int row) {
    double most = basic[row] == ARTIFICIAL ? 0 : upper[basic[row]];
    return level[row] < 0 ? -level[row] : level[row] - most;
  }

  private int mostViolated(double tolerance) {
    int worst = NO_ROW;
    double most = tolerance;
    for (int row = 0; row < rows; row++) {
      if (violation(row) > most) {
        most = violation(row);
        worst = row;
      }
    }
    return worst;
  }

  /** Returns false if no column can take the leaving one's place. */
  private boolean step(int leaving, double tolerance) {
    double sign = level[leaving] < 0 ? 1 : -1;
    computeDirection(leaving);
    breakpoints.clear(cost.length);
    for (int column = 0; column < columns; column++) {
      double approach = -sign * direction[pattern[column]] * state[column];
      if (approach > LEAST_PIVOT) {
        double away = (cost[column] + price[pattern[column]]) * state[column];
        breakpoints.add(column, away > 0 ? away / approach : 0, approach * upper[column]);
      }
    }
    if (breakpoints.size == 0) {
      return false;
    }
    int last = breakpoints.select(violation(leaving) - tolerance / 2);
    for (int k = 0; k < last; k++) {
      int column = breakpoints.column[k];
      setState(column, (byte) -state[column]);
    }
    double length = sign * breakpoints.position[last];
    for (int k = 0; k < pivotedCount; k++) {
      dual[pivoted[k]] += length * inverse[pivoted[k]][leaving];
    }
    for (int p = 0; p < patterns; p++) {
      price[p] += length * direction[p];
    }
    if (basic[leaving] != ARTIFICIAL) {
      setState(basic[leaving], sign > 0 ? EMPTY : FULL);
    }
    enter(breakpoints.column[last], leaving);
    return true;
  }

  private void setState(int column, byte newState) {
    load[pattern[column]] +=
        (newState == FULL ? upper[column] : 0) - (state[column] == FULL ? upper[column] : 0);
    state[column] = newState;
  }

  private void enter(int column, int at) {
    setState(column, BASIC);
    basic[at] = column;
    int p = pattern[column];
    // The levels are computed anew after this, so their array can hold the entering column.
    double[] entering = level;
    for (int row = 0; row < rows; row++) {
      entering[row] = isPivoted[row] ? 0 : coefficient[row * patterns + p];
    }
    for (int k = 0; k < pivotedCount; k++) {
      if (coefficient[pivoted[k] * patterns + p] != 0) {
        addMultiple(entering, 1, inverse[pivoted[k]]);
      }
    }
    for (int k = 0; k < pivotedCount; k++) {
      double[] entries = inverse[pivoted[k]];
      double share = entries[at] / direction[p];
      if (share != 0) {
        addMultiple(entries, -share, entering);
        entries[at] = share;
      }
    }
  }

  private void addMultiple(double[] to, double factor, double[] other) {
    for (int row = 0; row < rows; row++) {
      to[row] += factor * other[row];
    }
  }
}
