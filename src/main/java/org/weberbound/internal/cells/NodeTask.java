package org.weberbound.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.branching.StrongBranching;
import org.weberbound.internal.cells.master.PatternMaster;
import org.weberbound.internal.cells.node.BranchingRule;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.CountRule;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.NetworkPrices;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.ProofLog;
import org.weberbound.internal.cells.node.RoundingCut;
import org.weberbound.internal.cells.node.ShareRule;
import org.weberbound.internal.cells.node.Stabilisation;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.cells.pricing.RegionReduction;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.search.Expansion;
import org.weberbound.internal.search.Goal;

/** Works on one node until it is closed or branched, or has had its turn. */
final class NodeTask {
  private static final NodeParameters TUNED = NodeParameters.TUNED;

  private final CellMethod.Tools tools;
  private final Workspace workspace;
  private final Cutting cutting;
  private final SplittableRandom random;
  private final List<Consumer<ProofLog>> proof = new ArrayList<>();
  private Goal goal;
  private CellNode node;
  private long coarseWork;
  private double closedBound = Double.POSITIVE_INFINITY;

  /** The proof of the node's bound, held back in case a later round supersedes it. */
  private ProofLog.@Nullable Step unlogged;

  NodeTask(CellMethod.Tools tools, Workspace workspace, Cutting cutting, CellNode node, Goal goal) {
    this.cutting = cutting;
    this.tools = tools;
    this.workspace = workspace;
    this.node = node;
    this.goal = goal;
    random = new SplittableRandom(goal.seed());
  }

  /**
   * Works on the node.
   *
   * @param coarse where a root gets its prices from; until that is done, it has one round a stage
   */
  Expansion<CellNode> run(@Nullable CoarseStart coarse) {
    if (node.placements().isEmpty()) {
      return closeEmpty();
    }
    if (coarse != null) {
      node = coarse.nextStage(goal, this::roundPlan).withBound(node.bound());
      coarseWork = coarse.work();
    }
    ColumnGeneration generation = workspace.generationFor(node);
    do {
      ColumnGeneration.Round round =
          generation.round(node, coarse == null ? goal : coarse.eased(goal));
      if (round == null) {
        break;
      }
      unlogged = round.node().bound() > node.bound() ? round.step() : unlogged;
      node = round.node();
      if (coarse != null && !coarse.isDone()) {
        break;
      }
      Expansion<CellNode> end = follow(round, generation);
      if (end != null) {
        return end;
      }
    } while (work() < TUNED.turn());
    return finish(List.of(node), 0);
  }

  /** Acts on a round, and returns what became of the node unless it needs more rounds. */
  private @Nullable Expansion<CellNode> follow(
      ColumnGeneration.Round round, ColumnGeneration generation) {
    boolean root = node.depth() == 0;
    double share = root ? TUNED.rootSettled() : TUNED.settled();
    boolean near = isSettled(round.ceiling(), share, 1);
    if (node.bound() < goal.cutoff() && (near || (root && node.rounds() > 2))) {
      roundPlans(generation, near);
    }
    if (node.bound() >= goal.cutoff()) {
      return finish(List.of(node), 1);
    }
    if (cutting.isOpen(node)
        && isSettled(round.ceiling(), Math.max(share, TUNED.cutSettled()), 1)) {
      node =
          cutting.pass(
              node,
              generation,
              Math.min(round.saddle(), goal.aim(node.bound())),
              round.pending(),
              goal);
      if (cutting.isOpen(node)) {
        return null;
      }
    }
    if (!isSettled(round.ceiling() + round.pending(), share, branchingPart())) {
      return null;
    }
    if (!node.prices().network().whole()
        && PatternMaster.suits(generation.nodeInstance().instance, goal.incumbent().openCount())) {
      node = cutting.withoutSlackCuts(node, goal).withWholeCustomers();
      return null;
    }
    return branchOrLookCloser(round, generation);
  }

  private @Nullable Expansion<CellNode> branchOrLookCloser(
      ColumnGeneration.Round round, ColumnGeneration generation) {
    // A rule that is only just broken needs a huge price. Fractions no larger than that breach are
    // its noise.
    double noise =
        generation.nodeInstance().instance.basic
            ? 0
            : TUNED.noisePerBreach() * round.infeasibility();
    List<BranchingRule> rules =
        tools
            .branching()
            .shortlist(
                node.withStabilisation(node.stabilisation().noFinerThan(noise)),
                generation.nodeInstance(),
                generation.plan(),
                aimedCutoff() - node.bound(),
                goal.stop());
    if (goal.stop().getAsBoolean()) {
      return finish(List.of(node), 0);
    }
    if (!rules.isEmpty()) {
      dropCells(generation.cells(), round.step());
      node = cutting.withoutSlackCuts(node, goal);
      return branch(rules, round.saddle());
    }
    // A whole plan cannot be this cheap: it has tiny fractions, or leaves a little demand unserved.
    node = node.withStabilisation(node.stabilisation().finer().faster().wider());
    if (node.rounds() > 10 * patience()) {
      closedBound = node.bound();
      return finish(List.of(), 1);
    }
    return null;
  }

  private double room() {
    return Math.max(0, goal.aim(node.bound()) - node.bound());
  }

  private double branchingPart() {
    return Tolerances.branchingPart(goal.incumbent().openCount());
  }

  private double aimedCutoff() {
    return goal.aimedCutoff(node.bound());
  }

  private long work() {
    return coarseWork + workspace.work() + cutting.work();
  }

  private int patience() {
    return node.depth() == 0 ? TUNED.rootPatience() : TUNED.patience();
  }

  /** Returns whether more rounds could close only a share of some part of the room. */
  private boolean isSettled(double ceiling, double share, double part) {
    // The root's last prices decide which cells are dropped for good, so they get a few more tries.
    double proven =
        node.depth() == 0 && node.rounds() < TUNED.rootTries() ? node.value() : node.bound();

    // Prices that could only just close a node take long to do it, and its children are easier.
    double gap = goal.gap() * goal.aim(node.bound());
    double comfort =
        Math.min(
            TUNED.mostComfort(), TUNED.comfort() * (1 + node.rounds() / TUNED.comfortRounds()));
    int openCount = goal.incumbent().openCount();
    double branching = Tolerances.branchingGain(goal.aim(node.bound()), openCount);
    boolean hard = ceiling < aimedCutoff() + Math.min(comfort * gap, branching);
    double extraRoom = Tolerances.extraRoom(gap, goal.aim(node.bound()), openCount);
    return (hard && ceiling - proven < share * (part * (aimedCutoff() - proven) + extraRoom))
        || node.rounds() > patience();
  }

  private Goal roundPlan(CellNode fractional) {

    goal = workspace.rounding().byWeights(fractional.sites(), random, room(), goal);

    return goal;
  }

  /**
   * Rounds the last fractional plan in both ways, and again while that takes little of the effort.
   */
  private void roundPlans(ColumnGeneration generation, boolean nearlySettled) {
    // The more facilities, the more regions there are that each need a lucky draw.
    boolean ripe = nearlySettled && node.depth() == 0 && !cutting.isOpen(node);
    double share = TUNED.roundingShare() / (ripe ? branchingPart() : 1);
    FractionalPlan plan = generation.plan();
    int tries = 0;
    do {
      if (tries % 2 == 0) {

        goal = workspace.rounding().byShipments(plan, random, room(), goal);

      } else {
        roundPlan(node);
      }
    } while (++tries < 2
        || (tries < TUNED.roundings()
            && node.bound() < goal.cutoff()
            && workspace.roundingShare() < share));
  }

  private Expansion<CellNode> closeEmpty() {
    Placements placements = node.placements();
    double[] floors =
        IntStream.range(0, placements.regions().size())
            .mapToDouble(
                g -> placements.regions().get(g).isEmpty() ? placements.valueIfAbsent(g) : 0)
            .toArray();
    Prices none =
        new Prices(
                new double[node.prices().customer().length],
                new double[node.prices().rule().length])
            .with(NetworkPrices.of(new double[node.prices().network().service().length]));
    unlogged = new ProofLog.Step(none, floors, Double.POSITIVE_INFINITY, null);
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
    unlogged = new ProofLog.Step(step.prices(), step.floors(), step.bound(), dropping);
    closedBound = dropping.level();
    node = node.restrictedTo(node.placements().withRegions(dropping.kept()));
  }

  private Expansion<CellNode> branch(List<BranchingRule> rules, double saddle) {
    double ceiling = Math.min(saddle, (node.bound() + aimedCutoff()) / 2);
    StrongBranching.Choice choice =
        tools
            .branching()
            .choose(
                node,
                rules,
                ceiling,
                aimedCutoff(),
                !goal.incumbent().isFeasible(),
                children -> workspace.tryAll(children, goal));
    BranchingRule rule = choice.rule();
    // When no rule makes headway, the children look closer at the master's small weights.
    boolean closer =
        choice.futile() && node.stabilisation().integrality() > Stabilisation.COARSE / 20;
    CellNode low = closer ? finer(choice.ruleChild()) : choice.ruleChild();
    CellNode high = closer ? finer(choice.oppositeChild()) : choice.oppositeChild();
    logStep();
    long id = node.id();
    if (rule instanceof ShareRule share) {
      proof.add(log -> log.branched(id, share, low.id(), high.id()));
    } else if (rule instanceof CountRule count) {
      proof.add(log -> log.branched(id, count, low.id(), high.id()));
    }
    return finish(List.of(low, high), 1);
  }

  private static CellNode finer(CellNode node) {
    return node.withStabilisation(node.stabilisation().finer());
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
    List<RoundingCut> useful = node.prices().pricedCuts();
    return new Expansion<>(
        open,
        closedBound,
        goal.incumbent(),
        bounded,
        work(),
        () -> {
          proof.forEach(entry -> entry.accept(tools.log()));
          tools.pool().add(useful);
        });
  }
}
