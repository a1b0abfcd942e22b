package org.weberbound.internal.verify;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a facility of one group may not serve a customer.
 *
 * @param rules by customer; "at most" bans the facilities that it speaks of, "at least" the others
 */
record Bans(int group, Map<Integer, List<Rule.Share>> rules) {
  /** How much of a cell is banned. */
  enum Reach {
    NONE,
    PART,
    ALL
  }

  boolean isEmpty() {
    return rules.isEmpty();
  }

  Reach reach(int customer, Cell cell) {
    Reach reach = Reach.NONE;
    for (Rule.Share rule : rules.getOrDefault(customer, List.of())) {
      boolean meant = rule.groups().get(group) && rule.box().meets(cell);
      if (meant && !rule.box().contains(cell)) {
        reach = Reach.PART;
      } else if (meant != rule.atLeast()) {
        return Reach.ALL;
      }
    }
    return reach;
  }

  /** Returns a line through the cell at which a ban on the customer begins, if there is one. */
  Cell.@Nullable Cut edgeIn(int customer, Cell cell) {
    for (Rule.Share rule : rules.getOrDefault(customer, List.of())) {
      Cell.Cut edge = rule.groups().get(group) ? cell.edgeOf(rule.box()) : null;
      if (edge != null) {
        return edge;
      }
    }
    return null;
  }
}
