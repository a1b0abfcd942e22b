package org.weberbound.internal.cells.node;

import java.util.List;

/**
 * What the sites in use ship in the master's solution.
 *
 * @param outlets one for each such site
 */
public record FractionalPlan(List<Outlet> outlets) {
  /**
   * One site's shipments.
   *
   * @param shares for each of the customers, the share of its demand, which is at most the weight
   */
  public record Outlet(TrialSite site, int[] customers, double[] shares) {
    public double shareOf(int customer) {
      for (int k = 0; k < customers.length; k++) {
        if (customers[k] == customer) {
          return shares[k];
        }
      }
      return 0;
    }
  }
}
