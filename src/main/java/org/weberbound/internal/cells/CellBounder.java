package org.weberbound.internal.cells;

/** Bounds cells at one set of prices. */
interface CellBounder {
  /**
   * For the cells from {@code first} on, replaces the target in {@code value} by a lower bound on v
   * over the cell, and the guess in {@code mu} by the best found.
   *
   * @param tolerance how far a bound below its target may fall short of what the planes allow
   */
  void bound(Cells cells, int first, double tolerance);
}
