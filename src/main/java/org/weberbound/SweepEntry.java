package org.weberbound;

import java.util.Optional;
import java.util.OptionalDouble;
import org.weberbound.internal.sweep.CountOutcome;
import org.weberbound.internal.sweep.NestedProblems;

/** What a sweep knows about one count of facilities. Immutable. */
public final class SweepEntry {
  private final NestedProblems problems;
  private final CountOutcome outcome;

  SweepEntry(NestedProblems problems, CountOutcome outcome) {
    this.problems = problems;
    this.outcome = outcome;
  }

  /** Returns the number of facilities. */
  public int count() {
    return outcome.count();
  }

  /** Returns the problem with that many facilities, which each call builds anew. */
  public Problem problem() {
    return problems.withCount(count());
  }

  /** Returns the plan and the bound, without the sweep's fixed cost, if the count has a plan. */
  public Optional<Result> result() {
    return outcome instanceof CountOutcome.Solved solved
        ? Optional.of(solved.result())
        : Optional.empty();
  }

  /**
   * Returns the least demand that any plan leaves unmet, if the count is infeasible; 0 where no
   * amount is known.
   */
  public OptionalDouble shortfall() {
    return outcome instanceof CountOutcome.Infeasible infeasible
        ? OptionalDouble.of(infeasible.shortfall())
        : OptionalDouble.empty();
  }

  /** Returns whether its search ended with neither a plan nor a proof that there is none. */
  public boolean isUndecided() {
    return outcome instanceof CountOutcome.Undecided;
  }

  /** Returns a cost that no plan with this count goes below: infinity if there is none. */
  public double lowerBound() {
    return outcome.lowerBound();
  }

  /** Returns why there is no plan, if the count is infeasible or undecided. */
  public Optional<String> reason() {
    if (outcome instanceof CountOutcome.Undecided undecided) {
      return Optional.of(undecided.reason());
    }
    return outcome instanceof CountOutcome.Infeasible infeasible
        ? Optional.of(infeasible.reason())
        : Optional.empty();
  }

  /** Returns whether the sweep was stopped before it came to this count. */
  public boolean isSkipped() {
    return outcome instanceof CountOutcome.Skipped;
  }

  @Override
  public String toString() {
    return "SweepEntry["
        + count()
        + ": "
        + result().map(Result::toString).orElseGet(outcome::status)
        + "]";
  }
}
