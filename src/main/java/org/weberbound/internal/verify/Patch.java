package org.weberbound.internal.verify;

import org.weberbound.Location;
import org.weberbound.internal.verify.Cell.Cut;

/**
 * A closed rectangle, measured from an origin. A narrow one moves the origin to its own side, so
 * that it can be halved further than the spacing of doubles far from zero would allow.
 *
 * @param sides relative to the origin, as are the cuts that divide it
 */
record Patch(double originX, double originY, Cell sides) {
  /** Sides that differ by less than this share of their size have an exact difference. */
  private static final double NARROW = 0x1p-20;

  /** Returns the closure of a cell's part of an extent. */
  static Patch of(Cell cell, Cell extent) {
    double x1 = Math.min(cell.x1(), extent.x1());
    double y1 = Math.min(cell.y1(), extent.y1());
    return new Patch(0, 0, cell).with(new Cell(cell.x0(), x1, cell.y0(), y1));
  }

  double origin(int axis) {
    return axis == Cell.X ? originX : originY;
  }

  /** Returns the centre, rounded. */
  Location centre() {
    return new Location(originX + sides.middle(Cell.X), originY + sides.middle(Cell.Y));
  }

  Patch below(Cut cut) {
    return with(sides.below(cut));
  }

  Patch above(Cut cut) {
    return with(sides.above(cut));
  }

  private Patch with(Cell part) {
    double x = shift(part, Cell.X);
    double y = shift(part, Cell.Y);
    return new Patch(
        originX + x,
        originY + y,
        new Cell(part.x0() - x, part.x1() - x, part.y0() - y, part.y1() - y));
  }

  /** The origin moves only once along each axis, as a second move would round. */
  private double shift(Cell part, int axis) {
    double low = part.low(axis);
    return origin(axis) == 0 && part.high(axis) - low < NARROW * Math.abs(low) ? low : 0;
  }
}
