package org.weberbound.internal.sweep;

import java.util.List;
import java.util.Optional;
import org.weberbound.Problem;
import org.weberbound.internal.sweep.CountOutcome.Solved;

/**
 * What a sweep found.
 *
 * @param problems the problem for each count
 * @param outcomes one for each count, ascending; at least one is solved
 * @param choice the best count, if facilities have a fixed cost
 * @param interrupted whether the sweep was cancelled
 */
public record SweepResult(
    NestedProblems problems,
    List<CountOutcome> outcomes,
    Optional<Choice> choice,
    boolean interrupted) {

  public List<Solved> solved() {
    return solved(outcomes);
  }

  static List<Solved> solved(List<CountOutcome> outcomes) {
    return outcomes.stream().filter(Solved.class::isInstance).map(Solved.class::cast).toList();
  }

  /** Returns the plan to show first: the best count's, or else the largest count's. */
  public Solved featured() {
    List<Solved> solved = solved();
    return choice.map(Choice::best).orElse(solved.get(solved.size() - 1));
  }

  public Problem problem(CountOutcome outcome) {
    return problems.withCount(outcome.count());
  }
}
