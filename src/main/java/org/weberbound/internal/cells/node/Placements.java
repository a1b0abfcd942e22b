package org.weberbound.internal.cells.node;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.model.Group;

/**
 * The placements of facilities that a node allows.
 *
 * @param counts the branchings on counts, root first
 * @param shares the branchings on shipments, root first
 * @param regions for each group, disjoint boxes that none of the rules' edges cross
 */
public record Placements(List<CountRule> counts, List<ShareRule> shares, List<List<Box>> regions) {
  public static Placements unrestricted(List<Group> groups) {
    return new Placements(
        List.of(),
        List.of(),
        groups.stream().map(group -> List.of(group.terms().region().box())).toList());
  }

  /** Returns whether cutting the regions enforces the rule in full, so that it needs no price. */
  public static boolean isBuiltIn(CountRule rule, List<Group> groups) {
    int members = 0;
    for (int group : rule.groups()) {
      members += groups.get(group).size();
    }
    return rule.count() == (rule.atLeast() ? members : 0);
  }

  /** Returns whether some facility has no place left. */
  public boolean isEmpty() {
    return regions.stream().anyMatch(List::isEmpty);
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
      cut.set(group, List.copyOf(pieces));
    }
    return new Placements(
        rule instanceof CountRule count ? appended(counts, count) : counts,
        rule instanceof ShareRule share ? appended(shares, share) : shares,
        List.copyOf(cut));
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
