package org.weberbound.internal.cells;

import org.jspecify.annotations.Nullable;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.search.Goal;

/** Raises a node's bound, a round at a time: the master proposes prices, and cells test them. */
final class PriceAscent {
  private static final double END_GAP = Knobs.get("endGap", 0.1);
  private static final double START_GAP = Knobs.get("startGap", 5);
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

  /** Runs one round, or returns null if told to stop first. */
  @Nullable Round round(CellNode node, Goal goal) {
    double cost = goal.incumbent().cost;
    double unitCost = cost / instance.customers.totalDemand;
    double finest = FINEST * goal.gap() * cost;
    double room = Math.min(cost, Math.max(goal.cutoff() - node.value(), 0) + 10 * finest);
    Pace pace = node.pace();
    long t0 = Knobs.now();
    long it0 = Knobs.iterations, c0 = Knobs.cells, l0 = Knobs.links;
    PriceMaster.Proposal proposal =
        node.value() == Double.NEGATIVE_INFINITY
            ? new PriceMaster.Proposal(node.prices(), node.sites(), 0)
            : master.propose(
                node.placements(),
                node.prices(),
                node.sites(),
                new PriceMaster.Stride(
                    pace.step() * unitCost,
                    pace.reach() * unitCost,
                    START_GAP * room,
                    END_GAP * room),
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
    boolean better = value > node.value();
    double predicted = pool.model() - node.value();
    double ratio = (pool.estimate() - node.value()) / predicted;
    double step = pace.step();
    double reach = pace.reach();
    double unmet = Knobs.get("unmet", 1) * proposal.drift() * unitCost;
    if (predicted > 0 && ratio > 0.5
        || unmet > Math.max(predicted, 0.1 * room) && pool.model() - pool.estimate() < 0.2 * room)
      step *= Knobs.get("up", 4);
    else if (predicted > 0 && ratio < -Knobs.get("bad", 1)) step *= Knobs.get("down", 0.5);
    if (predicted < -END_GAP * room) {
      reach *= 2;
    } else reach = Math.max(REACH, reach * 0.8);
    if (Knobs.TRACE > 0)
      System.err.printf(
          "  d%d r%d centre %.4f%% model %.4f%% est %.4f%% L %.4f%% sites %d>%d links %d its %d cells %d step %.2g reach %.2g drift %.2g%n",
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
            better ? prices : node.prices(),
            better ? value : node.value(),
            pool.sites(),
            new Pace(Math.min(step, 1e4), reach, pool.model() - pool.estimate()),
            node.rounds() + 1);
    double ceiling =
        predicted < -END_GAP * room || node.value() == Double.NEGATIVE_INFINITY
            ? Double.POSITIVE_INFINITY
            : pool.model() + unmet;
    return new Round(
        next,
        better ? new ProofLog.Step(prices.customer(), prices.rule(), floors, value, null) : null,
        ceiling);
  }
}
