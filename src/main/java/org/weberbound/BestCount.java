package org.weberbound;

import java.util.List;
import org.weberbound.internal.sweep.Choice;
import org.weberbound.internal.sweep.CountOutcome;
import org.weberbound.internal.sweep.NestedProblems;

/**
 * The count of a sweep with the lowest total, which is its plan's cost plus the fixed cost of its
 * facilities; of equals, the smallest. Immutable.
 */
public final class BestCount {
  private final NestedProblems problems;
  private final Choice choice;

  BestCount(NestedProblems problems, Choice choice) {
    this.problems = problems;
    this.choice = choice;
  }

  /** Returns the number of facilities. */
  public int count() {
    return choice.best().count();
  }

  /** Returns the problem with that many facilities, which each call builds anew. */
  public Problem problem() {
    return problems.withCount(count());
  }

  /** Returns its plan and bound, without the fixed cost. */
  public Result result() {
    return choice.best().result();
  }

  /** Returns the plan's cost plus the fixed cost of its facilities. */
  public double total() {
    return choice.total(choice.best());
  }

  /** Returns whether no plan with another count of the sweep can have a lower total. */
  public boolean isProven() {
    return choice.isProven();
  }

  /** Returns the counts whose bounds still allow a lower total, in ascending order. */
  public List<Integer> rivals() {
    return choice.rivals().stream().map(CountOutcome::count).toList();
  }

  /** Returns the most by which a rival could beat the total; 0 when the choice is proven. */
  public double possibleSaving() {
    return choice.possibleSaving();
  }

  @Override
  public String toString() {
    return "BestCount["
        + count()
        + ", total "
        + total()
        + (isProven() ? ", proven]" : ", unproven]");
  }
}
