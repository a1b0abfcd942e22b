package org.weberbound.internal.verify;

import org.jspecify.annotations.Nullable;

/** The half-open rectangle [x0, x1) × [y0, y1); on the sphere, longitudes by latitudes. */
record Cell(double x0, double x1, double y0, double y1) {
  static final int X = 0;
  static final int Y = 1;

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

  boolean meets(Cell other) {
    return Math.max(x0, other.x0) < Math.min(x1, other.x1)
        && Math.max(y0, other.y0) < Math.min(y1, other.y1);
  }

  boolean contains(Cell other) {
    return x0 <= other.x0 && other.x1 <= x1 && y0 <= other.y0 && other.y1 <= y1;
  }
}
