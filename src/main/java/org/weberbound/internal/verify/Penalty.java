package org.weberbound.internal.verify;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a node's rules add to one group's value, by place: Σ π σ, or infinity where forbidden. */
final class Penalty {
  private record Term(Cell box, double inside, double outside) {}

  private final List<Term> terms = new ArrayList<>();

  /**
   * Adds a rule that counts the group.
   *
   * @param counted how many facilities the rule counts in all
   */
  void add(Rule.Count rule, double multiplier, int counted) {
    boolean none = !rule.atLeast() && rule.count() <= 0;
    boolean all = rule.atLeast() && rule.count() >= counted;
    if (none || all || multiplier > 0) {
      terms.add(
          new Term(
              rule.box(),
              none ? Double.POSITIVE_INFINITY : rule.sign() * multiplier,
              all ? Double.POSITIVE_INFINITY : 0));
    }
  }

  /** Returns whether the rules let a facility stand nowhere. */
  boolean allowsClosing() {
    return terms.stream().allMatch(term -> term.outside == 0);
  }

  /** Returns the least that is added anywhere in the cell, rounded down. */
  double least(Cell cell) {
    double sum = 0;
    for (Term term : terms) {
      double least = term.outside;
      if (term.box.meets(cell)) {
        least = term.box.contains(cell) ? term.inside : Math.min(term.inside, term.outside);
      }
      if (least == Double.POSITIVE_INFINITY) {
        return least;
      }
      sum = sum == 0 || least == 0 ? sum + least : Math.nextDown(sum + least);
    }
    return sum;
  }

  /** Returns a line through the cell at which the penalty changes, if there is one. */
  Cell.@Nullable Cut edgeIn(Cell cell) {
    for (Term term : terms) {
      Cell.Cut edge = cell.edgeOf(term.box);
      if (edge != null) {
        return edge;
      }
    }
    return null;
  }
}
