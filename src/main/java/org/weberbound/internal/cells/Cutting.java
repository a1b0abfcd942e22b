package org.weberbound.internal.cells;

import java.util.List;
import org.weberbound.internal.cells.cuts.CutSeparator;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.CutProgress;
import org.weberbound.internal.cells.node.RoundingCut;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.search.Goal;

/** Decides when a node gets cuts, and drops those that it no longer needs. */
final class Cutting {
  private static final NodeParameters TUNED = NodeParameters.TUNED;

  private final Instance instance;
  private final List<RoundingCut> pool;
  private long work;

  Cutting(Instance instance, List<RoundingCut> pool) {
    this.instance = instance;
    this.pool = pool;
  }

  long work() {
    return work;
  }

  /**
   * Returns the node after a pass of cuts: with more if that pays, and else marked as done with
   * them.
   *
   * @param ceiling about the most that its prices can prove with the cuts that it has
   * @param pending what they may prove beyond that
   */
  CellNode pass(
      CellNode node, ColumnGeneration generation, double ceiling, double pending, Goal goal) {
    boolean root = node.depth() == 0;
    CutProgress last = node.cutting();
    double room = roomAbove(ceiling, goal);
    double leastGain =
        (root ? TUNED.rootCutGain() : TUNED.cutGain())
            * Tolerances.branchingPart(goal.incumbent().openCount());
    boolean idle = ceiling - last.ceiling() < leastGain * room && pending < TUNED.drifting() * room;
    CutProgress progress =
        new CutProgress(
            last.passes() + 1, Math.max(ceiling, last.ceiling()), idle ? last.idlePasses() + 1 : 0);
    if (progress.idlePasses() >= (root ? TUNED.rootIdlePasses() : TUNED.idlePasses())) {
      return node.withCutting(CutProgress.DONE);
    }

    CutSeparator separator =
        new CutSeparator(instance, generation.nodeInstance(), generation.plan());
    List<RoundingCut> cuts =
        separator.separate(
            pool,
            node.prices().cuts(),
            root ? 1 : TUNED.childCutSearch(),
            generation.workers(),
            goal.stop());
    if (goal.stop().getAsBoolean()) {
      return node;
    }
    work += separator.work();
    return cuts.isEmpty()
        ? node.withCutting(CutProgress.DONE)
        : node.withCuts(slackPrice(node, goal), cuts).withCutting(progress);
  }

  /** Returns whether a node may still get cuts. Below the root, only those with some already do. */
  boolean isOpen(CellNode node) {
    return !node.cutting().equals(CutProgress.DONE)
        && CutSeparator.suits(instance)
        && (node.depth() == 0 || !node.prices().cuts().isEmpty());
  }

  CellNode withoutSlackCuts(CellNode node, Goal goal) {
    return node.withCuts(slackPrice(node, goal), List.of());
  }

  private double slackPrice(CellNode node, Goal goal) {
    return TUNED.slackPrice() * roomAbove(node.bound(), goal) / instance.facilityCount;
  }

  /**
   * Measured to the incumbent's cost, since a bound that only just closes a node is hard to prove.
   */
  private static double roomAbove(double bound, Goal goal) {
    return goal.aim(bound) - bound;
  }
}
