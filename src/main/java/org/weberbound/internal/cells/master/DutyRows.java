package org.weberbound.internal.cells.master;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.LinkScan;
import org.weberbound.internal.cells.pricing.Valued;
import org.weberbound.internal.interior.Variables;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;

/**
 * The service levels and the minimum loads in a {@link SiteProgram}, where they are rows of hinges
 * like the cuts', and follow those.
 *
 * <p>A level's row credits a site for all that it ships to near customers. So the program raises
 * the near links' prices by π where the bound charges π on the far ones, and its λ are the bound's
 * less every π. One more row allows no deficit below the minimum loads; its price only has to stay
 * above each site's −μ.
 */
final class DutyRows {
  /**
   * A level's threshold lies this far above what a site can ship, so that its hinge always bears.
   */
  private static final double OUT_OF_REACH = 1.1;

  /** The minimum loads' price starts this many reaches above what any site needs. */
  private static final double SPARE_REACHES = 4;

  private final Instance instance;
  private final SiteProgram program;
  private final LinkScan links;
  private final int levels;
  private final boolean minLoads;

  // The site in hand, by row: the bit of its hinge, or 0 without one, and its coefficient.
  private final long[] hinge;
  private final double[] coefficient;

  private double[] servicePrice = {};

  /** The amount that counts as one in these rows: about a facility's load. */
  private double unit;

  DutyRows(Instance instance, SiteProgram program, LinkScan links) {
    this.instance = instance;
    this.program = program;
    this.links = links;
    levels = instance.rules.levels().size();
    minLoads = instance.terms().stream().anyMatch(terms -> terms.minLoad() > 0);
    hinge = new long[size()];
    coefficient = new double[size()];
  }

  int size() {
    return levels + (minLoads ? 1 : 0);
  }

  double unit() {
    return unit;
  }

  void reset(Prices prices, double load) {
    servicePrice = prices.network().service();
    unit = load;
  }

  double target(int duty) {
    return duty < levels
        ? (instance.customers.totalDemand - instance.rules.levels().get(duty).allowance()) / unit
        : 0;
  }

  double startingPrice(int duty, List<Valued> sites, double reach) {
    return unit
        * (duty < levels
            ? servicePrice[duty]
            : SPARE_REACHES * reach
                - 2
                    * Math.min(
                        0,
                        sites.stream().mapToDouble(valued -> valued.site().mu()).min().orElse(0)));
  }

  /** Returns the program's λ for the bound's. */
  double[] startingPrices(double[] prices) {
    return shifted(prices, -Arrays.stream(servicePrice).sum());
  }

  /** Returns the levels' prices in an answer. */
  double[] servicePrices(Variables answer) {
    return IntStream.range(0, levels)
        .mapToDouble(level -> Math.max(0, answer.row()[row(level)]) / unit)
        .toArray();
  }

  /** Returns the bound's λ for an answer's. */
  double[] customerPrices(Variables answer) {
    return shifted(answer.price(), Arrays.stream(servicePrices(answer)).sum());
  }

  private static double[] shifted(double[] prices, double by) {
    return by == 0 ? prices : Arrays.stream(prices).map(price -> price + by).toArray();
  }

  int row(int duty) {
    return program.rows() - size() + duty;
  }

  boolean holds(int duty) {
    return hinge[duty] != 0;
  }

  double coefficient(int duty) {
    return coefficient[duty];
  }

  /** Gives the scanned site its hinges. */
  void addHinges(TrialSite site, FacilityTerms terms, int linkCount) {
    for (int level = 0; level < levels; level++) {
      double near = 0;
      for (int k = 0; k < linkCount; k++) {
        near += isNear(k, level) ? program.demand[links.found[k]] : 0;
      }
      double threshold = OUT_OF_REACH * Math.min(near, terms.capacity());
      coefficient[level] = threshold / unit;
      hinge[level] =
          near > 0 ? program.addHinge(row(level), threshold, 1 / unit, servicePrice[level]) : 0;
    }
    if (minLoads) {
      hinge[levels] =
          terms.minLoad() > 0
              ? program.addHinge(row(levels), terms.minLoad(), 1 / unit, Math.max(0, -site.mu()))
              : 0;
    }
  }

  /** Returns the bits of the hinges that a scanned link lies under. */
  long hingesOf(int link) {
    long bits = minLoads ? hinge[levels] : 0;
    for (int level = 0; level < levels; level++) {
      bits |= isNear(link, level) ? hinge[level] : 0;
    }
    return bits;
  }

  /** Returns a scanned link's cost without the levels' prices. */
  double costOf(int link) {
    return levels == 0
        ? links.foundCost[link]
        : links.foundCost[link]
            - links.scanned().serviceCharge(links.found[link], links.distance[links.found[link]]);
  }

  private boolean isNear(int link, int level) {
    return links.scanned().isNear(links.found[link], links.distance[links.found[link]], level);
  }
}
