package org.weberbound.internal.heuristic.allocation;

/**
 * The search among many facilities, which tries each one's few cheapest transfers first, and keeps
 * a heap.
 */
final class NearPathSearch extends PathSearch {
  private final NearTransfers lists;

  /** Labelled nodes, and as ~node the settled ones that have transfers left to try. */
  private final IntHeap frontier = new IntHeap();

  NearPathSearch(LoadBalance nodes, TransferTable transfers, int workPerRefreshed) {
    super(nodes, transfers, workPerRefreshed);
    lists = new NearTransfers(reserve, transfers, nodes.price);
  }

  @Override
  void reassigned() {
    lists.forgetAll();
  }

  @Override
  void gained(int facility) {
    lists.forget(facility);
  }

  @Override
  void started() {
    frontier.clear();
  }

  @Override
  void labelled(int node) {
    frontier.add(label[node], node);
  }

  @Override
  int relaxTransfers(int from) {
    relaxNear(from);
    return nearestUnsettled();
  }

  @Override
  int nearestUnsettled() {
    while (!frontier.isEmpty() && frontier.topKey() < Double.POSITIVE_INFINITY) {
      int node = frontier.top();
      double length = frontier.topKey();
      if (node >= 0 && length == open[node]) {
        return node;
      }
      frontier.removeTop();
      if (node < 0) {
        relaxFar(~node, length);
      }
    }
    return NONE;
  }

  @Override
  long workPerSettled() {
    return 200;
  }

  private void relaxNear(int from) {
    if (!lists.isCurrent(from)) {
      lists.list(from);
      work += 2L * reserve;
    }
    double base = base(from);
    double[] extra = transfers.extraCosts(from);
    for (int to : lists.near(from)) {
      relax(from, to, base + extra[to] + nodes.price[to]);
    }
    frontier.add(base + lists.floor(from), ~from);
  }

  /**
   * The search has reached a floor. That may only be out of date; if not, every transfer is tried.
   */
  private void relaxFar(int from, double reached) {
    lists.list(from);
    work += 2L * reserve;
    double base = base(from);
    if (base + lists.floor(from) > reached) {
      relaxNear(from);
      return;
    }
    double[] extra = transfers.extraCosts(from);
    for (int to = 0; to < reserve; to++) {
      relax(from, to, base + extra[to] + nodes.price[to]);
    }
    work += 5L * reserve;
  }
}
