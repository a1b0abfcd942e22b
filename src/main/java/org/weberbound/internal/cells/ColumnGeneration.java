package org.weberbound.internal.cells;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.master.MasterEffort;
import org.weberbound.internal.cells.master.RestrictedMaster;
import org.weberbound.internal.cells.master.RestrictedMaster.Proposal;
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
import org.weberbound.internal.cells.pricing.SiteValuer;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.search.Goal;

/** Raises a node's bound, a round at a time: the master proposes prices, and cells test them. */
final class ColumnGeneration {
  /** A site is worth adding if it gains this share of the room per facility. */
  private static final double LEAST_GAIN = 0.02;

  /** An unused site is kept while it loses less than this many rooms per facility. */
  private static final double KEPT_LOSS = 10;

  /**
   * Sweeps go on from prices that prove less than the best, unless by more than this many rooms.
   */
  private static final double SETBACK = 3;

  private static final int MAX_WIDENINGS = 2;

  private final NodeInstance nodeInstance;
  private final Instance instance;
  private final SiteValuer valuer;
  private final RestrictedMaster master;
  private final Pricing pricing;

  /**
   * What a round did.
   *
   * @param step the proof of the node's new value, if it has one
   * @param saddle the node's value as {@link #estimate} would give it
   * @param ceiling about the most that the node's prices can ever prove; infinite if unknown
   */
  record Round(CellNode node, ProofLog.@Nullable Step step, double ceiling, double saddle) {}

  /** Ascents that take turns may share their list of cells. */
  ColumnGeneration(NodeInstance nodeInstance, Engine engine, Cells cells) {
    this.nodeInstance = nodeInstance;
    instance = nodeInstance.instance;
    valuer = new SiteValuer(nodeInstance);
    master = new RestrictedMaster(instance, valuer);
    pricing = new Pricing(nodeInstance, engine, cells);
  }

  NodeInstance nodeInstance() {
    return nodeInstance;
  }

  long work() {
    return valuer.work() + master.work() + pricing.work();
  }

  /** Returns the cells of the last round. */
  Cells cells() {
    return pricing.cells();
  }

  /** Returns the fractional plan of the last round. */
  FractionalPlan plan() {
    return master.plan();
  }

  /** Returns about what a node's bound will come to, from the master alone. */
  double estimate(CellNode node, Goal goal) {
    if (lacksSites(node)) {
      return Double.POSITIVE_INFINITY;
    }
    Tolerances tolerances = Tolerances.of(instance, node, goal);
    int sweeps = MasterEffort.toEstimate(instance, node);
    CellNode tried = node;
    for (int widenings = 0; ; widenings++) {
      Proposal proposal = master.propose(tried, tolerances, sweeps, goal.stop());
      List<TrialSite> used = proposal.sites().stream().filter(TrialSite::isUsed).toList();
      double saddle =
          new SitePool(
                  nodeInstance,
                  valuer,
                  node.placements(),
                  proposal.prices(),
                  used,
                  tolerances.unitCost())
              .saddle();
      // A child is never worth less than its parent, so a drop means that links were missing.
      if (saddle > node.value() - RestrictedMaster.END_GAP * tolerances.room()
          || widenings == MAX_WIDENINGS) {
        return saddle;
      }
      tried = tried.withStabilisation(tried.stabilisation().wider().wider());
    }
  }

  /** Runs one round, or returns null if told to stop first. */
  @Nullable Round round(CellNode node, Goal goal) {
    Tolerances tolerances = Tolerances.of(instance, node, goal);
    boolean fresh = node.value() == Double.NEGATIVE_INFINITY || lacksSites(node);
    int sweeps = fresh ? 0 : MasterEffort.toBound(instance, node, tolerances);

    Proposal proposal =
        fresh
            ? new Proposal(node.prices(), node.sites(), 0)
            : master.propose(node, tolerances, sweeps, goal.stop());

    if (goal.stop().getAsBoolean()) {
      return null;
    }
    Prices prices = proposal.prices();
    SitePool pool =
        new SitePool(
            nodeInstance,
            valuer,
            node.placements(),
            prices,
            proposal.sites(),
            tolerances.unitCost());
    pool.descendFromUsed(LEAST_GAIN * tolerances.room() / instance.facilityCount);
    double[] floors = pricing.floors(node.placements(), prices, pool, tolerances, goal.stop());
    if (floors == null) {
      return null;
    }
    double value = LagrangianSum.total(instance, node.placements(), prices, floors);
    if (value < goal.cutoff()) {
      pool.explore(pricing.cells());
    }

    boolean follow =
        value > node.value()
            || (sweeps > 0
                && value > Math.max(node.value(), node.bound()) - SETBACK * tolerances.room());
    double infeasibility =
        proposal.infeasibility() * instance.facilityCount / instance.customers.totalDemand;
    StepControl control = StepControl.unchanged(node);
    if (sweeps > 0) {
      control = StepControl.afterSweeps(node, pool, infeasibility, value);
    } else if (!fresh) {
      control =
          StepControl.afterInteriorPoint(
              node, pool, infeasibility, tolerances, instance.facilityCount);
    }
    List<TrialSite> sites = pool.sites(KEPT_LOSS * tolerances.room() / instance.facilityCount);
    if (!follow) {
      return new Round(
          node.afterRound(sites, control.stabilisation()), null, control.ceiling(), pool.saddle());
    }
    CellNode next = node.afterRound(sites, control.stabilisation()).withPrices(prices, value);
    return new Round(
        next,
        new ProofLog.Step(prices.customer(), prices.rule(), floors, value, null),
        control.ceiling(),
        pool.saddle());
  }

  private boolean lacksSites(CellNode node) {
    boolean[] present = new boolean[instance.groups().size()];
    int missing = present.length;
    for (TrialSite site : node.sites()) {
      missing -= present[site.group()] ? 0 : 1;
      present[site.group()] = true;
    }
    return missing > 0;
  }
}
