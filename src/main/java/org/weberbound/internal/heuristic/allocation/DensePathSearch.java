package org.weberbound.internal.heuristic.allocation;

/** The search that tries every transfer, and finds the nearest node in the same pass. */
final class DensePathSearch extends PathSearch {
  DensePathSearch(LoadBalance nodes, TransferTable transfers, int workPerRefreshed) {
    super(nodes, transfers, workPerRefreshed);
  }

  @Override
  int relaxTransfers(int from) {
    double base = base(from);
    double[] price = nodes.price;
    double[] extra = transfers.extraCosts(from);
    double least = open[reserve];
    int nearest = least < Double.POSITIVE_INFINITY ? reserve : NONE;
    for (int to = reserve - 1; to >= 0; to--) {
      relax(from, to, base + extra[to] + price[to]);
      if (open[to] < least) {
        least = open[to];
        nearest = to;
      }
    }
    return nearest;
  }

  @Override
  int nearestUnsettled() {
    int nearest = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int node = reserve; node >= 0; node--) {
      if (open[node] < least) {
        least = open[node];
        nearest = node;
      }
    }
    return nearest;
  }

  @Override
  long workPerSettled() {
    return 3L * reserve;
  }
}
