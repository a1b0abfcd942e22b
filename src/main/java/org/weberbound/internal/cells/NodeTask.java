package org.weberbound.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.BranchCandidates.Candidate;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.search.Expansion;
import org.weberbound.internal.search.Goal;

/** Works on one node until it is closed or branched, or has had its turn. */
final class NodeTask {
  private static final long TURN = 30_000_000;
  private static final double SETTLED = Knobs.get("settled", 0.25);
  private static final double ROOT_SETTLED = Knobs.get("rootSettled", 0.1);
  private static final int STRONG = (int) Knobs.get("strong", 1);

  private final PriceAscent ascent;
  private final PlanRounding rounding;
  private final BranchCandidates candidates;
  private final ChildNodes children;
  private final boolean heuristics;
  private final ProofLog log;
  private final SplittableRandom random;
  private final List<Consumer<ProofLog>> proof = new ArrayList<>();
  private final long startWork;
  private Goal goal;
  private CellNode node;
  private ProofLog.@Nullable Step unlogged;
  private double closedBound = Double.POSITIVE_INFINITY;

  NodeTask(
      PriceAscent ascent,
      PlanRounding rounding,
      BranchCandidates candidates,
      ChildNodes children,
      boolean heuristics,
      ProofLog log,
      CellNode node,
      Goal goal) {
    this.ascent = ascent;
    this.rounding = rounding;
    this.candidates = candidates;
    this.children = children;
    this.heuristics = heuristics;
    this.log = log;
    this.node = node;
    this.goal = goal;
    random = new SplittableRandom(goal.seed());
    startWork = ascent.work() + rounding.work();
  }

  Expansion<CellNode> run() {
    if (node.placements().regions().stream().anyMatch(List::isEmpty)) {
      double[] floors =
          node.placements().regions().stream()
              .mapToDouble(r -> r.isEmpty() ? Double.POSITIVE_INFINITY : 0)
              .toArray();
      unlogged =
          new ProofLog.Step(
              new double[node.prices().customer().length],
              new double[node.depth()],
              floors,
              Double.POSITIVE_INFINITY,
              null);
      return finish(List.of(), 1);
    }
    while (true) {
      PriceAscent.Round round = ascent.round(node, goal);
      if (round == null) {
        return finish(List.of(node), 0);
      }
      if (round.node().bound() > node.bound()) {
        unlogged = round.step();
      }
      node = round.node();
      if (node.bound() >= goal.cutoff()) {
        return finish(List.of(node), 1);
      }
      double room = goal.cutoff() - node.value();
      boolean settled =
          round.ceiling() - node.value() < (node.depth() == 0 ? ROOT_SETTLED : SETTLED) * room
              || node.rounds() > (node.depth() == 0 ? 300 : 30);
      if (settled || (node.depth() == 0 && node.rounds() > 2)) {
        long t0 = Knobs.now();
        Plan plan =
            rounding.round(node.sites(), random, heuristics, goal.incumbent().cost, goal.stop());
        goal = plan == null ? goal : goal.improvedBy(plan);
        Knobs.tRound += Knobs.now() - t0;
        if (node.bound() >= goal.cutoff()) {
          return finish(List.of(node), 1);
        }
        settled &= goal.cutoff() - node.value() > 0.8 * room;
      }
      if (settled) {
        long t0 = Knobs.now();
        List<Candidate> options = candidates.of(node);
        Knobs.tBranch += Knobs.now() - t0;
        if (!options.isEmpty()) {
          dropCells(round.step());
          return branch(select(options, Math.min(round.ceiling(), node.value() + 0.5 * room)));
        }
        if (node.rounds() > 400) {
          closedBound = node.bound();
          return finish(List.of(), 1);
        }
      }
      if (work() > TURN) {
        return finish(List.of(node), 0);
      }
    }
  }

  private CountRule select(List<Candidate> options, double ceiling) {
    if (STRONG == 1) return options.get(0).atMost();
    CountRule best = options.get(0).atMost();
    double bestScore = -1;
    List<CountRule> tried = new ArrayList<>();
    double room = goal.cutoff() - node.value();
    for (Candidate option : options) {
      if (tried.size() == STRONG) break;
      if (tried.stream().anyMatch(r -> similar(r, option.atMost()))) continue;
      tried.add(option.atMost());
      double score = 1;
      String s = "";
      for (CountRule rule : List.of(option.atMost(), option.atMost().opposite())) {
        CellNode child = children.child(node, rule);
        double value = Double.POSITIVE_INFINITY;
        if (child.placements().regions().stream().noneMatch(List::isEmpty)) {
          value = ascent.estimate(child, goal);
        }
        double gain =
            Math.min(
                Knobs.get("cap", 1), Math.max(0.01, (value - ceiling) / (goal.cutoff() - ceiling)));
        s += String.format(" %.3f", gain);
        score *= gain;
      }
      if (Knobs.TRACE < 0)
        System.err.printf(
            "d%d room %.3f%% cand fam %d count %d down %.3g up %.3g gains%s %s%n",
            node.depth(),
            100 * room / goal.cutoff(),
            option.family(),
            option.atMost().count(),
            option.down() / room,
            option.up() / room,
            s,
            option.atMost().box());
      if (score > bestScore * 1.02) {
        bestScore = score;
        best = option.atMost();
      }
    }
    return best;
  }

  private boolean similar(CountRule a, CountRule b) {
    if (!a.groups().equals(b.groups())) return false;
    double same = 0, differ = 0;
    for (TrialSite s : node.sites()) {
      boolean x = a.counts(s.group(), s.x(), s.y()), y = b.counts(s.group(), s.x(), s.y());
      if (x != y) differ += s.weight();
      else same += s.weight();
    }
    return differ < 0.15;
  }

  private void dropCells(ProofLog.@Nullable Step step) {
    ProofLog.Dropping dropping =
        step == null
            ? null
            : RegionReduction.of(node.placements(), ascent.cells(), step, goal.cutoff());
    if (step == null || dropping == null) {
      return;
    }
    if (step.bound() < node.bound()) {
      logStep();
    }
    unlogged =
        new ProofLog.Step(step.prices(), step.multipliers(), step.floors(), step.bound(), dropping);
    closedBound = dropping.level();
    Placements smaller = new Placements(node.placements().rules(), dropping.kept());
    node =
        new CellNode(
            node.id(),
            node.bound(),
            smaller,
            node.prices(),
            node.value(),
            children.within(smaller, node.sites()),
            node.pace(),
            node.rounds());
  }

  private Expansion<CellNode> branch(CountRule rule) {
    if (Knobs.TRACE > 0)
      System.err.println(
          "   branch "
              + rule
              + " "
              + node.sites().stream()
                  .filter(s -> s.weight() > 0.004)
                  .map(
                      s -> String.format("g%d(%.2f,%.2f)%.3f", s.group(), s.x(), s.y(), s.weight()))
                  .toList());
    CellNode low = children.child(node, rule);
    CellNode high = children.child(node, rule.opposite());
    logStep();
    long id = node.id();
    long lowId = low.id();
    long highId = high.id();
    proof.add(to -> to.branched(id, rule, lowId, highId));
    return finish(List.of(low, high), 1);
  }

  private void logStep() {
    ProofLog.Step step = unlogged;
    long id = node.id();
    if (step != null) {
      proof.add(to -> to.bounded(id, step));
      unlogged = null;
    }
  }

  private long work() {
    return ascent.work() + rounding.work() - startWork;
  }

  private Expansion<CellNode> finish(List<CellNode> open, int bounded) {
    logStep();
    return new Expansion<>(
        open,
        closedBound,
        goal.incumbent(),
        bounded,
        work(),
        () -> proof.forEach(entry -> entry.accept(log)));
  }
}
