package org.weberbound.internal.interior;

import static org.weberbound.internal.simd.PanelLoops.ROWS;
import static org.weberbound.internal.simd.PanelLoops.WIDTH;

import java.util.Arrays;
import org.weberbound.internal.simd.PanelLoops;

/**
 * A symmetric quasi-definite matrix and its LDLᵀ factors. The lower triangle is stored in panels of
 * neighbouring rows, each from its first non-zero column on, and column by column.
 */
public final class SkylineMatrix {
  /** A pivot that rounding has shrunk below this share of its diagonal entry is raised to it. */
  private static final double LEAST_PIVOT = 1e-14;

  /** Entry (i, j), j ≤ i, is at {@code values[rowStart[i] + WIDTH * j]}. */
  public double[] values = new double[0];

  public int[] rowStart = new int[0];
  final PanelLoops loops = new PanelLoops();

  private int size;

  /** By panel: its first column. */
  private int[] first = new int[0];

  /** The panel in hand, as L·D. */
  private double[] unscaled = new double[0];

  private double[] inversePivot = new double[0];
  private double[] scale = new double[0];
  private boolean[] negative = new boolean[0];
  private int stored;
  private long operations;

  /**
   * Sets the shape.
   *
   * @param firstPair for each pair of rows, the first pair of columns that may be non-zero
   */
  public void shape(int[] firstPair) {
    size = (2 * firstPair.length + ROWS - 1) / ROWS * ROWS;
    first = new int[(size + WIDTH - 1) / WIDTH];
    rowStart = new int[first.length * WIDTH];
    inversePivot = new double[size];
    scale = new double[size];
    negative = new boolean[size];
    stored = 0;
    operations = 0;
    for (int panel = 0; panel < first.length; panel++) {
      int from = panel * WIDTH;
      first[panel] = from;
      for (int i = from; i < from + WIDTH && i < 2 * firstPair.length; i += 2) {
        first[panel] = Math.min(first[panel], 2 * firstPair[i / 2] / ROWS * ROWS);
      }
      for (int i = from; i < from + WIDTH; i++) {
        rowStart[i] = stored - WIDTH * first[panel] + i - from;
      }
      int length = end(panel) - first[panel];
      stored += WIDTH * length;
      operations += (long) WIDTH * length * (length + 4 * WIDTH) / 2;
    }
    values = values.length < stored ? new double[stored + stored / 2] : values;
    unscaled = unscaled.length < WIDTH * size ? new double[2 * WIDTH * size] : unscaled;
  }

  private int end(int panel) {
    return Math.min(size, (panel + 1) * WIDTH);
  }

  /** Returns roughly the multiplications of one factorisation. */
  public long operations() {
    return operations;
  }

  /** Returns the rows, of which the last few are only padding. */
  public int size() {
    return size;
  }

  public void clear() {
    Arrays.fill(values, 0, stored, 0);
  }

  void add(int row, int column, double value) {
    values[rowStart[row] + WIDTH * column] += value;
  }

  /** Adds a row's own term, whose sign the pivot must keep and whose size says what is rounding. */
  public void addDiagonal(int row, double value) {
    add(row, row, value);
    negative[row] = value < 0;
    scale[row] = Math.abs(value);
  }

  public void factor() {
    loops.pickForm(operations);
    for (int panel = 0; panel < first.length; panel++) {
      int origin = first[panel];
      System.arraycopy(
          values,
          rowStart[panel * WIDTH] + WIDTH * origin,
          unscaled,
          0,
          WIDTH * (end(panel) - origin));
      for (int column = origin; column < end(panel); column += ROWS) {
        int from = Math.max(origin, first[column / WIDTH]);
        loops.subtractProducts(
            values,
            rowStart[column] + WIDTH * from,
            unscaled,
            WIDTH * (from - origin),
            column - from,
            unscaled,
            WIDTH * (column - origin));
        for (int j = column; j < column + ROWS; j++) {
          finishColumn(panel, column, j);
        }
      }
    }
  }

  /** Takes off the few columns from {@code from} on, and divides by the pivot. */
  private void finishColumn(int panel, int from, int column) {
    int own = WIDTH * (column - first[panel]);
    for (int k = from; k < column; k++) {
      double factor = values[rowStart[column] + WIDTH * k];
      int other = WIDTH * (k - first[panel]);
      for (int lane = 0; lane < WIDTH; lane++) {
        unscaled[own + lane] -= factor * unscaled[other + lane];
      }
    }
    if (column >= panel * WIDTH) {
      inversePivot[column] = 1 / guarded(column, unscaled[own + column % WIDTH]);
      Arrays.fill(unscaled, own, own + column % WIDTH + 1, 0);
    }
    int at = rowStart[panel * WIDTH] + WIDTH * column;
    double inverse = inversePivot[column];
    for (int lane = 0; lane < WIDTH; lane++) {
      values[at + lane] = unscaled[own + lane] * inverse;
    }
  }

  /** Overwrites the right-hand side with the solution. */
  public void solve(double[] side) {
    for (int i = 0; i < size; i += 2) {
      int row = rowStart[i];
      double upper = 0;
      double lower = 0;
      for (int k = first[i / WIDTH]; k < i; k++) {
        upper += values[row + WIDTH * k] * side[k];
        lower += values[row + WIDTH * k + 1] * side[k];
      }
      side[i] -= upper;
      side[i + 1] -= lower + values[row + WIDTH * i + 1] * side[i];
    }
    for (int i = 0; i < size; i++) {
      side[i] *= inversePivot[i];
    }
    for (int i = size - 2; i >= 0; i -= 2) {
      int row = rowStart[i];
      double lower = side[i + 1];
      side[i] -= values[row + WIDTH * i + 1] * lower;
      double upper = side[i];
      for (int k = first[i / WIDTH]; k < i; k++) {
        side[k] -= values[row + WIDTH * k] * upper + values[row + WIDTH * k + 1] * lower;
      }
    }
  }

  private double guarded(int row, double pivot) {
    double least = LEAST_PIVOT * scale[row] + Double.MIN_NORMAL;
    double magnitude = negative[row] ? -pivot : pivot;
    if (magnitude >= least) {
      return pivot;
    }
    // A lost pivot is made large, which holds its unknown still for this step.
    double large = Math.max(scale[row], Math.abs(pivot)) + Double.MIN_NORMAL;
    return negative[row] ? -large : large;
  }
}
