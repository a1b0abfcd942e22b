package org.weberbound.internal.cells.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.RoundingCut;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.KernelValuer.Request;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.engine.DeviceForm;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;

/** Random prices and cuts for two sizes of facility, and sites with poor guesses. */
final class PricedSample {
  /** One thread is the caller's own, so the pool never starts any. */
  static final Workers WORKERS = new Workers(1);

  static final Engine HOST = JavaEngine.scalar(WORKERS);
  static final int FACILITIES = 12;
  private static final int CUSTOMERS = 900;

  final NodeInstance node;
  final Placements all;
  final Prices prices;
  final Valuers valuers;
  final List<TrialSite> sites = new ArrayList<>();
  final double unitCost;
  final double noise;

  PricedSample(Distance distance, int cutCount, double apart) {
    SplittableRandom random = new SplittableRandom(cutCount);
    Instance instance = Instances.of(grid(distance, apart, random));
    node = new NodeInstance(instance);
    all = Placements.unrestricted(instance);
    unitCost = instance.metric.distance(0, 0, 8, 0);
    noise = 1e-6 * unitCost * instance.terms(0).capacity();
    List<RoundingCut> cuts = new ArrayList<>();
    while (cuts.size() < cutCount) {
      int centre = random.nextInt(CUSTOMERS);
      double[] at =
          instance.metric.embed(instance.customers.x[centre], instance.customers.y[centre]);
      double radius = random.nextDouble(0.5, 3) * unitCost;
      BitSet inside = new BitSet();
      IntStream.range(0, CUSTOMERS)
          .filter(j -> instance.distance(at, j) < radius)
          .forEach(inside::set);
      RoundingCut.of(inside, random.nextBoolean() ? 200 : 90, instance.customers.demand)
          .ifPresent(cuts::add);
    }
    prices =
        new Prices(
            random.ints(CUSTOMERS, -1, 6).mapToDouble(k -> k * unitCost / 4).toArray(),
            new double[0],
            cuts,
            cuts.stream()
                .mapToDouble(cut -> random.nextInt(4) * unitCost * cut.remainder() / (2 + cutCount))
                .toArray());
    valuers = new Valuers(node, new DeviceForm(HOST), WORKERS);
    valuers.own().setPrices(prices);
    for (int k = 0; k < 60; k++) {
      int j = random.nextInt(CUSTOMERS);
      sites.add(
          TrialSite.at(
              k % 2,
              instance.customers.x[j],
              instance.customers.y[j],
              random.nextDouble(unitCost),
              Saturation.NONE));
    }
  }

  private static Problem grid(Distance distance, double apart, SplittableRandom random) {
    Problem.Builder builder =
        (distance.equals(Distance.GREAT_CIRCLE) ? Problem.onGlobe() : Problem.inPlane())
            .distance(distance);
    for (int j = 0; j < CUSTOMERS; j++) {
      int row = j / 30;
      builder.customer(
          "c" + j, new Location(j % 30 + (row < 15 ? 0 : apart), row), random.nextInt(1, 4));
    }
    IntStream.range(0, FACILITIES)
        .forEach(i -> builder.facility(Facility.of("f" + i, i % 2 == 0 ? 200 : 130)));
    return builder.build();
  }

  /** Returns the pool of a round that needs its bound to a share of the cost. */
  SitePool pool(Valuers ofRound, double share) {
    return new SitePool(node, ofRound, all, prices, sites, tolerances(share));
  }

  Tolerances tolerances(double share) {
    double cost = 1e6 * FACILITIES * noise;
    return new Tolerances(0, share * cost, share * cost, share * cost, cost, unitCost, FACILITIES);
  }

  List<Valued> inKernel(int moves) {
    List<Request> requests =
        sites.stream().map(site -> new Request(site, unitCost / 20, moves)).toList();
    return List.of(valuers.kernel().value(requests, all, noise, Double.POSITIVE_INFINITY));
  }

  void assertLinksGiveItsValue(Valued valued) {
    double gains = 0;
    for (int k = 0; k < valued.customers().count(); k++) {
      int j = valued.served()[k];
      gains +=
          node.instance.customers.demand[j]
              * (prices.customer()[j] - valued.customers().breakEven()[k]);
    }
    assertThat(valued.rest() - gains).isCloseTo(valued.value(), within(noise));
  }
}
