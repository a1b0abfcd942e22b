package org.weberbound.internal.kernel.cells;

/**
 * What the planner's rules add to the cost of a unit.
 *
 * @param service for each service level, the price of a unit that is served from too far
 */
public record RulePrices(double[] service, SiteCosts atSite) {
  /** What a unit costs before it leaves a site. */
  @FunctionalInterface
  public interface SiteCosts {
    /**
     * Gives the values at a cell's corners, in the order of {@link CellJob#signX}, of a concave
     * function that lies below that cost.
     */
    void atCorners(Cells cells, int cell, double[] costs);
  }
}
