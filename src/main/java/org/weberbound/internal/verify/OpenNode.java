package org.weberbound.internal.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

  /** Returns the node that holds every plan. */
  static OpenNode root(int groups) {
    return new OpenNode(0, 0, null, Collections.nCopies(groups, Region.Whole.INSIDE));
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
