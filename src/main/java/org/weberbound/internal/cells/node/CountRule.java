package org.weberbound.internal.cells.node;

import java.util.List;
import org.weberbound.internal.geometry.Box;

/**
 * A branching decision: of the facilities in some groups, at most or at least {@code count} stand
 * in a box.
 *
 * @param groups the groups counted, ascending
 * @param box where they are counted; its sides may be infinite
 * @param atLeast true for "count or more", false for "count or fewer"
 * @param count the limit
 */
public record CountRule(List<Integer> groups, Box box, boolean atLeast, int count)
    implements BranchingRule {
  @Override
  public CountRule opposite() {
    return new CountRule(groups, box, !atLeast, atLeast ? count - 1 : count + 1);
  }

  /** Returns σ in σ · (facilities in the box − count) ≤ 0. */
  public int sign() {
    return atLeast ? -1 : 1;
  }
}
