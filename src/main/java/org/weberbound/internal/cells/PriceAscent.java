package org.weberbound.internal.cells;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.PriceMaster.Proposal;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.search.Goal;

/** Raises a node's bound, a round at a time: the master proposes prices, and cells test them. */
final class PriceAscent {
  /** A site is worth adding if it gains this share of the room per facility. */
  private static double LEAST_GAIN = Knobs.get("gain", 0.02);

  /** An unused site is kept while it loses less than this many rooms per facility. */
  private static double KEPT_LOSS = Knobs.get("keep", 10);

  /**
   * Sweeps go on from prices that prove less than the best, unless by more than this many rooms.
   */
  private static double SETBACK = Knobs.get("follow", 3);

  /**
   * The prices' step is too short when it leaves this share of a facility's load wrongly served.
   */
  private static double STRAINED = Knobs.get("unmetShare", 0.03);

  private static double SWEEPS_STRAINED = Knobs.get("strained", 0.1);

  private final Market market;
  private final Instance instance;
  private final SiteValuer valuer;
  private final PriceMaster master;
  private final Pricing pricing;

  /**
   * What a round did.
   *
   * @param step the proof of the node's new value, if it has one
   * @param ceiling about the most that the node's prices can ever prove; infinite if unknown
   */
  record Round(CellNode node, ProofLog.@Nullable Step step, double ceiling) {}

  /** Ascents that take turns may share their list of cells. */
 PriceAscent(Market market, Engine engine, Cells cells) {
    this.market = market;
    instance = market.instance;
    valuer = new SiteValuer(market);
    master = new PriceMaster(instance, valuer);
    pricing = new Pricing(market, engine, cells);
  }

  Market market() {
    return market;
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
    Stakes stakes = Stakes.of(instance, node, goal);
    Proposal proposal =
        master.propose(node, stakes, MasterEffort.toEstimate(instance, node), goal.stop());
    List<TrialSite> used = proposal.sites().stream().filter(TrialSite::isUsed).toList();
    return new SitePool(
            market, valuer, node.placements(), proposal.prices(), used, stakes.unitCost())
        .saddle();
  }

  /** Runs one round, or returns null if told to stop first. */
  @Nullable Round round(CellNode node, Goal goal) {
    Stakes stakes = Stakes.of(instance, node, goal);
    boolean fresh = node.value() == Double.NEGATIVE_INFINITY || lacksSites(node);
    int sweeps = fresh ? 0 : MasterEffort.toBound(instance, node, stakes);
    long t0 = Knobs.now(), it0 = Knobs.iterations, c0 = Knobs.cells, l0 = Knobs.links;
    Knobs.rounds++;
    Proposal proposal =
        fresh
            ? new Proposal(node.prices(), node.sites(), 0)
            : master.propose(node, stakes, sweeps, goal.stop());
    long t1 = Knobs.now();
    Knobs.tMaster += t1 - t0;
    if (goal.stop().getAsBoolean()) {
      return null;
    }
    Prices prices = proposal.prices();
    SitePool pool =
        new SitePool(
            market, valuer, node.placements(), prices, proposal.sites(), stakes.unitCost());
    pool.descendFromUsed(LEAST_GAIN * stakes.room() / instance.facilityCount);
    double[] floors = pricing.floors(node.placements(), prices, pool, stakes, goal.stop());
    if (floors == null) {
      return null;
    }
    double value = LagrangianSum.total(instance, node.placements(), prices, floors);
    if (value < goal.cutoff()) {
      pool.explore(pricing.cells());
    }
    Knobs.tPricing += Knobs.now() - t1;

    boolean follow =
        value > node.value()
            || (sweeps > 0
                && value > Math.max(node.value(), node.bound()) - SETBACK * stakes.room());
    double strain = proposal.strain() * instance.facilityCount / instance.customers.totalDemand;
    Pace pace = node.pace();
    double ceiling = Double.POSITIVE_INFINITY;
    if (sweeps > 0) {
      pace = strain > SWEEPS_STRAINED && value > node.value() ? pace.wider() : pace.narrower();
      double surprise = pool.model() - pool.estimate();
      double unsolved = pool.saddle() - pool.model();
      pace = pace.withVigour(strain > SWEEPS_STRAINED ? 4 : surprise > Knobs.get("vRatio", 0.5) * unsolved ? Knobs.get("vDown", 0.5) : Knobs.get("vUp", 1.5));
      ceiling = strain > Knobs.get("ceilStrain", 0.5) ? ceiling : pool.saddle();
    } else if (!fresh) {
      // A model below the centre's value means that links which matter were left out.
      boolean blind = pool.model() < node.value() - PriceMaster.END_GAP * stakes.room();
      double unmet =
          strain > STRAINED ? Double.POSITIVE_INFINITY : proposal.strain() * stakes.unitCost();
      pace = blind ? pace.wider() : adapted(pace.narrower(), node, pool, stakes, unmet);
      ceiling = blind ? ceiling : pool.model() + unmet;
    }
    double cost = stakes.cost();
    if (Knobs.TRACE > 0)
      System.err.printf(
          "  d%d r%d centre %.4f saddle %.4f model %.4f est %.4f L %.4f sites %d links %d its %d/%d cells %d step %.2g reach %.2g strain %.2g%n",
          node.depth(),
          node.rounds(),
          100 * (1 - node.value() / cost),
          100 * (1 - pool.saddle() / cost),
          100 * (1 - pool.model() / cost),
          100 * (1 - pool.estimate() / cost),
          100 * (1 - value / cost),
          node.sites().size(),
          Knobs.links - l0,
          Knobs.iterations - it0,
          sweeps,
          Knobs.cells - c0,
          sweeps > 0 ? node.pace().vigour() : node.pace().step(), node.pace().reach(), strain);
    CellNode next =
        new CellNode(
            node.id(),
            Math.max(node.bound(), value),
            node.placements(),
            follow ? prices : node.prices(),
            follow ? value : node.value(),
            pool.sites(KEPT_LOSS * stakes.room() / instance.facilityCount),
            pace,
            node.rounds() + 1);
    return new Round(
        next,
        follow ? new ProofLog.Step(prices.customer(), prices.rule(), floors, value, null) : null,
        ceiling);
  }

  /** Lengthens the step while the master's sites foresee its effect, and shortens it when not. */
  private static Pace adapted(
      Pace pace, CellNode node, SitePool pool, Stakes stakes, double unmet) {
    double promised = pool.model() - node.value();
    double gained = pool.estimate() - node.value();
    boolean heldBack =
        unmet > Math.max(promised, stakes.room() / 10) && promised - gained < stakes.room() / 5;
    if (heldBack || (promised > 0 && gained > promised / 2 && unmet > stakes.room() / 100)) {
      return unmet == Double.POSITIVE_INFINITY && gained > 0.9 * promised
          ? pace.faster().faster()
          : pace.faster();
    }
    if (promised > 0 && gained < -10 * promised) {
      return pace.slower().slower();
    }
    return promised > 0 && gained < -promised ? pace.slower() : pace;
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
