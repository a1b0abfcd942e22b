package org.weberbound.internal.verify;

import java.util.BitSet;

/** Of the facilities in some groups, at least or at most {@code count} stand in a box. */
record Rule(BitSet groups, Cell box, boolean atLeast, int count) {
  /** Returns the rule that holds exactly when this one does not. */
  Rule opposite() {
    return new Rule(groups, box, !atLeast, atLeast ? count - 1 : count + 1);
  }

  /** Returns σ in σ · (facilities in the box − count) ≤ 0. */
  int sign() {
    return atLeast ? -1 : 1;
  }
}
