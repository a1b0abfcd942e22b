package org.weberbound.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.branching.StrongBranching;
import org.weberbound.internal.cells.node.BranchingRule;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.CountRule;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.ProofLog;
import org.weberbound.internal.cells.node.ShareRule;
import org.weberbound.internal.cells.node.Stabilisation;
import org.weberbound.internal.cells.pricing.RegionReduction;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.search.Expansion;
import org.weberbound.internal.search.Goal;

/** Works on one node until it is closed or branched, or has had its turn. */
final class NodeTask {
  /** After this much work a node goes back to the search, to hear of better plans and be saved. */
  private static final long TURN = 30_000_000;

  /** A node is branched when more rounds could close no more than this share of its room. */
  private static final double SETTLED = 0.35;

  private static final double ROOT_SETTLED = 0.2;

  /** After this many rounds a node is branched anyway, and after ten times as many given up. */
  private static final int PATIENCE = 30;

  private static final int ROOT_PATIENCE = 80;

  private final CellMethod.Tools tools;
  private final Workspace workspace;
  private final SplittableRandom random;
  private final List<Consumer<ProofLog>> proof = new ArrayList<>();
  private Goal goal;
  private CellNode node;
  private double closedBound = Double.POSITIVE_INFINITY;

  /** The proof of the node's bound, held back in case a later round supersedes it. */
  private ProofLog.@Nullable Step unlogged;

  NodeTask(CellMethod.Tools tools, Workspace workspace, CellNode node, Goal goal) {
    this.tools = tools;
    this.workspace = workspace;
    this.node = node;
    this.goal = goal;
    random = new SplittableRandom(goal.seed());
  }

  Expansion<CellNode> run() {
    if (node.placements().isEmpty()) {
      return closeEmpty();
    }
    node = workspace.warmStarted(node, goal);
    ColumnGeneration generation = workspace.generationFor(node);
    do {
      ColumnGeneration.Round round = generation.round(node, goal);
      if (round == null) {
        break;
      }
      unlogged = round.node().bound() > node.bound() ? round.step() : unlogged;
      node = round.node();
      int patience = node.depth() == 0 ? ROOT_PATIENCE : PATIENCE;
      if (node.bound() < goal.cutoff()
          && (isSettled(round, patience) || (node.depth() == 0 && node.rounds() > 2))) {
        roundPlan();
      }
      if (node.bound() >= goal.cutoff()) {
        return finish(List.of(node), 1);
      }

      List<BranchingRule> rules =
          isSettled(round, patience)
              ? tools
                  .branching()
                  .shortlist(
                      node,
                      generation.nodeInstance(),
                      generation.plan(),
                      goal.cutoff() - node.bound())
              : List.of();
      if (!rules.isEmpty()) {
        dropCells(generation.cells(), round.step());
        return branch(choose(rules, round.saddle()));
      }
      if (isSettled(round, patience)) {
        node = node.withStabilisation(node.stabilisation().finer());
      }
      if (node.rounds() > 10 * patience) {
        closedBound = node.bound();
        return finish(List.of(), 1);
      }
    } while (workspace.work() < TURN);
    return finish(List.of(node), 0);
  }

  /** When no rule makes headway, the children look closer at the master's small weights. */
  private BranchingRule choose(List<BranchingRule> rules, double saddle) {
    double ceiling = Math.min(saddle, (node.bound() + goal.cutoff()) / 2);
    StrongBranching.Choice choice =
        tools.branching().choose(node, rules, ceiling, goal.cutoff(), this::estimate);
    if (choice.futile() && node.stabilisation().integrality() > Stabilisation.COARSE / 20) {
      node = node.withStabilisation(node.stabilisation().finer());
    }
    return choice.rule();
  }

  private boolean isSettled(ColumnGeneration.Round round, int patience) {
    double proven = node.depth() == 0 ? node.value() : node.bound();
    double share = node.depth() == 0 ? ROOT_SETTLED : SETTLED;
    return round.ceiling() - proven < share * (goal.cutoff() - proven) || node.rounds() > patience;
  }

  private double estimate(CellNode child) {
    return child.placements().isEmpty() || goal.stop().getAsBoolean()
        ? Double.POSITIVE_INFINITY
        : workspace.generationFor(child).estimate(child, goal);
  }

  private void roundPlan() {

    Plan plan =
        workspace
            .rounding()
            .round(node.sites(), random, tools.heuristics(), goal.incumbent().cost, goal.stop());
    if (plan != null) {
      goal = goal.improvedBy(plan);
    }
  }

  private Expansion<CellNode> closeEmpty() {
    double[] floors =
        node.placements().regions().stream()
            .mapToDouble(region -> region.isEmpty() ? Double.POSITIVE_INFINITY : 0)
            .toArray();
    unlogged =
        new ProofLog.Step(
            new double[node.prices().customer().length],
            new double[node.prices().rule().length],
            floors,
            Double.POSITIVE_INFINITY,
            null);
    return finish(List.of(), 1);
  }

  private void dropCells(Cells cells, ProofLog.@Nullable Step step) {
    ProofLog.Dropping dropping =
        step == null ? null : RegionReduction.of(node.placements(), cells, step, goal.cutoff());
    if (step == null || dropping == null) {
      return;
    }
    if (step.bound() < node.bound()) {
      logStep();
    }
    unlogged =
        new ProofLog.Step(step.prices(), step.multipliers(), step.floors(), step.bound(), dropping);
    closedBound = dropping.level();
    node =
        node.restrictedTo(
            new Placements(
                node.placements().counts(), node.placements().shares(), dropping.kept()));
  }

  private Expansion<CellNode> branch(BranchingRule rule) {

    CellNode low = tools.children().child(node, rule);
    CellNode high = tools.children().child(node, rule.opposite());
    logStep();
    long id = node.id();
    if (rule instanceof ShareRule share) {
      proof.add(log -> log.branched(id, share, low.id(), high.id()));
    } else if (rule instanceof CountRule count) {
      proof.add(log -> log.branched(id, count, low.id(), high.id()));
    }
    return finish(List.of(low, high), 1);
  }

  private void logStep() {
    ProofLog.Step step = unlogged;
    long id = node.id();
    if (step != null) {
      proof.add(log -> log.bounded(id, step));
      unlogged = null;
    }
  }

  private Expansion<CellNode> finish(List<CellNode> open, int bounded) {
    logStep();
    return new Expansion<>(
        open,
        closedBound,
        goal.incumbent(),
        bounded,
        workspace.work(),
        () -> proof.forEach(entry -> entry.accept(tools.log())));
  }
}
