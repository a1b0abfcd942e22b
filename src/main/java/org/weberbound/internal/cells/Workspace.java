package org.weberbound.internal.cells;

import java.util.ArrayList;
import java.util.List;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.search.Goal;

/** The large arrays of one task, kept for the next, and the count of that task's work. */
final class Workspace {
  /** What setting up a node's instance costs, for each customer and row of unit costs. */
  private static final int WORK_PER_ENTRY = 20;

  private final Engine engine;
  private final Cells cells = new Cells();
  private final ColumnGeneration plain;
  private final PlanRounding rounding;

  /** Those made in this task for nodes with share rules. */
  private final List<ColumnGeneration> special = new ArrayList<>();

  private long workBefore;

  Workspace(NodeInstance nodeInstance, Engine engine) {
    this.engine = engine;
    plain = new ColumnGeneration(nodeInstance, engine, cells);
    rounding = new PlanRounding(nodeInstance.instance);
  }

  /** Ends a task. */
  void reset() {
    special.clear();
    workBefore = plain.work() + rounding.work();
  }

  CellNode warmStarted(CellNode node, Goal goal) {
    Instance instance = plain.nodeInstance().instance;
    return CoarseStart.suits(instance, node) ? CoarseStart.of(instance, node, engine, goal) : node;
  }

  ColumnGeneration generationFor(CellNode node) {
    if (node.placements().shares().isEmpty()) {
      return plain;
    }
    for (ColumnGeneration generation : special) {
      if (generation.nodeInstance().covers(node.placements())) {
        return generation;
      }
    }
    special.add(new ColumnGeneration(plain.nodeInstance().under(node.placements()), engine, cells));
    return special.get(special.size() - 1);
  }

  PlanRounding rounding() {
    return rounding;
  }

  long work() {
    long work = plain.work() + rounding.work() - workBefore;
    for (ColumnGeneration generation : special) {
      work +=
          generation.work()
              + (long) WORK_PER_ENTRY * generation.nodeInstance().data.resident.length;
    }
    return work;
  }
}
