package org.weberbound.internal.cells.pricing;

import org.weberbound.internal.cells.node.TrialSite;

/**
 * A site and its worth at some prices.
 *
 * @param value v plus the rules' surcharge
 * @param rest that without the customers' gains. At lower prices λ the value is at least rest − Σ d
 *     max(0, λ − breakEven)
 * @param cost what its shipments cost
 * @param load what it ships
 * @param spread the mean straight-line distance of its shipments, in the units of x and y
 */
public record Valued(
    TrialSite site,
    double value,
    double rest,
    double cost,
    double load,
    double spread,
    Served customers) {
  /** Returns whom it ships to. Nobody changes the array. */
  public int[] served() {
    return customers.list();
  }
}
