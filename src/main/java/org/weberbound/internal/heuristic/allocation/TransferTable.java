package org.weberbound.internal.heuristic.allocation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For each pair of facilities, the cheapest way to hand one of the first's customers to the second.
 * An entry whose customer has left still bounds the true one from below, so it is only refreshed
 * when a path is about to use it.
 */
final class TransferTable {
  private final int facilities;
  private final Allocation allocation;
  private final double[][] extraCost;
  private final int[][] cheapestLink;

  /** Built only for the pairs that have been refreshed, which are the few that carry flow. */
  private final @Nullable LinkHeap[] heaps;

  private final boolean[] hasHeaps;

  TransferTable(int facilities, Allocation allocation) {
    this.facilities = facilities;
    this.allocation = allocation;
    extraCost = new double[facilities][facilities];
    cheapestLink = new int[facilities][facilities];
    heaps = new LinkHeap[facilities * facilities];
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
        LinkHeap heap = heaps[from * facilities + to];
        if (heap != null) {
          heap.add(customerCosts[to] - own, link);
        }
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
    return allocation.amount(cheapestLink[from][to]) <= 0;
  }

  void refresh(int from, int to, ShippingCosts costs) {
    LinkHeap heap = heaps[from * facilities + to];
    if (heap == null) {
      heap = new LinkHeap();
      for (int link = allocation.firstOf(from);
          link != Allocation.NONE;
          link = allocation.next(link)) {
        if (allocation.amount(link) > 0) {
          int customer = allocation.customer(link);
          heap.add(costs.of(to, customer) - costs.of(from, customer), link);
        }
      }
      heaps[from * facilities + to] = heap;
      hasHeaps[from] = true;
    }
    while (!heap.isEmpty() && allocation.amount(heap.topLink()) <= 0) {
      heap.removeTop();
    }
    extraCost[from][to] = heap.isEmpty() ? Double.POSITIVE_INFINITY : heap.topKey();
    cheapestLink[from][to] = heap.isEmpty() ? Allocation.NONE : heap.topLink();
  }

  /** A binary heap on primitives: boxing showed in the profile. */
  private static final class LinkHeap {
    private double[] keys = new double[16];
    private int[] links = new int[16];
    private int size;

    boolean isEmpty() {
      return size == 0;
    }

    double topKey() {
      return keys[0];
    }

    int topLink() {
      return links[0];
    }

    void add(double key, int link) {
      if (size == keys.length) {
        keys = Arrays.copyOf(keys, 4 * size);
        links = Arrays.copyOf(links, 4 * size);
      }
      int hole = size++;
      while (hole > 0 && keys[(hole - 1) / 2] > key) {
        hole = move((hole - 1) / 2, hole);
      }
      keys[hole] = key;
      links[hole] = link;
    }

    void removeTop() {
      double key = keys[--size];
      int hole = 0;
      for (int child = 1; child < size; child = 2 * hole + 1) {
        int least = child + 1 < size && keys[child + 1] < keys[child] ? child + 1 : child;
        if (keys[least] >= key) {
          break;
        }
        hole = move(least, hole);
      }
      move(size, hole);
    }

    private int move(int from, int to) {
      keys[to] = keys[from];
      links[to] = links[from];
      return from;
    }
  }
}
