package org.weberbound.internal.search;

import java.util.function.BooleanSupplier;
import org.weberbound.internal.model.Plan;

/**
 * What a task knows of the search. It is fixed when the task is handed out, so that results do not
 * depend on how threads interleave.
 *
 * @param incumbent the best plan so far
 * @param gap the relative gap to prove
 * @param seed for the task's random choices
 * @param stop turns true when the task should hand back what it has, within a fraction of a second
 */
public record Goal(Plan incumbent, double gap, long seed, BooleanSupplier stop) {
  /** Returns the bound at which a node is no longer worth searching. */
  public double cutoff() {
    return cutoff(incumbent.cost, gap);
  }

  /** Returns a bound that, after rounding, still leaves at most {@code gap} below {@code cost}. */
  public static double cutoff(double cost, double gap) {
    return cost * (1 - gap * (1 - 1e-6));
  }

  /** Returns this goal with the better of its incumbent and {@code plan}. */
  public Goal improvedBy(Plan plan) {
    return plan.cost < incumbent.cost ? new Goal(plan, gap, seed, stop) : this;
  }
}
