package org.weberbound.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.RoundingCut;
import org.weberbound.internal.cells.node.Stabilisation;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.heuristic.Coarsening;
import org.weberbound.internal.heuristic.LocationAllocation;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.search.Goal;

/**
 * First prices, cuts and sites for the root of a large instance. Most rounds go to finding their
 * broad shape, which a coarser instance has too, at a fraction of the cost. It works in stages, so
 * that the root can have a bound from each. Nothing is proved here.
 */
final class CoarseStart {
  private static final CoarseParameters TUNED = CoarseParameters.TUNED;

  private final Engine engine;
  private final Workers workers;

  /** The real instance, and then each coarser one that is still to be settled. */
  private final List<NodeInstance> levels = new ArrayList<>();

  /** On the last level. */
  private CellNode node;

  private @Nullable ColumnGeneration generation;
  private int stages;

  /** The value of the last round that settled prices. */
  private double reached;

  /** How far the last stage ended from the incumbent's cost; 0 unless the instance is large. */
  private double lastShortfall;

  /** The gap that the root's round after the last stage should aim at, or 0 for the real one. */
  private double easyGap;

  private long work;

  CoarseStart(NodeInstance real, CellNode root, Engine engine, Workers workers) {
    this.engine = engine;
    this.workers = workers;
    levels.add(real);
    node = root;
  }

  /** Returns whether a node is a root that has had no round and would gain from a coarse start. */
  static boolean suits(Instance instance, CellNode node) {
    return node.depth() == 0 && node.rounds() == 0 && suits(instance);
  }

  /** With several rows of unit costs, neighbours need not have like prices. */
  private static boolean suits(Instance instance) {
    return instance.costRows.length == 1
        && Coarsening.suits(instance)
        && instance.customers.count
            >= Coarsening.RUN * TUNED.leastPerFacility() * instance.facilityCount;
  }

  boolean isDone() {
    return stages > 0 && levels.size() == 1;
  }

  /** Returns the effort of the last stage. */
  long work() {
    return work;
  }

  /**
   * Settles the coarsest instance left, at first without cuts, and returns the root with its
   * prices, cuts and sites, not yet priced. A large instance has a stage of just a few rounds
   * before that.
   *
   * @param rounding tries a node's sites as a plan, and returns the goal with the best plan known
   */
  CellNode nextStage(Goal goal, Function<CellNode, Goal> rounding) {
    boolean large = TUNED.isLarge(levels.get(0).instance);
    int stage = stages++ - (large ? 1 : 0);
    while (stages == 1 && suits(coarsest().instance)) {
      coarsen();
    }

    ColumnGeneration rounds =
        generation != null
            ? generation
            : new ColumnGeneration(coarsest(), engine, workers, new Cells());
    work = -rounds.work();
    boolean settled = stage >= 0 && settle(rounds, large || stage > 0, goal, rounding);
    if (stage < 0) {
      sketch(rounds, goal);
    }

    boolean last = settled && levels.size() == 2;
    easyGap = large && !last ? slackened(goal, stage < 0) : 0;
    work += rounds.work();
    lastShortfall = large ? goal.aim(node.bound()) - reached : 0;
    generation = settled ? null : rounds;
    if (settled) {
      levels.remove(levels.size() - 1);
      node = refined(node, coarsest().instance);
    }
    CellNode root = node;
    for (int level = levels.size() - 2; level >= 0; level--) {
      root = refined(root, levels.get(level).instance);
    }
    return root;
  }

  /**
   * Returns the goal for the root's round. A loose gap spares it nearly all small cells and new
   * sites.
   */
  Goal eased(Goal goal) {
    return easyGap > goal.gap()
        ? new Goal(goal.incumbent(), easyGap, goal.seed(), goal.stop())
        : goal;
  }

  /** Returns a gap somewhat wider than the one that the coarse prices have reached. */
  private double slackened(Goal goal, boolean first) {
    double gap = Math.max(0, Math.min(0.5, 1 - reached / goal.aim(node.bound())));
    return first ? gap + TUNED.firstSlack() : gap * TUNED.laterSlack();
  }

  /** Runs the first few rounds. */
  private void sketch(ColumnGeneration rounds, Goal goal) {
    while (node.rounds() < TUNED.firstRounds()) {
      ColumnGeneration.Round round = rounds.round(node, goal);
      if (round == null) {
        break;
      }
      node = round.node();
    }
    reached = node.value();
  }

  private NodeInstance coarsest() {
    return levels.get(levels.size() - 1);
  }

  private void coarsen() {
    levels.add(coarsest().coarsened());
    double[] prices = node.prices().customer();
    double[] sampled =
        Arrays.stream(coarsest().instance.customers.source).mapToDouble(j -> prices[j]).toArray();
    node = unpriced(node, node.prices().withCustomers(sampled));
  }

  /** Returns what the incumbent's sites cost on the coarsest instance, which is usually less. */
  private double coarseCost(Goal goal) {
    Plan best = goal.incumbent();
    Plan plan = new LocationAllocation(coarsest().instance).allocate(Layout.of(best), goal.stop());
    return plan == null ? 0 : Math.min(best.cost, plan.cost);
  }

  /** Returns false if it stops where cuts, or more of them, should follow. */
  private boolean settle(
      ColumnGeneration rounds, boolean mayCut, Goal start, Function<CellNode, Goal> rounding) {
    Cutting cutting = new Cutting(coarsest().instance, List.of());
    Goal goal = start;
    while (node.rounds() < TUNED.maxRounds() && node.bound() < goal.aimedCutoff(0)) {
      ColumnGeneration.Round round = rounds.round(node, goal);
      if (round == null) {
        break;
      }
      node = round.node();
      reached = node.value();
      double cost = goal.aim(node.bound());
      if (round.ceiling() - reached < goodEnough(cost, goal.incumbent().openCount())) {

        goal = mayCut ? rounding.apply(node) : goal;
        if (!cutting.isOpen(node) || round.saddle() > (1 - TUNED.cutGap()) * coarseCost(goal)) {
          break;
        }
        if (!mayCut) {
          return false;
        }
        node = cutting.pass(node, rounds, round.saddle(), round.pending(), goal);
        if (!cutting.isOpen(node)) {
          break;
        }
      }
      if (cost - reached < TUNED.newsworthy() * lastShortfall) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns how far from their best the coarse prices may stay: about what merging customers blurs,
   * or what would not matter.
   */
  private double goodEnough(double cost, int openCount) {
    double blur = TUNED.blur() * openCount / coarsest().instance.customers.count;
    return Math.max(
        blur * cost, TUNED.ofShortfall() * Tolerances.branchingPart(openCount) * (cost - reached));
  }

  /** Hands each coarse customer's price and cuts to the run of customers that it stands for. */
  private static CellNode refined(CellNode coarse, Instance fine) {
    int[] ends = Coarsening.runs(fine);
    List<RoundingCut> cuts = new ArrayList<>();
    double[] cutPrices = new double[coarse.prices().cuts().size()];
    for (int k = 0; k < cutPrices.length; k++) {
      RoundingCut cut = coarse.prices().cuts().get(k);
      BitSet customers = new BitSet();
      cut.customers().stream()
          .forEach(run -> customers.set(run == 0 ? 0 : ends[run - 1], ends[run]));
      // The demand is the same but for rounding. Where that spoils a cut, it is dropped below.
      Optional<RoundingCut> same = RoundingCut.of(customers, cut.unit(), fine.customers.demand);
      cuts.add(same.orElse(cut));
      cutPrices[k] = same.isPresent() ? coarse.prices().cut()[k] : 0;
    }
    double[] spread = new double[fine.customers.count];
    for (int run = 0; run < ends.length; run++) {
      Arrays.fill(spread, run == 0 ? 0 : ends[run - 1], ends[run], coarse.prices().customer()[run]);
    }
    Prices prices = coarse.prices().withCustomers(spread).withCuts(cuts, cutPrices);
    // More customers to a facility bear less of the sweeps' noise.
    Stabilisation calmer =
        coarse
            .stabilisation()
            .withRelaxation(
                2.0 / Coarsening.RUN, false, (double) fine.customers.count / fine.facilityCount);
    return unpriced(coarse, prices).withCuts(0, List.of()).withStabilisation(calmer);
  }

  /** A coarse instance's bound says nothing of the real one, so it is forgotten. */
  private static CellNode unpriced(CellNode node, Prices prices) {
    return CellNode.root(node.placements(), prices, node.sites(), node.stabilisation());
  }
}
