package org.weberbound.internal.heuristic.allocation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For each pair of facilities, the cheapest way to hand one of the first's customers to the second.
 * An entry whose customer has left, or that has none yet, still bounds the true one from below, so
 * it is only refreshed when a path is about to use it.
 */
final class TransferTable {
  private final int facilities;
  private final Allocation allocation;
  private final double[][] extraCost;
  private final int[][] cheapestLink;

  /** Built only for the pairs that have been refreshed, which are the few that carry flow. */
  private final @Nullable IntHeap[] heaps;

  private final boolean[] hasHeaps;

  TransferTable(int facilities, Allocation allocation) {
    this.facilities = facilities;
    this.allocation = allocation;
    extraCost = new double[facilities][facilities];
    cheapestLink = new int[facilities][facilities];
    heaps = new IntHeap[facilities * facilities];
    hasHeaps = new boolean[facilities];
  }

  void clear() {
    for (int i = 0; i < facilities; i++) {
      Arrays.fill(extraCost[i], Double.POSITIVE_INFINITY);
      if (hasHeaps[i]) {
        Arrays.fill(heaps, i * facilities, (i + 1) * facilities, null);
        hasHeaps[i] = false;
      }
    }
  }

  /** Enters a link of {@code from}, given its customer's cost from every facility. */
  void enter(int from, int link, double[] customerCosts) {
    double[] row = extraCost[from];
    int[] links = cheapestLink[from];
    double own = customerCosts[from];
    for (int to = 0; to < facilities; to++) {
      double extra = customerCosts[to] - own;
      if (extra <= row[to]) {
        row[to] = extra;
        links[to] = link;
      }
    }
    if (hasHeaps[from]) {
      for (int to = 0; to < facilities; to++) {
        IntHeap heap = heaps[from * facilities + to];
        if (heap != null) {
          heap.add(customerCosts[to] - own, link);
        }
      }
    }
  }

  /** Enters one way to hand on a link. There must be no heaps yet. */
  void enter(int from, int to, int link, double extra) {
    if (extra <= extraCost[from][to]) {
      extraCost[from][to] = extra;
      cheapestLink[from][to] = link;
    }
  }

  /**
   * Enters customers that cost a facility at most so much, by the least that they cost each other
   * one.
   */
  void enterBounds(int from, double[] leastCosts, double mostOwn) {
    double[] row = extraCost[from];
    for (int to = 0; to < facilities; to++) {
      if (leastCosts[to] - mostOwn < row[to]) {
        row[to] = leastCosts[to] - mostOwn;
        cheapestLink[from][to] = Allocation.NONE;
      }
    }
  }

  /** Returns lower bounds on the extra cost of a unit handed from this facility to each other. */
  double[] extraCosts(int from) {
    return extraCost[from];
  }

  int link(int from, int to) {
    return cheapestLink[from][to];
  }

  boolean isStale(int from, int to) {
    return cheapestLink[from][to] == Allocation.NONE
        || allocation.amount(cheapestLink[from][to]) <= 0;
  }

  /** Returns how many links it had to price. */
  int refresh(int from, int to, ShippingCosts costs) {
    int priced = 0;
    IntHeap heap = heaps[from * facilities + to];
    if (heap == null) {
      heap = new IntHeap();
      for (int link = allocation.firstOf(from);
          link != Allocation.NONE;
          link = allocation.next(link)) {
        if (allocation.amount(link) > 0) {
          int customer = allocation.customer(link);
          priced++;
          heap.add(costs.of(to, customer) - costs.of(from, customer), link);
        }
      }
      heaps[from * facilities + to] = heap;
      hasHeaps[from] = true;
    }
    while (!heap.isEmpty() && allocation.amount(heap.top()) <= 0) {
      heap.removeTop();
    }
    extraCost[from][to] = heap.isEmpty() ? Double.POSITIVE_INFINITY : heap.topKey();
    cheapestLink[from][to] = heap.isEmpty() ? Allocation.NONE : heap.top();
    return priced;
  }
}
