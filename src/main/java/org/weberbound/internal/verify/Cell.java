package org.weberbound.internal.verify;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.weberbound.Location;

/** The half-open rectangle [x0, x1) × [y0, y1); on the sphere, longitudes by latitudes. */
record Cell(double x0, double x1, double y0, double y1) {
  static final int X = 0;
  static final int Y = 1;

  static final Cell EVERYWHERE =
      new Cell(
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY);

  /** Returns the sides of the least closed rectangle that holds some places. */
  static Cell around(Collection<Location> places) {
    Cell box = new Cell(EVERYWHERE.x1, EVERYWHERE.x0, EVERYWHERE.y1, EVERYWHERE.y0);
    for (Location at : places) {
      box = box.with(at);
    }
    return box;
  }

  /** The line on which a coordinate equals {@code at}. It belongs to the side above. */
  record Cut(int axis, double at) {}

  double low(int axis) {
    return axis == X ? x0 : y0;
  }

  double high(int axis) {
    return axis == X ? x1 : y1;
  }

  double middle(int axis) {
    return low(axis) + (high(axis) - low(axis)) / 2;
  }

  boolean isDividedAt(int axis, double at) {
    return low(axis) < at && at < high(axis);
  }

  Cell below(Cut cut) {
    return cut.axis == X ? new Cell(x0, cut.at, y0, y1) : new Cell(x0, x1, y0, cut.at);
  }

  Cell above(Cut cut) {
    return cut.axis == X ? new Cell(cut.at, x1, y0, y1) : new Cell(x0, x1, cut.at, y1);
  }

  /** Returns a side of a box that passes through this cell, if there is one. */
  @Nullable Cut edgeOf(Cell box) {
    for (int axis = X; axis <= Y && meets(box); axis++) {
      if (isDividedAt(axis, box.low(axis))) {
        return new Cut(axis, box.low(axis));
      }
      if (isDividedAt(axis, box.high(axis))) {
        return new Cut(axis, box.high(axis));
      }
    }
    return null;
  }

  /** Returns the closed rectangle with these sides and a place in it. */
  Cell with(Location at) {
    return new Cell(
        Math.min(x0, at.x()), Math.max(x1, at.x()), Math.min(y0, at.y()), Math.max(y1, at.y()));
  }

  /** Returns the least cell that holds the closed rectangle with these sides. */
  Cell closed() {
    return new Cell(x0, Math.nextUp(x1), y0, Math.nextUp(y1));
  }

  boolean holds(Location at) {
    return x0 <= at.x() && at.x() < x1 && y0 <= at.y() && at.y() < y1;
  }

  boolean meets(Cell other) {
    return Math.max(x0, other.x0) < Math.min(x1, other.x1)
        && Math.max(y0, other.y0) < Math.min(y1, other.y1);
  }

  boolean contains(Cell other) {
    return x0 <= other.x0 && other.x1 <= x1 && y0 <= other.y0 && other.y1 <= y1;
  }
}
