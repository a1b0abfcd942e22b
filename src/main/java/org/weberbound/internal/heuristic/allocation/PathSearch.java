package org.weberbound.internal.heuristic.allocation;

import java.util.Arrays;

/**
 * Dijkstra's search on reduced costs, from an overloaded node to the first that can take more. Its
 * two forms differ in which transfers they try, and in how they find the nearest node.
 */
abstract class PathSearch {
  static final int NONE = -1;

  final LoadBalance nodes;
  final TransferTable transfers;
  final int reserve;
  final double[] label;

  /** The labels again, but infinite once a node is settled. */
  final double[] open;

  long work;

  private final int workPerRefreshed;
  private final int[] previous;
  private final boolean[] settled;
  private final int[] settledOrder;
  private int settledCount;

  PathSearch(LoadBalance nodes, TransferTable transfers, int workPerRefreshed) {
    this.nodes = nodes;
    this.transfers = transfers;
    this.workPerRefreshed = workPerRefreshed;
    reserve = nodes.reserve;
    label = new double[reserve + 1];
    open = new double[reserve + 1];
    previous = new int[reserve + 1];
    settled = new boolean[reserve + 1];
    settledOrder = new int[reserve + 1];
  }

  /** Hears that all customers were assigned anew. */
  void reassigned() {}

  /** Hears that a facility has a new customer. */
  void gained(int facility) {}

  /** Hears that a search starts. */
  void started() {}

  /** Hears that a node's label has fallen. */
  void labelled(int node) {}

  /**
   * Tries a settled facility's transfers, and returns the nearest node that is not settled then.
   */
  abstract int relaxTransfers(int from);

  abstract int nearestUnsettled();

  abstract long workPerSettled();

  /** Returns the node before another on the last path. */
  final int previous(int node) {
    return previous[node];
  }

  /**
   * Returns the end of a shortest path, and raises the prices so that it costs nothing; or {@link
   * #NONE}.
   */
  final int nearestShortage(int source, ShippingCosts costs) {
    Arrays.fill(label, Double.POSITIVE_INFINITY);
    Arrays.fill(settled, false);
    Arrays.fill(open, Double.POSITIVE_INFINITY);
    settledCount = 0;
    started();
    label[source] = 0;
    int node = source;
    while (node != NONE && !nodes.isShort(node)) {
      settled[node] = true;
      open[node] = Double.POSITIVE_INFINITY;
      settledOrder[settledCount++] = node;
      node = relaxFrom(node);
      while (node != NONE
          && node != reserve
          && previous[node] != reserve
          && transfers.isStale(previous[node], node)) {
        work += (long) workPerRefreshed * transfers.refresh(previous[node], node, costs);
        relabel(node);
        node = nearestUnsettled();
        work += 200 + reserve;
      }
    }
    work += 100 + settledCount * workPerSettled();
    for (int k = 0; k < settledCount && node != NONE; k++) {
      nodes.price[settledOrder[k]] += label[node] - label[settledOrder[k]];
    }
    return node;
  }

  /**
   * Returns the length of a path that goes on from a settled node, but for its last arc and its
   * end's price.
   */
  final double base(int from) {
    return label[from] - nodes.price[from];
  }

  final void relax(int from, int to, double length) {
    if (length < label[to] && !settled[to]) {
      label[to] = length;
      open[to] = length;
      previous[to] = from;
      labelled(to);
    }
  }

  private int relaxFrom(int node) {
    if (node == reserve) {
      for (int to = 0; to < reserve; to++) {
        relax(node, to, base(node) + fromReserve(to) + nodes.price[to]);
      }
      return nearestUnsettled();
    }
    if (nodes.hasUnused(node)) {
      relax(node, reserve, base(node) + nodes.price[reserve]);
    }
    return relaxTransfers(node);
  }

  private double fromReserve(int to) {
    return nodes.mayLeaveMoreUnused(to) ? 0 : Double.POSITIVE_INFINITY;
  }

  private void relabel(int to) {
    label[to] = Double.POSITIVE_INFINITY;
    open[to] = Double.POSITIVE_INFINITY;
    for (int k = 0; k < settledCount; k++) {
      int from = settledOrder[k];
      double extra = from == reserve ? fromReserve(to) : transfers.extraCosts(from)[to];
      relax(from, to, base(from) + extra + nodes.price[to]);
    }
  }
}
