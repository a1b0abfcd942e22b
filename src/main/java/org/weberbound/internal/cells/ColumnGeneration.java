package org.weberbound.internal.cells;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.branching.StrongBranching;
import org.weberbound.internal.cells.master.Master;
import org.weberbound.internal.cells.master.Master.Proposal;
import org.weberbound.internal.cells.master.PatternMaster;
import org.weberbound.internal.cells.master.RestrictedMaster;
import org.weberbound.internal.cells.master.StepControl;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.LagrangianSum;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.ProofLog;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.Pricing;
import org.weberbound.internal.cells.pricing.SitePool;
import org.weberbound.internal.cells.pricing.Valued;
import org.weberbound.internal.cells.pricing.Valuers;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.search.Goal;

/** Raises a node's bound, a round at a time: the master proposes prices, and cells test them. */
final class ColumnGeneration {

  private final NodeInstance nodeInstance;
  private final Instance instance;
  private final Workers workers;
  private final Valuers valuers;
  private final Master bySites;
  private final Master byPatterns;

  /** The one that the last round or trial used. */
  private Master master;

  private final Pricing pricing;

  /**
   * What a round did.
   *
   * @param step the proof of the node's new value, if it has one
   * @param saddle the node's value as {@link #trial} would give it
   * @param ceiling about the most that the node's prices can ever prove; infinite if unknown
   * @param pending what they may prove beyond that, as the master had not quite arrived
   * @param infeasibility what the master left wrongly served, in facilities' loads
   */
  record Round(
      CellNode node,
      ProofLog.@Nullable Step step,
      double ceiling,
      double saddle,
      double pending,
      double infeasibility) {}

  /** Those that take turns may share their list of cells. */
  ColumnGeneration(NodeInstance nodeInstance, Engine engine, Workers workers, Cells cells) {
    this.nodeInstance = nodeInstance;
    this.workers = workers;
    instance = nodeInstance.instance;
    valuers = new Valuers(nodeInstance, engine, workers);
    bySites = new RestrictedMaster(nodeInstance, valuers, engine, workers);
    byPatterns = new PatternMaster(nodeInstance, valuers);
    master = bySites;
    pricing = new Pricing(nodeInstance, valuers, engine, cells);
  }

  NodeInstance nodeInstance() {
    return nodeInstance;
  }

  Workers workers() {
    return workers;
  }

  long work() {
    return valuers.work() + bySites.work() + byPatterns.work() + pricing.work();
  }

  /** Returns the cells of the last round. */
  Cells cells() {
    return pricing.cells();
  }

  /** Returns the fractional plan of the last round. */
  FractionalPlan plan() {
    return master.plan();
  }

  /** Tries a node on the master alone. */
  StrongBranching.Trial trial(CellNode given, Goal goal) {
    CellNode node = prepared(given);
    if (lacksSites(node)) {
      return new StrongBranching.Trial(node, Double.POSITIVE_INFINITY);
    }
    Proposal proposal = master.propose(node, Tolerances.of(instance, node, goal), goal, true);
    return new StrongBranching.Trial(
        master.carriesOver() ? node.startingFrom(proposal.pool().prices(), proposal.sites()) : node,
        proposal.pool().saddle());
  }

  /** Runs one round, or returns null if told to stop first. */
  @Nullable Round round(CellNode given, Goal goal) {
    CellNode node = prepared(given);
    Tolerances tolerances = Tolerances.of(instance, node, goal);
    boolean fresh = node.value() == Double.NEGATIVE_INFINITY || lacksSites(node);

    Proposal proposal =
        fresh
            ? new Proposal(
                new SitePool(
                    nodeInstance,
                    valuers,
                    node.placements(),
                    node.prices(),
                    node.sites(),
                    tolerances),
                node.sites(),
                0,
                0)
            : master.propose(node, tolerances, goal, false);

    if (goal.stop().getAsBoolean()) {
      return null;
    }

    SitePool pool = proposal.pool();
    pool.descendFromUsed();

    double[] floors = pricing.floors(node.placements(), pool, tolerances, goal.stop());
    if (floors == null) {
      return null;
    }
    Prices prices = pool.prices();
    double value = LagrangianSum.total(instance, node.placements(), prices, floors);

    double unmet = proposal.infeasibility() * tolerances.cost() / tolerances.openCount();
    StepControl control =
        fresh
            ? StepControl.unchanged(node, value)
            : master.judge(
                new StepControl.Outcome(
                    node,
                    pool,
                    value,
                    proposal.infeasibility(),
                    unmet,
                    proposal.pending(),
                    tolerances.room()));

    List<TrialSite> sites = pool.sites();
    if (!control.accepted()) {
      return new Round(
          node.afterRound(sites, control.stabilisation()),
          null,
          control.ceiling(),
          pool.saddle(),
          proposal.pending(),
          proposal.infeasibility());
    }
    CellNode next = node.afterRound(sites, control.stabilisation()).withPrices(prices, value);
    return new Round(
        next,
        new ProofLog.Step(prices, floors, value, null),
        control.ceiling(),
        pool.saddle(),
        proposal.pending(),
        proposal.infeasibility());
  }

  /**
   * Picks the node's master, and returns the node without the sites that its bans leave short of a
   * minimum load.
   */
  private CellNode prepared(CellNode node) {
    master = node.prices().network().whole() ? byPatterns : bySites;
    if (node.rounds() > 1 || instance.terms().stream().allMatch(terms -> terms.minLoad() == 0)) {
      return node;
    }
    valuers.own().setPrices(node.prices());
    List<Valued> valued = valuers.value(node.sites(), node.placements(), 0);
    return node.startingFrom(
        node.prices(),
        valued.stream().filter(site -> Double.isFinite(site.value())).map(Valued::site).toList());
  }

  private static boolean lacksSites(CellNode node) {
    BitSet settled = (BitSet) node.placements().closable().clone();
    node.sites().forEach(site -> settled.set(site.group()));
    return settled.cardinality() < node.placements().regions().size();
  }
}
