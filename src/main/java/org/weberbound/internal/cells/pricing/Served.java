package org.weberbound.internal.cells.pricing;

import org.jspecify.annotations.Nullable;

/** The customers that a site ships to. Nobody changes the arrays. */
public interface Served {
  int count();

  int[] list();

  /** Returns the price at which each would gain the site nothing, at its present multipliers. */
  double[] breakEven();

  /** Returns how much each gets, times its unit cost, or null if a kernel kept that to itself. */
  double @Nullable [] weights();
}
