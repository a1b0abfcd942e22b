package org.weberbound;

/**
 * The state of a search at one moment.
 *
 * @param seconds time since the solve began
 * @param nodes nodes bounded so far
 * @param lowerBound no plan costs less
 * @param cost the cost of the best plan so far
 */
public record Progress(double seconds, long nodes, double lowerBound, double cost) {
  /** Returns (cost − lower bound) / cost, or 0 for a plan that costs nothing. */
  public double gap() {
    return cost > 0 ? (cost - lowerBound) / cost : 0;
  }
}
