package org.weberbound.internal.search;

import java.util.function.BooleanSupplier;
import org.weberbound.internal.model.Plan;

/**
 * What a task knows of the search. It is fixed when the task is handed out, so that results do not
 * depend on how threads interleave.
 *
 * @param incumbent the best plan so far, which breaks some rule while no real one is known
 * @param gap the relative gap to prove
 * @param seed for the task's random choices
 * @param stop turns true when the task should hand back what it has, within a fraction of a second
 */
public record Goal(Plan incumbent, double gap, long seed, BooleanSupplier stop) {
  private static final double STRIDE = 2;
  private static final double OVERSHOOT = 1.1;
  private static final double LEAST_AIM = 1e-3;

  /** Returns the bound at which a node is no longer worth searching. */
  public double cutoff() {
    return cutoff(incumbent, gap);
  }

  /** Returns the cutoff of a plan. Without a real one, it is a bound that rules out all plans. */
  public static double cutoff(Plan plan, double gap) {
    return plan.isFeasible() ? cutoff(plan.cost, gap) : plan.upperBound;
  }

  /**
   * Returns the cost that work on a node with this bound is measured against: the incumbent's.
   * Without a real plan the cutoff is far too high for that, so the aim stays a step ahead of the
   * bound.
   */
  public double aim(double bound) {
    if (incumbent.isFeasible()) {
      return incumbent.cost;
    }
    double reached = Math.max(LEAST_AIM * incumbent.upperBound, Math.max(incumbent.cost, bound));
    return Math.min(OVERSHOOT * incumbent.upperBound, STRIDE * reached);
  }

  /** Returns the cutoff of {@link #aim}. */
  public double aimedCutoff(double bound) {
    return incumbent.isFeasible() ? cutoff() : Math.min(cutoff(), aim(bound) / OVERSHOOT);
  }

  /** Returns a bound that, after rounding, still leaves at most {@code gap} below {@code cost}. */
  public static double cutoff(double cost, double gap) {
    return cost * (1 - gap * (1 - 1e-6));
  }

  /** Returns this goal with the better of its incumbent and {@code plan}. */
  public Goal improvedBy(Plan plan) {
    return plan.beats(incumbent) ? new Goal(plan, gap, seed, stop) : this;
  }
}
