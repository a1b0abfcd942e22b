package org.weberbound.internal.cells.node;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.model.Candidates;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/**
 * The placements of facilities that a node allows.
 *
 * @param counts the model's limits on how many are open, and then the branchings on counts, root
 *     first
 * @param shares the branchings on shipments, root first
 * @param regions for each group, disjoint boxes that none of the rules' edges cross
 * @param given how many of the counts are the model's
 * @param closable the groups whose members may stay closed. Nobody changes it
 */
public record Placements(
    List<CountRule> counts,
    List<ShareRule> shares,
    List<List<Box>> regions,
    int given,
    BitSet closable) {
  public static Placements unrestricted(Instance instance) {
    return of(
        instance,
        givenRules(instance),
        List.of(),
        instance.groups().stream().map(group -> List.of(group.terms().region().box())).toList());
  }

  static Placements of(
      Instance instance, List<CountRule> counts, List<ShareRule> shares, List<List<Box>> regions) {
    List<Group> groups = instance.groups();
    BitSet closable = new BitSet();
    IntStream.range(0, groups.size())
        .forEach(g -> closable.set(g, groups.get(g).terms().isOptional()));
    counts.stream()
        .filter(rule -> rule.atLeast() && isBuiltIn(rule, groups))
        .forEach(rule -> rule.groups().forEach(closable::clear));
    return new Placements(counts, shares, regions, givenRules(instance).size(), closable);
  }

  private static List<CountRule> givenRules(Instance instance) {
    List<Integer> all = IntStream.range(0, instance.groups().size()).boxed().toList();
    List<CountRule> rules = new ArrayList<>();
    if (instance.rules.minOpen() > 0) {
      rules.add(new CountRule(all, Box.EVERYWHERE, true, instance.rules.minOpen()));
    }
    if (instance.rules.maxOpen() < Integer.MAX_VALUE) {
      rules.add(new CountRule(all, Box.EVERYWHERE, false, instance.rules.maxOpen()));
    }
    return List.copyOf(rules);
  }

  public Placements withRegions(List<List<Box>> smaller) {
    return new Placements(counts, shares, smaller, given, closable);
  }

  public boolean mayClose(int group) {
    return closable.get(group);
  }

  /**
   * Returns the value of a group's member that stands nowhere: 0 if it may close, and else
   * infinity.
   */
  public double valueIfAbsent(int group) {
    return mayClose(group) ? 0 : Double.POSITIVE_INFINITY;
  }

  /** Returns whether cutting the regions enforces the rule in full, so that it needs no price. */
  public static boolean isBuiltIn(CountRule rule, List<Group> groups) {
    int members = 0;
    for (int group : rule.groups()) {
      members += groups.get(group).size();
    }
    return rule.count() == (rule.atLeast() ? members : 0);
  }

  /** Returns whether some facility that must be open has no place left. */
  public boolean isEmpty() {
    return IntStream.range(0, regions.size())
        .anyMatch(g -> regions.get(g).isEmpty() && !mayClose(g));
  }

  public Placements with(BranchingRule rule, List<Group> groups) {
    boolean builtIn = rule instanceof CountRule count && isBuiltIn(count, groups);
    List<List<Box>> cut = new ArrayList<>(regions);
    for (int group : rule.groups()) {
      List<Box> pieces = new ArrayList<>();
      for (Box box : regions.get(group)) {
        if (box.intersects(rule.box()) && (!builtIn || rule.atLeast())) {
          pieces.add(rule.box().contains(box) ? box : box.intersection(rule.box()));
        }
        if (!builtIn || !rule.atLeast()) {
          addOutside(box, rule.box(), pieces);
        }
      }
      if (groups.get(group).terms().region() instanceof Candidates candidates) {
        pieces.removeIf(piece -> !candidates.mayMeet(piece));
      }
      cut.set(group, List.copyOf(pieces));
    }
    BitSet stillClosable = (BitSet) closable.clone();
    if (builtIn && rule.atLeast()) {
      rule.groups().forEach(stillClosable::clear);
    }
    return new Placements(
        rule instanceof CountRule count ? appended(counts, count) : counts,
        rule instanceof ShareRule share ? appended(shares, share) : shares,
        List.copyOf(cut),
        given,
        stillClosable);
  }

  private static <T> List<T> appended(List<T> list, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return List.copyOf(longer);
  }

  private static void addOutside(Box box, Box hole, List<Box> pieces) {
    if (!box.intersects(hole)) {
      pieces.add(box);
      return;
    }
    Box common = box.intersection(hole);
    for (Box piece :
        List.of(
            new Box(box.x0(), common.x0(), box.y0(), box.y1()),
            new Box(common.x0(), common.x1(), box.y0(), common.y0()),
            new Box(common.x0(), common.x1(), common.y1(), box.y1()),
            new Box(common.x1(), box.x1(), box.y0(), box.y1()))) {
      if (!piece.isEmpty()) {
        pieces.add(piece);
      }
    }
  }

  /** Returns the box of the group's region that holds a place, if any does. */
  public @Nullable Box boxAt(int group, double x, double y) {
    for (Box box : regions.get(group)) {
      if (box.contains(x, y)) {
        return box;
      }
    }
    return null;
  }

  /** Returns what the rules' prices add to the value of a facility at a place. */
  public double surcharge(Prices prices, int group, double x, double y) {
    double sum = 0;
    for (int r = 0; r < counts.size(); r++) {
      if (prices.rule()[r] > 0 && counts.get(r).counts(group, x, y)) {
        sum += counts.get(r).sign() * prices.rule()[r];
      }
    }
    return sum;
  }
}
