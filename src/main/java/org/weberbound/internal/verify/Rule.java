package org.weberbound.internal.verify;

import java.util.BitSet;
import java.util.OptionalInt;

/** A branching decision about the facilities of some groups that stand in a box. */
sealed interface Rule {
  /** Returns the rule that holds whenever this one does not. */
  Rule opposite();

  /** There are at least, or at most, {@code count} of them. */
  record Count(BitSet groups, Cell box, boolean atLeast, int count) implements Rule {
    @Override
    public Count opposite() {
      return new Count(groups, box, !atLeast, atLeast ? count - 1 : count + 1);
    }

    /** Returns σ in σ · (facilities in the box − count) ≤ 0. */
    int sign() {
      return atLeast ? -1 : 1;
    }
  }

  /**
   * Together they ship at least, or at most, {@code amount} to one of the node's customers. With
   * single sourcing an amount of 0 says instead whether one of them is the customer's source. A
   * rule with a service level means the facilities near enough for it, and has no groups.
   */
  record Share(
      BitSet groups, Cell box, boolean atLeast, int customer, double amount, OptionalInt level)
      implements Rule {
    Share(BitSet groups, Cell box, boolean atLeast, int customer, double amount) {
      this(groups, box, atLeast, customer, amount, OptionalInt.empty());
    }

    boolean isOnSource() {
      return amount == 0;
    }

    @Override
    public Share opposite() {
      return new Share(groups, box, !atLeast, customer, amount, level);
    }
  }
}
