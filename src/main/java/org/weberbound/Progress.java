package org.weberbound;

/**
 * The state of a search at one moment.
 *
 * @param seconds time since the solve began
 * @param nodes nodes bounded so far
 * @param lowerBound no plan costs less
 * @param cost the cost of the best plan so far; infinite while the rules have let none be found
 */
public record Progress(double seconds, long nodes, double lowerBound, double cost) {
  /**
   * Returns (cost − lower bound) / cost, which is 0 for a plan that costs nothing and 1 without a
   * plan.
   */
  public double gap() {
    return Double.isInfinite(cost) ? 1 : cost > 0 ? (cost - lowerBound) / cost : 0;
  }
}
