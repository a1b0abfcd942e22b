package org.weberbound.internal.cells.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.RoundingCut;
import org.weberbound.internal.cells.node.SiteLinks;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.ContinuousKnapsack;
import org.weberbound.internal.cells.pricing.Valued;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.model.Instance;

/**
 * Links that let the master meet a new cut. Its customers usually need one more facility than their
 * present links offer, and without any the cut's price would rise without limit.
 */
final class Bridges {
  /** Sites with this much weight in all get links into a cut, for this many times its r. */
  private static final double WEIGHT = 2.5;

  private static final double AMOUNT = 1.5;

  /** Sites are ranked on at most this many of a cut's customers. */
  private static final int SAMPLE = 48;

  /** With more sites in use than this, far ones are not ranked. */
  private static final int NEARBY = 200;

  private static final int CUTS_PER_PIECE = 4;

  private final NodeInstance nodeInstance;
  private final Instance instance;
  private final Prices prices;
  private final List<Valued> sites;
  private final int[] used;
  private final Points usedPlaces;

  private record Offer(int site, double loss) {}

  Bridges(NodeInstance nodeInstance, Prices prices, List<Valued> sites) {
    this.sites = sites;
    this.nodeInstance = nodeInstance;
    this.prices = prices;
    instance = nodeInstance.instance;
    used = IntStream.range(0, sites.size()).filter(s -> sites.get(s).site().isUsed()).toArray();
    usedPlaces =
        new Points(
            instance.metric,
            Arrays.stream(used).mapToDouble(s -> sites.get(s).site().x()).toArray(),
            Arrays.stream(used).mapToDouble(s -> sites.get(s).site().y()).toArray());
  }

  /**
   * For each cut without a price, gives the sites just outside it their cheapest customers in it.
   */
  void addTo(List<BitSet> wanted, Workers workers) {
    int[] unpriced =
        IntStream.range(0, prices.cuts().size()).filter(k -> prices.cut()[k] == 0).toArray();
    workers.forEach(
        unpriced.length, CUTS_PER_PIECE, k -> bridge(prices.cuts().get(unpriced[k]), wanted));
  }

  private void bridge(RoundingCut cut, List<BitSet> wanted) {
    int[] members = cut.customers().stream().toArray();
    int stride = 1 + members.length / SAMPLE;
    List<Offer> offers = new ArrayList<>();
    for (int s : nearby(members)) {
      TrialSite site = sites.get(s).site();
      if (shipped(sites.get(s), cut) < cut.remainder()) {
        double least = Double.POSITIVE_INFINITY;
        for (double loss : losses(site, members, stride)) {
          least = loss < least ? loss : least;
        }
        offers.add(new Offer(s, least));
      }
    }
    offers.sort(Comparator.comparingDouble(Offer::loss));
    double weight = 0;
    for (int k = 0; k < offers.size() && weight < WEIGHT; k++) {
      TrialSite site = sites.get(offers.get(k).site).site();
      double[] losses = losses(site, members, 1);
      ContinuousKnapsack cheapest = new ContinuousKnapsack();
      for (int at = 0; at < members.length; at++) {
        if (losses[at] < Double.POSITIVE_INFINITY) {
          cheapest.add(members[at], losses[at], instance.customers.demand[members[at]]);
        }
      }
      cheapest.fill(AMOUNT * cut.remainder());
      synchronized (this) {
        cheapest.forEachTaken(wanted.get(offers.get(k).site)::set);
      }
      weight += site.weight();
    }
  }

  /** Returns the sites in use; of many, those within the cut's extent and the nearest beyond it. */
  private int[] nearby(int[] members) {
    if (used.length <= NEARBY) {
      return used;
    }
    Points points = instance.customers.points;
    int middle = members[members.length / 2];
    double[] centre = {points.x[middle], points.y[middle], points.z[middle]};
    double extent =
        IntStream.iterate(0, k -> k < members.length, k -> k + 1 + members.length / SAMPLE)
            .mapToDouble(k -> instance.distance(centre, members[k]))
            .max()
            .orElseThrow();
    double[] away = new double[used.length];
    instance.metric.lengths(centre[0], centre[1], centre[2], usedPlaces, 0, away.length, away);
    PriorityQueue<Double> nearestBeyond = new PriorityQueue<>(Comparator.reverseOrder());
    double limit = Double.POSITIVE_INFINITY;
    for (double distance : away) {
      if (distance > extent && distance < limit) {
        nearestBeyond.add(distance);
        limit = nearestBeyond.size() > NEARBY / 2 ? nearestBeyond.remove() : limit;
      }
    }
    double farthest = limit;
    return IntStream.range(0, used.length)
        .filter(k -> away[k] <= farthest)
        .map(k -> used[k])
        .toArray();
  }

  private double shipped(Valued site, RoundingCut cut) {
    double sum = 0;
    for (int j : site.served()) {
      sum += cut.customers().get(j) ? instance.customers.demand[j] : 0;
    }
    return sum;
  }

  private double[] losses(TrialSite site, int[] members, int stride) {
    SiteLinks links = new SiteLinks(nodeInstance, site, prices.network().service());
    double[] losses = new double[(members.length + stride - 1) / stride];
    for (int k = 0; k < losses.length; k++) {
      int j = members[k * stride];
      losses[k] = links.cost(j) + site.mu() - prices.customer()[j];
    }
    return losses;
  }
}
