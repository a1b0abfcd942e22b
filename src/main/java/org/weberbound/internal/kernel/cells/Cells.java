package org.weberbound.internal.kernel.cells;

import java.util.Arrays;
import java.util.BitSet;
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
