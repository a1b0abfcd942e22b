package org.weberbound.internal.cells.master;

import java.util.function.BooleanSupplier;

/** A way to visit the sites of a {@link SweepState}. */
interface Sweeper {
  /**
   * Makes the sweeps after the first {@code done} up to the last, or fewer if told to stop.
   *
   * @param shareSums zeros by link, to which samples of the shares are added; empty if they are not
   *     wanted
   */
  void sweep(int done, int last, float[] shareSums, BooleanSupplier stop);

  /** Returns the effort so far, in rough nanoseconds. */
  long work();
}
