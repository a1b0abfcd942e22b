package org.weberbound.internal.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weberbound.Problem;

/** The plans that obey some rules and have each facility in its group's region. Immutable. */
final class OpenNode {
  private record Path(Rule last, @Nullable Path before) {}

  private final long number;
  private final int depth;
  private final @Nullable Path path;
  private final List<Region> regions;

  private OpenNode(long number, int depth, @Nullable Path path, List<Region> regions) {
    this.number = number;
    this.depth = depth;
    this.path = path;
    this.regions = regions;
  }

  /**
   * Returns the node that holds every plan. Its rules are the problem's limits on how many are
   * open, where they can bind.
   */
  static OpenNode root(Problem problem, int groups) {
    BitSet all = new BitSet();
    all.set(0, groups);
    Path path = null;
    if (problem.minOpen()
        > problem.facilities().stream().filter(facility -> !facility.isOptional()).count()) {
      path = new Path(new Rule.Count(all, Cell.EVERYWHERE, true, problem.minOpen()), null);
    }
    if (problem.maxOpen() < problem.facilities().size()) {
      path = new Path(new Rule.Count(all, Cell.EVERYWHERE, false, problem.maxOpen()), path);
    }
    return new OpenNode(0, 0, path, Collections.nCopies(groups, Region.Whole.INSIDE));
  }

  OpenNode child(long childNumber, Rule rule) {
    return new OpenNode(childNumber, depth + 1, new Path(rule, path), regions);
  }

  OpenNode shrunkTo(List<Region> kept) {
    return new OpenNode(number, depth, path, kept);
  }

  long number() {
    return number;
  }

  /** Returns the rules of one kind, root first. */
  <R extends Rule> List<R> rules(Class<R> kind) {
    List<R> rules = new ArrayList<>(depth);
    for (Path link = path; link != null; link = link.before) {
      if (kind.isInstance(link.last)) {
        rules.add(kind.cast(link.last));
      }
    }
    Collections.reverse(rules);
    return rules;
  }

  List<Region> regions() {
    return regions;
  }

  @Override
  public String toString() {
    return number == 0 ? "the root" : "node " + number + " (depth " + depth + ")";
  }
}
