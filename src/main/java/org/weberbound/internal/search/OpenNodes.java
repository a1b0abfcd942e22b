package org.weberbound.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The nodes waiting for work: best bound first, but depth first while over a memory budget. */
final class OpenNodes<N extends Node> {
  private final long budget;
  private final PriorityQueue<N> byBound =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private final Deque<Stacked<N>> dive = new ArrayDeque<>();
  private long bytes;

  /** A node of the dive, with the least bound from it down to the bottom of the stack. */
  private record Stacked<N>(N node, double leastBound) {}

  OpenNodes(long budget) {
    this.budget = budget;
  }

  void add(N node) {
    bytes += node.bytes();
    if (bytes > budget || !dive.isEmpty()) {
      dive.push(new Stacked<>(node, Math.min(node.bound(), diveBound())));
    } else {
      byBound.add(node);
    }
  }

  @Nullable N poll() {
    N node = dive.isEmpty() ? byBound.poll() : dive.pop().node();
    if (node != null) {
      bytes -= node.bytes();
    }
    return node;
  }

  int size() {
    return byBound.size() + dive.size();
  }

  /** Returns whether even diving has not kept the nodes within bounds. */
  boolean isOverfull() {
    return bytes - budget > budget / 2;
  }

  double leastBound() {
    N best = byBound.peek();
    return best == null ? diveBound() : Math.min(best.bound(), diveBound());
  }

  List<N> toList() {
    List<N> all = new ArrayList<>(byBound);
    dive.forEach(stacked -> all.add(stacked.node()));
    return all;
  }

  private double diveBound() {
    Stacked<N> top = dive.peek();
    return top == null ? Double.POSITIVE_INFINITY : top.leastBound();
  }
}
