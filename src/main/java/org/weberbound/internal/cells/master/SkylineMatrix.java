package org.weberbound.internal.cells.master;

import java.util.Arrays;

/**
 * A symmetric quasi-definite matrix and its LDLᵀ factors. Each pair of rows is stored from its
 * first non-zero column on, and the factorisation works on two rows and two columns at a time.
 */
final class SkylineMatrix {
  /** A pivot that rounding has shrunk below this share of its diagonal entry is raised to it. */
  private static final double LEAST_PIVOT = 1e-14;

  /** Entry (i, j), j ≤ i, is at {@code values[rowStart[i] + j]}. */
  double[] values = new double[0];

  int[] rowStart = new int[0];

  private int size;
  private int[] first = new int[0];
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
  void shape(int[] firstPair) {
    size = 2 * firstPair.length;
    first = new int[size];
    rowStart = new int[size];
    inversePivot = new double[size];
    scale = new double[size];
    negative = new boolean[size];
    stored = 0;
    operations = 0;
    for (int i = 0; i < size; i++) {
      first[i] = 2 * firstPair[i / 2];
      int length = (i | 1) + 1 - first[i];
      rowStart[i] = stored - first[i];
      stored += length;
      operations += (long) length * length / 2;
    }
    if (values.length < stored) {
      values = new double[stored + stored / 2];
    }
  }

  /** Returns roughly the multiplications of one factorisation. */
  long operations() {
    return operations;
  }

  int size() {
    return size;
  }

  void clear() {
    Arrays.fill(values, 0, stored, 0);
  }

  /** Adds a row's own term, whose sign the pivot must keep and whose size says what is rounding. */
  void addDiagonal(int row, double value) {
    values[rowStart[row] + row] += value;
    negative[row] = value < 0;
    scale[row] = Math.abs(value);
  }

  void factor() {
    for (int i = 0; i < size; i += 2) {
      for (int j = first[i]; j < i; j += 2) {
        eliminate(i, j);
      }
      finishRows(i);
    }
  }

  /** Overwrites the right-hand side with the solution. */
  void solve(double[] side) {
    for (int i = 0; i < size; i++) {
      int row = rowStart[i];
      double sum = 0;
      for (int k = first[i]; k < i; k++) {
        sum += values[row + k] * side[k];
      }
      side[i] -= sum;
    }
    for (int i = 0; i < size; i++) {
      side[i] *= inversePivot[i];
    }
    for (int i = size - 1; i > 0; i--) {
      int row = rowStart[i];
      double value = side[i];
      for (int k = first[i]; k < i; k++) {
        side[k] -= values[row + k] * value;
      }
    }
  }

  /** Turns the 2 × 2 block at (i, j) into that of L·D. */
  private void eliminate(int i, int j) {
    double[] v = values;
    int upper = rowStart[i];
    int lower = rowStart[i + 1];
    int left = rowStart[j];
    int right = rowStart[j + 1];
    double upperLeft = 0;
    double upperRight = 0;
    double lowerLeft = 0;
    double lowerRight = 0;
    for (int k = Math.max(first[i], first[j]); k < j; k++) {
      upperLeft += v[upper + k] * v[left + k];
      upperRight += v[upper + k] * v[right + k];
      lowerLeft += v[lower + k] * v[left + k];
      lowerRight += v[lower + k] * v[right + k];
    }
    v[upper + j] -= upperLeft;
    v[lower + j] -= lowerLeft;
    v[upper + j + 1] -= upperRight + v[upper + j] * v[right + j];
    v[lower + j + 1] -= lowerRight + v[lower + j] * v[right + j];
  }

  /** Divides rows i and i + 1 by the earlier pivots, and finds their own. */
  private void finishRows(int i) {
    double[] v = values;
    int upper = rowStart[i];
    int lower = rowStart[i + 1];
    double upperPivot = v[upper + i];
    double between = v[lower + i];
    double lowerPivot = v[lower + i + 1];
    for (int k = first[i]; k < i; k++) {
      double a = v[upper + k];
      double b = v[lower + k];
      v[upper + k] = a * inversePivot[k];
      v[lower + k] = b * inversePivot[k];
      upperPivot -= a * v[upper + k];
      between -= b * v[upper + k];
      lowerPivot -= b * v[lower + k];
    }
    inversePivot[i] = 1 / guarded(i, upperPivot);
    v[lower + i] = between * inversePivot[i];
    inversePivot[i + 1] = 1 / guarded(i + 1, lowerPivot - between * v[lower + i]);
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
