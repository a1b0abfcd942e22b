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
 * <p>A rule on a service level means instead the facilities that are near enough for that level.
 * "At least" makes the level's distance a limit, and "at most" counts the customer as served from
 * too far, whoever serves it.
 *
 * @param groups the groups meant, ascending
 * @param box where they stand; its sides may be infinite
 * @param atLeast true for "amount or more", false for "amount or less"
 * @param customer one of the instance's customers, or one that an earlier rule made
 * @param amount above 0 and below what the customer needs, which it leaves an exact rest of
 * @param level the service level meant, or {@link #NO_LEVEL}
 */
public record ShareRule(
    List<Integer> groups, Box box, boolean atLeast, int customer, double amount, int level)
    implements BranchingRule {
  public static final double WHOLE = 0;

  public static final int NO_LEVEL = -1;

  public ShareRule(List<Integer> groups, Box box, boolean atLeast, int customer, double amount) {
    this(groups, box, atLeast, customer, amount, NO_LEVEL);
  }

  /** Returns the rule that at most this amount comes from near enough for a level. */
  public static ShareRule onLevel(int level, int customer, double amount) {
    return new ShareRule(List.of(), Box.EVERYWHERE, false, customer, amount, level);
  }

  public boolean isOnLevel() {
    return level != NO_LEVEL;
  }

  public boolean isWhole() {
    return amount == WHOLE;
  }

  @Override
  public ShareRule opposite() {
    return new ShareRule(groups, box, !atLeast, customer, amount, level);
  }

  /** Returns whether a facility of this group at this place loses a link. */
  boolean bans(int group, double x, double y) {
    return counts(group, x, y) != atLeast;
  }
}
