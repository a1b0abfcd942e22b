package org.weberbound.internal.kernel.cells;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.geometry.Footprint;

/** A growing list of cells as flat arrays: a search makes hundreds of millions of them. */
public final class Cells {
  private static final int FIRST_ROOM = 64;

  public double[] x0 = new double[FIRST_ROOM];
  public double[] x1 = new double[FIRST_ROOM];
  public double[] y0 = new double[FIRST_ROOM];
  public double[] y1 = new double[FIRST_ROOM];

  /** A guess at the capacity price μ before the cell is bounded, and the best found after. */
  public double[] mu = new double[FIRST_ROOM];

  /** What bounding need not exceed before the cell is bounded, and its bound on v after. */
  public double[] value = new double[FIRST_ROOM];

  public int[] group = new int[FIRST_ROOM];

  /** Which of the instance's rows of unit costs holds in the cell. */
  public int[] costRow = new int[FIRST_ROOM];

  /** Which table of {@link RaisedPrices} holds in the cell. */
  public int[] table = new int[FIRST_ROOM];

  /** Which box of its group's region the cell is part of. */
  public int[] origin = new int[FIRST_ROOM];

  public int size;

  private int[] found = {};

  /** Appends a cell and returns its index. */
  public int add(
      double left, double right, double bottom, double top, int itsGroup, int itsOrigin) {
    if (size == x0.length) {
      grow();
    }
    x0[size] = left;
    x1[size] = right;
    y0[size] = bottom;
    y1[size] = top;
    group[size] = itsGroup;
    origin[size] = itsOrigin;
    return size++;
  }

  /**
   * Appends a part of a cell, which starts with all that is known of that one, and returns its
   * index.
   */
  public int addPart(int whole, double left, double right, double bottom, double top) {
    int part = add(left, right, bottom, top, group[whole], origin[whole]);
    mu[part] = mu[whole];
    table[part] = table[whole];
    costRow[part] = costRow[whole];
    return part;
  }

  /** Returns the cells in [first, end) whose value is below their group's limit, in order. */
  public int[] below(int first, int end, double[] limit) {
    if (found.length < end - first) {
      found = new int[value.length];
    }
    int count = 0;
    for (int cell = first; cell < end; cell++) {
      found[count] = cell;
      count += value[cell] < limit[group[cell]] ? 1 : 0;
    }
    return Arrays.copyOf(found, count);
  }

  /** Returns the wanted ones of a list of cells, in order. */
  public static int[] filtered(int[] list, IntPredicate wanted) {
    int[] kept = new int[list.length];
    int count = 0;
    for (int cell : list) {
      kept[count] = cell;
      count += wanted.test(cell) ? 1 : 0;
    }
    return count == list.length ? kept : Arrays.copyOf(kept, count);
  }

  /** Returns cells by their height above the lowest, to six digits, and then in order. */
  public int[] lowestFirst(int[] list) {
    double least = Double.MAX_VALUE;
    for (int cell : list) {
      least = value[cell] < least && value[cell] > Double.NEGATIVE_INFINITY ? value[cell] : least;
    }
    long[] keys = new long[list.length];
    for (int k = 0; k < keys.length; k++) {
      double height = Math.max(0, value[list[k]] - least);
      keys[k] = list[k] | (Double.doubleToRawLongBits(height) & -1L << Integer.SIZE);
    }
    Arrays.sort(keys);
    int[] sorted = new int[keys.length];
    for (int k = 0; k < keys.length; k++) {
      sorted[k] = (int) keys[k];
    }
    return sorted;
  }

  /** Removes cells that have no value yet, and keeps the order of the rest. */
  public void removeAll(BitSet removed) {
    int kept = 0;
    for (int cell = removed.nextClearBit(0); cell < size; cell = removed.nextClearBit(cell + 1)) {
      x0[kept] = x0[cell];
      x1[kept] = x1[cell];
      y0[kept] = y0[cell];
      y1[kept] = y1[cell];
      mu[kept] = mu[cell];
      group[kept] = group[cell];
      origin[kept] = origin[cell];
      costRow[kept] = costRow[cell];
      table[kept++] = table[cell];
    }
    size = kept;
  }

  public Box box(int cell) {
    return new Box(x0[cell], x1[cell], y0[cell], y1[cell]);
  }

  public void measure(int cell, Footprint footprint) {
    footprint.set(x0[cell], x1[cell], y0[cell], y1[cell]);
  }

  public double centreX(int cell) {
    return x0[cell] + (x1[cell] - x0[cell]) / 2;
  }

  public double centreY(int cell) {
    return y0[cell] + (y1[cell] - y0[cell]) / 2;
  }

  private void grow() {
    int room = 2 * size;
    x0 = Arrays.copyOf(x0, room);
    x1 = Arrays.copyOf(x1, room);
    y0 = Arrays.copyOf(y0, room);
    y1 = Arrays.copyOf(y1, room);
    mu = Arrays.copyOf(mu, room);
    value = Arrays.copyOf(value, room);
    group = Arrays.copyOf(group, room);
    origin = Arrays.copyOf(origin, room);
    costRow = Arrays.copyOf(costRow, room);
    table = Arrays.copyOf(table, room);
  }
}
