package org.weberbound.internal.geometry;

import java.util.Arrays;

/** Orders places along a space-filling curve, so that neighbours in an array lie close together. */
public final class HilbertOrder {
  private static final int BITS = 20;
  private static final int INDEX_BITS = 63 - 2 * BITS;

  private HilbertOrder() {}

  /** Returns the places' indices in the curve's order. */
  public static int[] of(double[] x, double[] y) {
    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    for (int k = 0; k < x.length; k++) {
      minX = Math.min(minX, x[k]);
      minY = Math.min(minY, y[k]);
    }
    double side = Double.MIN_NORMAL;
    for (int k = 0; k < x.length; k++) {
      side = Math.max(side, Math.max(x[k] - minX, y[k] - minY));
    }
    long[] keys = new long[x.length];
    int last = (1 << BITS) - 1;
    for (int k = 0; k < x.length; k++) {
      long position =
          position((int) ((x[k] - minX) / side * last), (int) ((y[k] - minY) / side * last));
      keys[k] = (position << INDEX_BITS) | k;
    }
    Arrays.sort(keys);
    int[] order = new int[x.length];
    for (int k = 0; k < order.length; k++) {
      order[k] = (int) (keys[k] & ((1 << INDEX_BITS) - 1));
    }
    return order;
  }

  private static long position(int column, int row) {
    long position = 0;
    int x = column;
    int y = row;
    for (int bit = BITS - 1; bit >= 0; bit--) {
      int right = (x >> bit) & 1;
      int top = (y >> bit) & 1;
      position = (position << 2) | ((3 * right) ^ top);
      // In the lower half the square is turned, and on its right also mirrored. Branches would be
      // mispredicted half the time.
      int lower = top - 1;
      int change = ((x ^ y) ^ -right) & lower;
      x ^= change;
      y ^= change;
    }
    return position;
  }
}
