package org.weberbound.internal.cells;

import java.util.Arrays;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.heuristic.Coarsening;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.search.Goal;

/**
 * First prices and sites for the root of a large instance. Most rounds go to finding the prices'
 * broad shape, which a coarser instance has too, at a fraction of the cost. Nothing is proved here.
 */
final class CoarseStart {
  /** A coarse instance must leave each facility this many customers. */
  private static final int LEAST_PER_FACILITY = 30;

  private static final int MAX_ROUNDS = 25;

  /** Coarse prices are good enough within this share of the cost of their best. */
  private static final double GOOD_ENOUGH = 4e-3;

  private CoarseStart() {}

  /** Returns whether a node is a root that has had no round and would gain from a coarse start. */
  static boolean suits(Instance instance, CellNode node) {
    return node.depth() == 0 && node.rounds() == 0 && suits(instance);
  }

  /** With several rows of unit costs, neighbours need not have like prices. */
  private static boolean suits(Instance instance) {
    return instance.costRows.length == 1
        && Coarsening.suits(instance)
        && instance.customers.count >= Coarsening.RUN * LEAST_PER_FACILITY * instance.facilityCount;
  }

  /** Returns the root with the prices and sites of a coarser instance, not yet priced. */
  static CellNode of(Instance instance, CellNode root, Engine engine, Goal goal) {
    Instance coarse = Coarsening.of(instance);
    double[] sampled =
        Arrays.stream(coarse.customers.source)
            .mapToDouble(j -> root.prices().customer()[j])
            .toArray();
    CellNode node = unpriced(root, sampled);
    if (suits(coarse)) {
      node = of(coarse, node, engine, goal);
    }
    ColumnGeneration generation =
        new ColumnGeneration(new NodeInstance(coarse), engine, new Cells());
    double cost = goal.incumbent().cost;

    for (int rounds = 0; rounds < MAX_ROUNDS && node.bound() < goal.cutoff(); rounds++) {
      ColumnGeneration.Round round = generation.round(node, goal);
      if (round == null) {
        break;
      }
      node = round.node();
      if (round.ceiling() - node.value()
          < Math.max(GOOD_ENOUGH * cost, (cost - node.value()) / 5)) {
        break;
      }
    }
    double[] found = node.prices().customer();
    double[] spread = new double[instance.customers.count];
    Arrays.setAll(spread, j -> found[j / Coarsening.RUN]);
    return unpriced(node, spread);
  }

  /** A coarse instance's bound says nothing of the real one, so it is forgotten. */
  private static CellNode unpriced(CellNode node, double[] prices) {
    return new CellNode(
        node.id(),
        0,
        node.placements(),
        new Prices(prices, new double[0]),
        Double.NEGATIVE_INFINITY,
        node.sites(),
        node.stabilisation(),
        0);
  }
}
