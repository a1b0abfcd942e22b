package org.weberbound.internal.verify;

/** A set of places, as a tree of cuts through the whole plane. */
sealed interface Region {
  /** The leaves. */
  enum Whole implements Region {
    INSIDE,
    OUTSIDE
  }

  /** One region below a cut and another from there up. */
  record Split(Cell.Cut cut, Region below, Region above) implements Region {}

  /** Returns a region that is the same within the cell, and whose first cut, if any, divides it. */
  static Region within(Region region, Cell cell) {
    Region part = region;
    while (part instanceof Split split && !cell.isDividedAt(split.cut.axis(), split.cut.at())) {
      part = split.cut.at() <= cell.low(split.cut.axis()) ? split.above : split.below;
    }
    return part;
  }
}
