package org.weberbound.internal.heuristic.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.heuristic.Coarsening;
import org.weberbound.internal.heuristic.LocationAllocation;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.model.FreeRegion;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/**
 * Finds drafts, improves them by the cheaper regions of others, and settles them for exact
 * shipments. Not thread-safe.
 */
public final class Drafting {
  private static final AnnealingParameters TUNED = AnnealingParameters.TUNED;

  /**
   * Floats place sites well enough if a customer's mean distance is this share of the extent of
   * them all.
   */
  private static final double LEAST_RESOLUTION = 1e-4;

  private static final int MOST_STARTS = 32;

  /** Of the drafts that look cheaper than the best, so many are tried. */
  private static final int AUDITS = 2;

  /** A second descent pays with this many times the customers. */
  private static final int FINER = 3;

  private final MergedCustomers points;
  private final LocationAllocation exact;
  private final Annealer coarse;
  private final Instance instance;
  private final Engine engine;
  private final int width;
  private final boolean offloaded;

  /** Made when first wanted, so that it cannot hold up a solve that is told to stop. */
  private @Nullable Annealer fine;

  public Drafting(Instance instance, Engine engine) {

    int count = instance.facilityCount;
    points =
        new MergedCustomers(instance, Math.max(TUNED.leastPoints(), TUNED.perFacility() * count));
    coarse = new Annealer(engine, points);
    exact = new LocationAllocation(points.merged);
    this.instance = instance;
    this.engine = engine;
    offloaded = engine.offloads(Kernel.ASSIGNMENT);
    width =
        offloaded
            ? Math.max(
                TUNED.starts(), Math.min(MOST_STARTS, TUNED.devicePoints() / points.data.stride))
            : TUNED.starts();
  }

  /**
   * Returns whether an instance is large enough, has no customer so heavy that it pins a site, and
   * has only what the kernel knows of.
   */
  public static boolean suits(Instance instance) {
    return instance.facilityCount > 1
        && instance.customers.count >= TUNED.leastCustomers()
        && (long) instance.customers.count * instance.facilityCount >= TUNED.leastLinks()
        && Arrays.stream(instance.customers.demand).max().orElseThrow()
            <= TUNED.heaviest() * instance.customers.totalDemand / instance.facilityCount
        && instance.terms().stream()
            .allMatch(terms -> terms.region() instanceof FreeRegion || terms.isFixed())
        && Coarsening.canMerge(instance);
  }

  /** Returns whether floats can tell such a plan from its neighbours. */
  public boolean resolves(Plan plan) {
    return plan.cost > points.costAt(LEAST_RESOLUTION);
  }

  /**
   * Returns whether drafts of roundings would do better than exact descents, so far from the
   * cutoff.
   */
  public boolean pays(Plan best, double room) {
    return resolves(best) && room > TUNED.leastRoom() * best.cost;
  }

  /** Returns how many fractional plans' roundings are worth drawing at once. */
  public int draws() {
    return offloaded ? width / 2 : 2;
  }

  public long work() {
    return coarse.work() + (fine == null ? 0 : fine.work()) + exact.work();
  }

  /** Returns a good layout from a rough guess, or the best so far if told to stop. */
  public Layout first(Layout guess, BooleanSupplier stop) {
    List<Draft> drafts = coarse.settle(List.of(guess), TUNED.hot(), stop);
    Draft best = drafts.isEmpty() ? null : audited(drafts.get(0), Double.POSITIVE_INFINITY, stop);
    return best != null ? refined(best, stop) : drafts.isEmpty() ? guess : drafts.get(0).layout();
  }

  /**
   * Returns a plan's layout with the regions in which some others prove cheaper, or null if they
   * gain too small a share.
   */
  public @Nullable Layout challenge(
      Plan best, List<Layout> others, double leastGain, BooleanSupplier stop) {
    List<Layout> starts = new ArrayList<>(others);
    starts.add(Layout.of(best));
    List<Draft> drafts = coarse.settle(starts, TUNED.warm(), stop);
    if (drafts.isEmpty()) {
      return null;
    }
    // It starts from exact prices, and so needs no audit.
    Draft base = drafts.get(others.size());
    Draft winner = merged(base, drafts.subList(0, others.size()), stop);
    return winner.cost() < (1 - leastGain) * base.cost() ? refined(winner, stop) : null;
  }

  /** Returns the audited draft that a good layout settles in, or null if told to stop. */
  @Nullable Draft of(Layout layout, BooleanSupplier stop) {
    List<Draft> drafts = coarse.settle(List.of(layout), TUNED.warm(), stop);
    return drafts.isEmpty() ? null : audited(drafts.get(0), Double.POSITIVE_INFINITY, stop);
  }

  /**
   * Returns an audited draft from a new start, or null if told to stop or customers are not merged.
   * With few to a facility, local changes go on gaining for longer than a new start would take to
   * catch up.
   */
  @Nullable Draft afresh(Draft best, SplittableRandom random, BooleanSupplier stop) {
    if (points.merged.customers.count == instance.customers.count) {
      return null;
    }
    List<Draft> drafts =
        coarse.settle(List.of(new Shake(points.merged, best, random).afresh()), TUNED.hot(), stop);
    return drafts.isEmpty() ? null : audited(drafts.get(0), Double.POSITIVE_INFINITY, stop);
  }

  /** Returns an audited draft with what some random changes gain. */
  Draft shaken(Draft best, SplittableRandom random, BooleanSupplier stop) {
    Shake shake = new Shake(points.merged, best, random);
    return merged(
        best,
        coarse.settle(Stream.generate(shake::apply).limit(width).toList(), TUNED.hot(), stop),
        stop);
  }

  /**
   * Returns an audited draft, or a cheaper one: a rival, or itself with the rivals' cheaper
   * regions.
   */
  Draft merged(Draft base, List<Draft> rivals, BooleanSupplier stop) {
    Exchanges exchanges = new Exchanges(points.merged, base, rivals);
    List<Layout> children = new ArrayList<>();
    // Wide regions save what they promise. Narrow ones promise more, but disturb their neighbours.
    double link = TUNED.link();
    for (double[] linkings :
        List.of(new double[] {link}, new double[] {link, 2.5 * link, 5 * link})) {
      Layout child = exchanges.best(linkings, TUNED.leastGain() * base.cost());
      if (child != null) {
        children.add(child);
      }
    }
    List<Draft> hopefuls = new ArrayList<>(rivals);
    hopefuls.addAll(coarse.settle(children, TUNED.warm(), stop));
    hopefuls.sort(Comparator.comparingDouble(Draft::cost));
    for (Draft hopeful : hopefuls.subList(0, Math.min(AUDITS, hopefuls.size()))) {
      Draft draft =
          hopeful.cost() < (1 - TUNED.leastGain()) * base.cost()
              ? audited(hopeful, base.cost(), stop)
              : null;
      if (draft != null && draft.cost() < base.cost()) {
        return draft;
      }
    }
    return base;
  }

  /**
   * Returns a draft with exact prices, or null if told to stop. A remote cluster that is slightly
   * overloaded looks cheap until its price has come a long way, and a search would find every such
   * error.
   */
  private @Nullable Draft audited(Draft draft, double rival, BooleanSupplier stop) {
    Plan plan = exact.allocate(draft.copyOfLayout(), stop);
    if (plan != null && plan.cost > (1 + TUNED.unsettled()) * draft.cost()) {
      plan = exact.descend(plan, rival, TUNED.unsettled() / 10, stop);
    }
    return plan == null ? null : Draft.of(points.merged, plan);
  }

  /** Returns a draft's layout, settled on finer customers if there are many more. */
  Layout refined(Draft draft, BooleanSupplier stop) {
    if (instance.customers.count < FINER * points.merged.customers.count || stop.getAsBoolean()) {
      return draft.copyOfLayout();
    }
    int wanted =
        Math.max(FINER * TUNED.leastPoints(), TUNED.finePerFacility() * instance.facilityCount);
    fine = fine != null ? fine : new Annealer(engine, new MergedCustomers(instance, wanted));
    List<Draft> settled = fine.settle(List.of(draft.layout()), TUNED.fine(), stop);
    return settled.stream().findFirst().orElse(draft).copyOfLayout();
  }
}
