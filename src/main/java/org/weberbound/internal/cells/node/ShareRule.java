package org.weberbound.internal.cells.node;

import java.util.List;
import org.weberbound.internal.geometry.Box;

/**
 * A branching decision: the facilities of some groups that stand in a box ship, together, at most
 * or at least {@code amount} to a customer.
 *
 * <p>It takes no price. The customer is cut in two: a new one in the same place, numbered after all
 * that the node has so far, needs {@code amount} and inherits the old one's unit costs and bans,
 * and the old one needs the rest. "At most" then bans those facilities from the old customer, and
 * "at least" bans all others from the new one.
 *
 * <p>With single sourcing the amount is {@link #WHOLE}. No customer is cut: the rule says whether
 * one of those facilities is the customer's source, and the bans are the customer's own.
 *
 * @param groups the groups meant, ascending
 * @param box where they stand; its sides may be infinite
 * @param atLeast true for "amount or more", false for "amount or less"
 * @param customer one of the instance's customers, or one that an earlier rule made
 * @param amount above 0 and below what the customer needs, which it leaves an exact rest of
 */
public record ShareRule(List<Integer> groups, Box box, boolean atLeast, int customer, double amount)
    implements BranchingRule {
  public static final double WHOLE = 0;

  public boolean isWhole() {
    return amount == WHOLE;
  }

  @Override
  public ShareRule opposite() {
    return new ShareRule(groups, box, !atLeast, customer, amount);
  }

  /** Returns whether a facility of this group at this place loses a link. */
  boolean bans(int group, double x, double y) {
    return counts(group, x, y) != atLeast;
  }
}
