package org.weberbound.internal.cells;

import java.util.ArrayList;
import java.util.List;
import org.weberbound.internal.cells.branching.StrongBranching;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.rounding.PlanRounding;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.search.Goal;

/** The large arrays of one task, kept for the next, and the count of that task's work. */
final class Workspace {
  /** What setting up a node's instance costs, for each customer and row of unit costs. */
  private static final int WORK_PER_ENTRY = 20;

  private final NodeInstance root;
  private final Engine engine;
  private final Workers workers;
  private final Cells cells = new Cells();
  private final PlanRounding rounding;

  /** For nodes without share rules. The second is made when two such nodes are tried at once. */
  private final List<ColumnGeneration> plain = new ArrayList<>();

  /** Those made in this task for nodes with share rules. */
  private final List<ColumnGeneration> special = new ArrayList<>();

  private long workBefore;
  private long roundingBefore;

  Workspace(NodeInstance root, Engine engine, Workers workers, boolean heuristics) {
    this.root = root;
    this.engine = engine;
    this.workers = workers;
    rounding = new PlanRounding(root.instance, engine, heuristics);
  }

  /** Ends a task. */
  void reset() {
    special.clear();
    workBefore += work();
    roundingBefore = rounding.work();
  }

  ColumnGeneration generationFor(CellNode node) {
    return generationFor(node, List.of());
  }

  private ColumnGeneration generationFor(CellNode node, List<ColumnGeneration> busy) {
    boolean isPlain = node.placements().shares().isEmpty();
    List<ColumnGeneration> made = isPlain ? plain : special;
    for (ColumnGeneration generation : made) {
      if (generation.nodeInstance().covers(node.placements()) && !busy.contains(generation)) {
        return generation;
      }
    }
    NodeInstance sibling = busy.isEmpty() ? root : busy.get(0).nodeInstance();
    NodeInstance own = sibling.covers(node.placements()) ? sibling : root.under(node.placements());
    made.add(new ColumnGeneration(own, engine, workers, cells));
    return made.get(made.size() - 1);
  }

  /** Tries children on the master. Each one under way holds a master, so they go in pairs. */
  List<StrongBranching.Trial> tryAll(List<CellNode> children, Goal goal) {
    List<StrongBranching.Trial> trials = new ArrayList<>();
    for (int first = 0; first < children.size(); first += 2) {
      trials.addAll(
          trySideBySide(children.subList(first, Math.min(children.size(), first + 2)), goal));
    }
    return trials;
  }

  private List<StrongBranching.Trial> trySideBySide(List<CellNode> children, Goal goal) {
    StrongBranching.Trial[] trials = new StrongBranching.Trial[children.size()];
    List<ColumnGeneration> busy = new ArrayList<>();
    List<Integer> open = new ArrayList<>();
    for (int k = 0; k < trials.length; k++) {
      CellNode child = children.get(k);
      trials[k] = new StrongBranching.Trial(child, Double.POSITIVE_INFINITY);
      if (!child.placements().isEmpty() && !goal.stop().getAsBoolean()) {
        busy.add(generationFor(child, busy));
        open.add(k);
      }
    }
    workers.forEach(
        open.size(), k -> trials[open.get(k)] = busy.get(k).trial(children.get(open.get(k)), goal));
    return List.of(trials);
  }

  PlanRounding rounding() {
    return rounding;
  }

  /** Returns the share of this task's effort that went to rounding. */
  double roundingShare() {
    return (double) (rounding.work() - roundingBefore) / (1 + work());
  }

  long work() {
    long work = rounding.work() - workBefore;
    for (ColumnGeneration generation : plain) {
      work += generation.work();
    }
    for (ColumnGeneration generation : special) {
      work +=
          generation.work()
              + (long) WORK_PER_ENTRY * generation.nodeInstance().data.resident.length;
    }
    return work;
  }
}
