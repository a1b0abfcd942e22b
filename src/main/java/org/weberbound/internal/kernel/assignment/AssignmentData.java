package org.weberbound.internal.kernel.assignment;

import java.util.Arrays;
import org.weberbound.Distance;

/**
 * The customers as the assignment kernel reads them: a header, a column for each of their fields,
 * and a box around each block of neighbours. The columns are filled up to whole tiles with copies
 * of the last customer that need nothing. kernels/assignment/data.h has the same numbers.
 */
public final class AssignmentData {
  public static final int BLOCK = 32;

  /** The customers of one work-group. */
  public static final int TILE = 2 * BLOCK;

  // The header, and the values of METRIC. On the sphere places are unit vectors and distances
  // angles.
  private static final int METRIC = 0;
  private static final int POWER = 1;
  private static final int STRIDE = 2;
  private static final int HEADER = 16;
  public static final int EUCLIDEAN = 0;
  public static final int MANHATTAN = 1;
  public static final int SQUARED = 2;
  public static final int LP = 3;
  public static final int SPHERE = 4;

  // The columns, after x, y and z.  The rate is the cost of a unit over a unit of distance.
  public static final int DEMAND = 3;
  public static final int RATE = 4;
  public static final int COLUMNS = 5;

  // A box: its least x, y and z, its greatest, and the range of its rates.
  public static final int BOX_HIGH = 3;
  public static final int BOX_LEAST_RATE = 6;
  public static final int BOX_MOST_RATE = 7;
  public static final int BOX_SIZE = 8;

  public final float[] resident;
  public final int metric;
  public final float power;

  /** The length of a column. */
  public final int stride;

  /** Takes the columns of at least one customer. Neighbours should lie close together in them. */
  public AssignmentData(Distance.Kind kind, double power, float[][] columns) {
    metric =
        switch (kind) {
          case EUCLIDEAN -> EUCLIDEAN;
          case MANHATTAN -> MANHATTAN;
          case SQUARED -> SQUARED;
          case LP -> LP;
          case GREAT_CIRCLE -> SPHERE;
        };
    this.power = (float) power;
    int count = columns[0].length;
    stride = (count + TILE - 1) / TILE * TILE;
    resident = new float[box(stride / BLOCK)];
    resident[METRIC] = metric;
    resident[POWER] = this.power;
    resident[STRIDE] = stride;
    for (int c = 0; c < COLUMNS; c++) {
      System.arraycopy(columns[c], 0, resident, column(c), count);
      Arrays.fill(
          resident, column(c) + count, column(c + 1), c == DEMAND ? 0 : columns[c][count - 1]);
    }
    for (int block = 0; block < stride / BLOCK; block++) {
      for (int axis = 0; axis < 3; axis++) {
        enclose(block, axis, axis, BOX_HIGH + axis);
      }
      enclose(block, RATE, BOX_LEAST_RATE, BOX_MOST_RATE);
    }
  }

  /** Returns where a column starts. */
  public int column(int field) {
    return HEADER + field * stride;
  }

  /** Returns where a block's box starts. */
  public int box(int block) {
    return column(COLUMNS) + block * BOX_SIZE;
  }

  public int tiles() {
    return stride / TILE;
  }

  private void enclose(int block, int field, int low, int high) {
    int first = column(field) + block * BLOCK;
    float least = resident[first];
    float most = least;
    for (int k = first; k < first + BLOCK; k++) {
      least = Math.min(least, resident[k]);
      most = Math.max(most, resident[k]);
    }
    resident[box(block) + low] = least;
    resident[box(block) + high] = most;
  }
}
