package org.weberbound.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.weberbound.internal.verify.RejectedException.Reason;

/**
 * The customers of one node. Each rule on a share has cut a new customer, who needs its amount, off
 * an old one. "At most" bans the rule's facilities from the old one, and "at least" bans all others
 * from the new one. Nobody changes the arrays.
 */
final class NodeDemands {
  final double[] amount;

  /** As {@link Tangents#aim} takes them. */
  final double[] points;

  final double[] reach;

  private final int original;
  private final double[] levelDistance;

  /** By customer: a bit for each level that counts it as too far. */
  private final int[] writtenOff;

  /** Those that cut a customer. */
  private final List<Rule.Share> shares;

  /** The rules that ban some facilities from a customer. */
  private final Map<Integer, List<Rule.Share>> bans = new HashMap<>();

  /** Makes the cuts in order. Each must be of a customer that exists by then. */
  NodeDemands(Demands demands, List<Rule.Share> rules) {
    shares = rules.stream().filter(rule -> !rule.isOnSource()).toList();
    original = demands.count;
    amount = lengthened(demands.amount, 1);
    reach = Arrays.copyOf(demands.reach, amount.length);
    writtenOff = new int[amount.length];
    levelDistance = demands.network.levelDistance;
    points = lengthened(demands.points, Tangents.STRIDE);
    int added = original;
    for (Rule.Share rule : rules) {
      if (!rule.isOnSource()) {
        cut(rule, added++, demands.network.chargesLinks);
      }
      restrict(rule.atLeast() && !rule.isOnSource() ? added - 1 : rule.customer(), rule);
    }
  }

  /** Returns the group's unit cost for each customer. */
  double[] unitCosts(FacilityGroup group) {
    return lengthened(group.terms().unitCosts().array(), 1);
  }

  /** Returns some of the instance's customers, and all that were cut off them. */
  IntStream withParts(BitSet customers) {
    BitSet all = (BitSet) customers.clone();
    for (int k = 0; k < shares.size(); k++) {
      all.set(original + k, all.get(shares.get(k).customer()));
    }
    return all.stream();
  }

  Bans bansOn(FacilityGroup group) {
    return new Bans(group.number(), bans);
  }

  /** Returns the values of the instance's customers, with those that the new ones inherit. */
  private double[] lengthened(double[] values, int each) {
    if (shares.isEmpty()) {
      return values;
    }
    double[] longer = Arrays.copyOf(values, (original + shares.size()) * each);
    for (int k = 0; k < shares.size(); k++) {
      System.arraycopy(
          longer, shares.get(k).customer() * each, longer, (original + k) * each, each);
    }
    return longer;
  }

  private void cut(Rule.Share share, int added, boolean mustBeExact) {
    int old = share.customer();
    double need = amount[old];
    // The test is exact. In the basic model a rest that is too small is safe, as shipping less
    // never costs more.
    double rest = need - share.amount();
    if (!(share.amount() < need) || (mustBeExact && need - rest != share.amount())) {
      throw new RejectedException(
          Reason.DAMAGED_CERTIFICATE,
          "it cuts a share of " + share.amount() + " off a demand of " + need);
    }

    amount[old] = need - rest < share.amount() ? Math.nextDown(rest) : rest;
    amount[added] = share.amount();
    if (bans.containsKey(old)) {
      bans.put(added, new ArrayList<>(bans.get(old)));
    }
    reach[added] = reach[old];
    writtenOff[added] = writtenOff[old];
  }

  /**
   * Counting a customer as too far for a level is exact where it is so, and asks nothing of the
   * sites.
   */
  private void restrict(int customer, Rule.Share rule) {
    if (rule.level().isEmpty()) {
      bans.computeIfAbsent(customer, unused -> new ArrayList<>()).add(rule);
    } else if (rule.atLeast()) {
      reach[customer] = Math.min(reach[customer], levelDistance[rule.level().getAsInt()]);
    } else {
      writtenOff[customer] |= 1 << rule.level().getAsInt();
    }
  }

  /**
   * Returns the distance within which a customer counts for a level, or minus infinity if it never
   * does.
   */
  double levelDistance(int level, int customer) {
    return (writtenOff[customer] >> level & 1) == 0
        ? levelDistance[level]
        : Double.NEGATIVE_INFINITY;
  }
}
