package org.weberbound.internal.sweep;

import org.weberbound.Problem;

/**
 * Problems that differ only in how many of one list of facilities they have. A facility may stay
 * idle, so a plan for one count serves every larger count, and a bound holds for every smaller one.
 *
 * @param largest the problem with the whole list
 */
public record NestedProblems(Problem largest) {
  /** Returns the problem with the first {@code count} facilities. */
  public Problem withCount(int count) {
    if (count == largest.facilities().size()) {
      return largest;
    }
    Problem.Builder builder = largest.isGeographic() ? Problem.onGlobe() : Problem.inPlane();
    builder.name(largest.name()).distance(largest.distance());
    largest.customers().forEach(builder::customer);
    largest.facilities().subList(0, count).forEach(builder::facility);
    if (largest.hasCosts()) {
      double[][] costs = new double[count][largest.customers().size()];
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < costs[i].length; j++) {
          costs[i][j] = largest.unitCost(i, j);
        }
      }
      builder.costs(costs);
    }
    return builder.build();
  }
}
