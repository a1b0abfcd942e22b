package org.weberbound.internal.cells;

import java.util.List;

/**
 * What the sites in use ship in the master's solution.
 *
 * @param outlets one for each such site
 */
record FractionalPlan(List<Outlet> outlets) {
  /**
   * One site's shipments.
   *
   * @param shares for each of the customers, the share of its demand, which is at most the weight
   */
  record Outlet(TrialSite site, int[] customers, double[] shares) {}
}
