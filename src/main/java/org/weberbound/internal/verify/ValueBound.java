package org.weberbound.internal.verify;

import java.util.stream.IntStream;

/**
 * Bounds one facility's value v(z) over a cell. With planes for the distances the value is concave
 * in z, so it is least at a corner. Cells must be visited depth first.
 *
 * @param <S> what is still open within a cell, which its parts inherit
 */
interface ValueBound<S> {
  /** A customer is sorted out only by this relative margin, which dwarfs all rounding. */
  double CLEARLY = 1e-9;

  /** The roundings in one term of the sum, besides those of its plane. */
  int TERM_ROUNDINGS = 16;

  /** Returns the scope that holds everywhere. */
  S whole();

  /** Takes the cell that the tangents are at, with the scope of a cell around it. */
  void load(Cell cell, S outer);

  /** Returns the planes' value at the centre, which no bound on the whole cell can exceed. */
  double atCentre();

  /** Returns a bound for a corner, trying harder if the first is below the goal. */
  double atCorner(int corner, double goal);

  /**
   * After a corner fell short, tilts the planes against the rims that its shipments cross. Returns
   * whether it did.
   */
  default boolean tiltAtRims() {
    return false;
  }

  /** Returns the loaded cell's own scope, for its parts. The cell is then no longer loaded. */
  S narrow();

  /** Returns the customers that may gain within a scope. */
  IntStream customers(S within);
}
