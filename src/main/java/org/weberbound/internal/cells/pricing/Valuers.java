package org.weberbound.internal.cells.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.CutClasses;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.KernelValuer.Request;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.model.Instance;

/**
 * Gives one node's valuations to the site kernel, or shares them among idle threads, each with a
 * {@link SiteValuer} of its own. A valuation depends on the prices alone, so it does not matter
 * which thread makes it.
 */
public final class Valuers {
  /** Pairs of a site and a customer that make a piece of work worth handing to another thread. */
  private static final int PAIRS_PER_PIECE = 1500;

  private final NodeInstance nodeInstance;
  private final Workers workers;
  private final SiteValuer own;
  private final KernelValuer kernel;
  private final Queue<SiteValuer> idle = new ConcurrentLinkedQueue<>();

  public Valuers(NodeInstance nodeInstance, Engine engine, Workers workers) {
    this.nodeInstance = nodeInstance;
    this.workers = workers;
    own = new SiteValuer(nodeInstance);
    kernel = new KernelValuer(nodeInstance, engine, own);
  }

  /** Returns the calling thread's valuer, whose prices the others follow. */
  public SiteValuer own() {
    return own;
  }

  public long work() {
    return own.work() + kernel.work() + idle.stream().mapToLong(SiteValuer::work).sum();
  }

  KernelValuer kernel() {
    return kernel;
  }

  /** Returns the sites' values, in their order, and perhaps only to a float's precision. */
  public List<Valued> value(List<TrialSite> sites, Placements placements, double reach) {
    return valueWithin(
        sites.stream().map(site -> new Request(site, reach, 0)).toList(),
        placements,
        Double.POSITIVE_INFINITY);
  }

  /**
   * Values sites where they stand.
   *
   * @param noise the most that floats may move a value, or 0 to keep to doubles
   */
  List<Valued> valueWithin(List<Request> requests, Placements placements, double noise) {
    @Nullable Valued[] valued =
        noise > 0 && kernel.takes(requests.size())
            ? kernel.value(requests, placements, 0, noise)
            : new Valued[requests.size()];
    forEachMissing(
        valued,
        (valuer, k) ->
            valued[k] = valuer.value(requests.get(k).site(), placements, requests.get(k).reach()));
    return Arrays.stream(valued).map(Objects::requireNonNull).toList();
  }

  /** Returns the sites with their best multipliers, or null for those not reached before a stop. */
  @Nullable TrialSite[] withBestMultipliers(
      List<Request> requests, boolean inFloats, BooleanSupplier stop) {
    @Nullable TrialSite[] sites =
        inFloats && kernel.takes(requests.size())
            ? kernel.withBestMultipliers(requests, Double.POSITIVE_INFINITY, stop)
            : new TrialSite[requests.size()];
    forEachMissing(
        sites,
        (valuer, k) ->
            sites[k] =
                stop.getAsBoolean()
                    ? null
                    : valuer.withBestMultipliers(requests.get(k).site(), requests.get(k).reach()));
    return sites;
  }

  /** Runs a body that supplies the answer at each index where the kernel has left none. */
  void forEachMissing(@Nullable Object[] answers, ObjIntConsumer<SiteValuer> body) {
    int[] missing = new int[answers.length];
    int count = 0;
    for (int k = 0; k < answers.length; k++) {
      missing[count] = k;
      count += answers[k] == null ? 1 : 0;
    }
    forEach(count, (valuer, k) -> body.accept(valuer, missing[k]));
  }

  /** Runs a body that makes a valuation or a few for each index, in any order. */
  void forEach(int count, ObjIntConsumer<SiteValuer> body) {
    if (count == 0) {
      return;
    }
    Instance instance = nodeInstance.instance;
    int size =
        1
            + PAIRS_PER_PIECE
                * instance.facilityCount
                / (instance.customers.count + 20 * instance.facilityCount);
    Thread caller = Thread.currentThread();
    Prices prices = own.prices();
    CutClasses classes = own.raises().classes;
    workers.forEach(
        (count + size - 1) / size,
        piece -> {
          boolean helping = !Thread.currentThread().equals(caller);
          SiteValuer valuer = helping ? borrow(prices, classes) : own;
          for (int k = piece * size; k < Math.min(count, (piece + 1) * size); k++) {
            body.accept(valuer, k);
          }
          if (helping) {
            idle.add(valuer);
          }
        });
  }

  private SiteValuer borrow(Prices prices, CutClasses classes) {
    SiteValuer valuer =
        Objects.requireNonNullElseGet(idle.poll(), () -> new SiteValuer(nodeInstance));
    valuer.follow(prices, classes);
    return valuer;
  }
}
