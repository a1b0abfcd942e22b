package org.weberbound.internal.cells.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;
import org.weberbound.internal.cells.node.CutClasses;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.model.Instance;

/**
 * Shares one node's valuations among idle threads, each with a {@link SiteValuer} of its own. A
 * valuation depends on the prices alone, so it does not matter which thread makes it.
 */
public final class Valuers {
  /** Pairs of a site and a customer that make a piece of work worth handing to another thread. */
  private static final int PAIRS_PER_PIECE = 1500;

  private final NodeInstance nodeInstance;
  private final Workers workers;
  private final SiteValuer own;
  private final Queue<SiteValuer> idle = new ConcurrentLinkedQueue<>();

  public Valuers(NodeInstance nodeInstance, Workers workers) {
    this.nodeInstance = nodeInstance;
    this.workers = workers;
    own = new SiteValuer(nodeInstance);
  }

  /** Returns the calling thread's valuer, whose prices the others follow. */
  public SiteValuer own() {
    return own;
  }

  public long work() {
    return own.work() + idle.stream().mapToLong(SiteValuer::work).sum();
  }

  /** Returns the sites' values, in their order. */
  public List<Valued> value(List<TrialSite> sites, Placements placements, double reach) {
    Valued[] valued = new Valued[sites.size()];
    forEach(
        valued.length, (valuer, k) -> valued[k] = valuer.value(sites.get(k), placements, reach));
    return Arrays.asList(valued);
  }

  /** Runs a body that makes a valuation or a few for each index, in any order. */
  void forEach(int count, ObjIntConsumer<SiteValuer> body) {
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
