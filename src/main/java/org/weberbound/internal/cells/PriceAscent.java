package org.weberbound.internal.cells;

import org.jspecify.annotations.Nullable;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.search.Goal;

/** Raises a node's bound, a round at a time: the master proposes prices, and cells test them. */
final class PriceAscent {
  private static final double END_GAP = Knobs.get("endGap", 0.1);
  private static final double START_GAP = Knobs.get("startGap", 10);
  private static final double FINEST = Knobs.get("finest", 0.02);
  static final double STEP = Knobs.get("step", 10);
  static final double REACH = Knobs.get("reach", 0.5);

  private final Instance instance;
  private final SiteValuer valuer;
  private final PriceMaster master;
  private final Pricing pricing;

  /**
   * What a round did.
   *
   * @param step the proof of the node's new value, if it has one
   * @param ceiling about the most that the node's prices can ever prove
   */
  record Round(CellNode node, ProofLog.@Nullable Step step, double ceiling) {}

  PriceAscent(KernelData data, CustomerBlocks blocks, CellSplitter splitter, Engine engine) {
    instance = data.instance;
    valuer = new SiteValuer(instance, blocks);
    master = new PriceMaster(instance, valuer);
    pricing = new Pricing(data, engine, splitter);
  }

  long work() {
    return valuer.work() + master.work() + pricing.work();
  }

  /** Returns the cells of the last round. */
  Cells cells() {
    return pricing.cells();
  }

  double size(CellNode node) {
    return 2.0 * node.sites().size() * instance.customers.count / instance.facilityCount;
  }

  boolean isSmall(CellNode node) {
    return instance.customers.count < Knobs.get("smallM", 40)
        || size(node) < Knobs.get("smallL", 1000);
  }

  boolean lacksSites(CellNode node) {
    return node.sites().stream().mapToInt(TrialSite::group).distinct().count()
        < instance.groups().size();
  }

  double estimate(CellNode node, Goal goal) {
    if (lacksSites(node)) return Double.POSITIVE_INFINITY;
    long t0 = Knobs.now();
    double cost = goal.incumbent().cost;
    double unitCost = cost / instance.customers.totalDemand;
    double room =
        Math.min(
            cost,
            Math.max(goal.cutoff() - Math.max(node.bound(), node.value()), 0)
                + 10 * FINEST * goal.gap() * cost);
    Pace pace = node.pace();
    boolean exact = isSmall(node);
    PriceMaster.Proposal proposal =
        master.propose(
            node.placements(),
            node.prices(),
            node.sites(),
            new PriceMaster.Stride(
                pace.step() * unitCost,
                pace.reach() * unitCost,
                START_GAP * room,
                END_GAP * room,
                exact ? 0 : (int) Knobs.get("sbSweeps", 40),
                unitCost,
                Knobs.get("sig", 0.2) * pace.reach() / REACH),
            goal.stop());
    Knobs.rounds--;
    SitePool pool =
        new SitePool(
            instance,
            valuer,
            node.placements(),
            proposal.prices(),
            proposal.sites().stream().filter(s -> s.idleRounds() == 0).toList(),
            unitCost,
            Knobs.get("sbMove", 0) > 0
                ? 0.02 * room / instance.facilityCount
                : Double.POSITIVE_INFINITY);
    Knobs.tBranch += Knobs.now() - t0;
    return pool.saddle();
  }

  /** Runs one round, or returns null if told to stop first. */
  @Nullable Round round(CellNode node, Goal goal) {
    double cost = goal.incumbent().cost;
    double unitCost = cost / instance.customers.totalDemand;
    double finest = FINEST * goal.gap() * cost;
    double room =
        Math.min(
            cost, Math.max(goal.cutoff() - Math.max(node.bound(), node.value()), 0) + 10 * finest);
    Pace pace = node.pace();
    boolean exact =
        isSmall(node)
            || (size(node) < Knobs.get("mediumL", 12000)
                && room < Knobs.get("mediumRoom", 0.001) * cost)
            || room < Knobs.get("exactRoom", 0) * cost
            || node.rounds() > (node.depth() == 0 ? 40 : Knobs.get("exactAfter", 10));
    int sweeps =
        exact
            ? 0
            : (int)
                Math.min(
                    Knobs.get("maxSweeps", 400),
                    Knobs.get("sweeps", 60) * Math.max(1, Math.pow(0.005 * cost / room, 0.5)));
    long t0 = Knobs.now();
    long it0 = Knobs.iterations, c0 = Knobs.cells, l0 = Knobs.links;
    boolean unpriced = node.value() == Double.NEGATIVE_INFINITY || lacksSites(node);
    PriceMaster.Proposal proposal =
        unpriced
            ? new PriceMaster.Proposal(node.prices(), node.sites(), 0)
            : master.propose(
                node.placements(),
                node.prices(),
                node.sites(),
                new PriceMaster.Stride(
                    pace.step() * unitCost,
                    pace.reach() * unitCost,
                    START_GAP * room,
                    END_GAP * room,
                    sweeps,
                    unitCost,
                    Knobs.get("sig", 0.2) * pace.reach() / REACH),
                goal.stop());
    long t1 = Knobs.now();
    Knobs.tMaster += t1 - t0;
    if (goal.stop().getAsBoolean()) {
      return null;
    }
    Prices prices = proposal.prices();
    SitePool pool =
        new SitePool(
            instance,
            valuer,
            node.placements(),
            prices,
            proposal.sites(),
            unitCost,
            Knobs.get("gain", 0.02) * room / instance.facilityCount);
    double[] floors =
        pricing.floors(
            node.placements(), prices, pool, new Accuracy(goal.cutoff(), finest), goal.stop());
    if (floors == null) {
      return null;
    }
    for (int g = 0; g < floors.length; g++) {
      floors[g] = LagrangianSum.lowered(floors[g], prices);
    }
    double value = LagrangianSum.total(instance, node.placements(), prices, floors);
    if (value < goal.cutoff()) {
      pool.explore(pricing.cells());
    }
    Knobs.tPricing += Knobs.now() - t1;
    boolean better = value > node.value() - Knobs.get("slop", 0) * room;
    boolean follow =
        better
            || (!exact
                && value > Math.max(node.value(), node.bound()) - Knobs.get("follow", 3) * room);
    double predicted = pool.model() - node.value();
    double ratio = (pool.estimate() - node.value()) / predicted;
    double step = pace.step();
    double reach = pace.reach();
    double unmetShare = proposal.drift() / instance.customers.totalDemand * instance.facilityCount;
    double unmet =
        Math.max(
            Knobs.get("unmet", 1) * proposal.drift() * unitCost,
            unmetShare > Knobs.get("unmetShare", 0.03) ? room : 0);
    if (predicted > 0 && ratio > 0.5
        || unmet > Math.max(predicted, 0.1 * room) && pool.model() - pool.estimate() < 0.2 * room)
      step *= Knobs.get("up", 4);
    else if (predicted > 0 && ratio < -Knobs.get("bad", 1)) step *= Knobs.get("down", 0.5);
    if (predicted < -END_GAP * room) {
      reach *= 2;
    } else reach = Math.max(REACH, reach * 0.8);
    if (!exact) {
      step = pace.step();
      reach = pace.reach();
      if (!follow && pool.model() < node.value() - room) reach = Math.max(REACH, reach / 2);
      else if (proposal.drift() * unitCost > 0.1 * cost / instance.facilityCount && better)
        reach *= 2;
      else reach = Math.max(REACH, 0.7 * reach);
    }
    if (Knobs.TRACE > 0)
      System.err.printf(
          java.util.Locale.ROOT,
          "  d%d r%d centre %.4f%% saddle "
              + String.format("%.4f", 100 * (1 - pool.saddle() / cost))
              + " model %.4f%% est %.4f%% L %.4f%% sites %d>%d links %d its %d cells %d step %.2g reach %.2g drift %.2g%n",
          node.depth(),
          node.rounds(),
          100 * (1 - node.value() / cost),
          100 * (1 - pool.model() / cost),
          100 * (1 - pool.estimate() / cost),
          100 * (1 - value / cost),
          node.sites().size(),
          proposal.sites().size(),
          Knobs.links - l0,
          Knobs.iterations - it0,
          Knobs.cells - c0,
          pace.step(),
          pace.reach(),
          unmet / room);
    CellNode next =
        new CellNode(
            node.id(),
            Math.max(node.bound(), value),
            node.placements(),
            follow ? prices : node.prices(),
            follow ? value : node.value(),
            pool.sites(Knobs.get("keep", 10) * room / instance.facilityCount),
            new Pace(Math.min(step, 1e12), reach, pool.model() - pool.estimate()),
            node.rounds() + 1);
    double ceiling =
        predicted < -END_GAP * room || unpriced ? Double.POSITIVE_INFINITY : pool.model() + unmet;
    if (!exact && !unpriced) ceiling = pool.saddle();
    return new Round(
        next,
        follow ? new ProofLog.Step(prices.customer(), prices.rule(), floors, value, null) : null,
        ceiling);
  }
}
