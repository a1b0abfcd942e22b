package org.weberbound.internal.cells.node;

import java.util.List;
import org.weberbound.internal.geometry.Box;

/** A branching decision about the facilities of some groups that stand in a box. */
public sealed interface BranchingRule permits CountRule, ShareRule {
  /** Returns the groups meant, ascending. */
  List<Integer> groups();

  /** Returns the box, whose sides may be infinite. */
  Box box();

  boolean atLeast();

  /** Returns the rule that holds whenever this one does not. */
  BranchingRule opposite();

  /** Returns whether the rule is about a facility of this group at this place. */
  default boolean counts(int group, double x, double y) {
    return box().contains(x, y) && groups().contains(group);
  }
}
