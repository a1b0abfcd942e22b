package org.weberbound.internal.cells.pricing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.Credit;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.kernel.sites.PricedCut;
import org.weberbound.internal.kernel.sites.SiteAnswer;
import org.weberbound.internal.kernel.sites.SiteBatch;
import org.weberbound.internal.kernel.sites.SitePrices;
import org.weberbound.internal.kernel.sites.SiteQuery;
import org.weberbound.internal.model.Instance;

/**
 * Values batches of sites in the site kernel, at the prices of the host's valuer. A null answer
 * leaves the site to the host.
 */
final class KernelValuer {
  /** What a valuation is worth in rough nanoseconds of the host: for a site, and for a block. */
  private static final int WORK_PER_SITE = 500;

  private static final int WORK_PER_BLOCK = 600;

  /**
   * Sites times a facility's mean number of customers, below which the host is done before a
   * launch.
   */
  private static final int LEAST_LINKS = 1500;

  /** The same in a batch, where a job costs the host only its handing over. */
  private static final int LEAST_SHARED_LINKS = 200;

  /** What a site costs apart from its customers, in customers. */
  private static final int SITE_OVERHEAD = 20;

  private final NodeInstance nodeInstance;
  private final Instance instance;
  private final Engine engine;
  private final SiteValuer host;

  /** The prices last packed, and them in floats if those can hold them. */
  private @Nullable Prices packedFrom;

  private @Nullable SitePrices packed;

  private long work;

  /**
   * A site to value.
   *
   * @param reach about how far its multipliers may lie from the guess that it carries, or 0
   * @param moves how often it may move downhill, wherever that leads
   */
  record Request(TrialSite site, double reach, int moves) {}

  /** The cut at a position of the prices. */
  private record Earning(PriceRaises raises, int index, BitSet customers) implements PricedCut {
    @Override
    public double slope(int group, int segment) {
      Credit credit = raises.classes.credits[group][index];
      return segment < credit.corners() ? raises.price(index) * credit.slopeTo(segment) : 0;
    }

    @Override
    public double length(int group, int segment) {
      Credit credit = raises.classes.credits[group][index];
      return segment < credit.corners() ? credit.lengthTo(segment) : 0;
    }
  }

  KernelValuer(NodeInstance nodeInstance, Engine engine, SiteValuer host) {
    this.nodeInstance = nodeInstance;
    this.engine = engine;
    this.host = host;
    instance = nodeInstance.instance;
  }

  long work() {
    return work;
  }

  /** Returns whether so many sites are valued here. The kernel lacks the planner's rules. */
  boolean takes(int sites) {
    long links = sites * (SITE_OVERHEAD + (long) instance.customers.count / instance.facilityCount);
    return links >= (engine.sharesLaunches() ? LEAST_SHARED_LINKS : LEAST_LINKS)
        && instance.basic
        && engine.offloads(Kernel.SITES)
        && pack() != null;
  }

  /**
   * Values sites where they end.
   *
   * @param leastGain what a move must gain
   * @param noise the most that rounding may have moved a value
   */
  @Nullable Valued[] value(
      List<Request> requests, Placements placements, double leastGain, double noise) {
    @Nullable SiteAnswer[] answers = run(requests, true, leastGain, () -> false);
    @Nullable Valued[] valued = new Valued[answers.length];
    for (int k = 0; k < answers.length; k++) {
      SiteAnswer answer = answers[k];
      if (answer != null && answer.noise() <= noise) {
        valued[k] = valued(requests.get(k).site(), answer, placements);
      }
    }
    return valued;
  }

  /**
   * Returns the sites with their best multipliers, as far as it gets before a stop.
   *
   * @param noise the most that rounding may cost the bound from them
   */
  @Nullable TrialSite[] withBestMultipliers(
      List<Request> requests, double noise, BooleanSupplier stop) {
    @Nullable SiteAnswer[] answers = run(requests, false, 0, stop);
    @Nullable TrialSite[] sites = new TrialSite[answers.length];
    for (int k = 0; k < answers.length; k++) {
      SiteAnswer answer = answers[k];
      sites[k] =
          answer == null || (noise < Double.POSITIVE_INFINITY && answer.noise() > noise)
              ? null
              : withMultipliers(requests.get(k).site(), answer);
    }
    return sites;
  }

  private @Nullable SiteAnswer[] run(
      List<Request> requests, boolean withLinks, double leastGain, BooleanSupplier stop) {
    SiteBatch batch = new SiteBatch(Objects.requireNonNull(pack()), withLinks, leastGain);
    List<SiteQuery> queries = new ArrayList<>(requests.size());
    for (Request request : requests) {
      queries.add(query(request));
    }
    @Nullable SiteAnswer[] answers = batch.run(queries, engine::run, stop);
    for (SiteAnswer answer : answers) {
      work +=
          answer == null
              ? 0
              : (answer.moves() + 1L) * (WORK_PER_SITE + (long) WORK_PER_BLOCK * answer.blocks());
    }
    return answers;
  }

  @SuppressWarnings("ReferenceEquality") // Nobody changes prices, and equal ones only cost time.
  private @Nullable SitePrices pack() {
    Prices prices = host.prices();
    if (prices != packedFrom) {
      PriceRaises raises = host.raises();
      List<Earning> cuts = new ArrayList<>();
      for (int cut = 0; cut < prices.cut().length; cut++) {
        if (prices.cut()[cut] > 0) {
          cuts.add(new Earning(raises, cut, withParts(prices.cuts().get(cut).customers())));
        }
      }
      SitePrices floats =
          new SitePrices(
              nodeInstance.siteData(),
              prices.customer(),
              j -> raises.greatest[raises.classes.classOf[j]],
              cuts);
      packed = floats.fitFloats() ? floats : null;
      packedFrom = prices;
    }
    return packed;
  }

  /** Adds the parts that share rules have cut off a set's customers. */
  private BitSet withParts(BitSet customers) {
    if (nodeInstance.uncutCustomers() == instance.customers.count) {
      return customers;
    }
    BitSet all = (BitSet) customers.clone();
    for (int j = nodeInstance.uncutCustomers(); j < instance.customers.count; j++) {
      all.set(j, customers.get(nodeInstance.whole(j)));
    }
    return all;
  }

  private SiteQuery query(Request request) {
    TrialSite site = request.site();
    return new SiteQuery(
        site.group(),
        nodeInstance.costRow(site.group(), site.x(), site.y()),
        site.x(),
        site.y(),
        site.mu(),
        site.saturation().cuts(),
        site.saturation().shares(),
        request.reach(),
        request.moves());
  }

  private TrialSite withMultipliers(TrialSite site, SiteAnswer answer) {
    int[] cuts = new int[answer.raiseCount()];
    double[] shares = new double[cuts.length];
    for (int k = 0; k < cuts.length; k++) {
      cuts[k] = answer.index(k);
      shares[k] = answer.share(k);
    }
    double mu = instance.groups().get(site.group()).terms().capacitated() ? answer.mu() : 0;
    return site.valuedAt(
        mu,
        cuts.length == 0 ? Saturation.NONE : new Saturation(cuts, shares),
        answer.weberWeight());
  }

  private Valued valued(TrialSite start, SiteAnswer answer, Placements placements) {
    double[] end = answer.moves() > 0 ? answer.place() : null;
    TrialSite site = withMultipliers(end == null ? start : start.movedTo(end[0], end[1]), answer);
    PriceRaises raises = host.raises();
    raises.load(site.saturation());
    double rest =
        nodeInstance.surcharge(placements, host.prices(), site.group(), site.x(), site.y())
            - raises.bonus(site.group())
            - instance.groups().get(site.group()).terms().charge(site.mu());
    return new Valued(
        site,
        rest - answer.gains(),
        rest,
        answer.cost(),
        answer.load(),
        instance.metric.reach(answer.meanDistance()),
        new KernelServed(answer, nodeInstance, site, raises));
  }
}
