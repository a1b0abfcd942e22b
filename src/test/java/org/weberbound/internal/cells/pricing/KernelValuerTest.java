package org.weberbound.internal.cells.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Backend;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.KernelValuer.Request;
import org.weberbound.internal.device.Engines;
import org.weberbound.internal.engine.DeviceForm;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.Workload;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.Instances;

/**
 * The site kernel's twin against the host's valuation in doubles, which is held to a linear
 * program.
 */
class KernelValuerTest {

  /** A grid has ties, and two clusters 10⁶ times their size apart are lost in plain floats. */
  @ParameterizedTest
  @CsvSource({
    "euclidean, 0, 0",
    "euclidean, 60, 0",
    "euclidean, 9, 3e7",
    "manhattan, 20, 0",
    "squared, 20, 0",
    "lp:1.3, 5, 0",
    "lp:4, 5, 0",
    "great-circle, 20, 0"
  })
  void valuesAreTheHostsAndDescentsGoAsLow(String distance, int cuts, double apart) {
    PricedSample sample = new PricedSample(Distance.parse(distance), cuts, apart);
    SiteValuer host = sample.valuers.own();
    List<Valued> standing = sample.inKernel(0);
    List<Valued> moved = sample.inKernel(1);
    double hostGain = 0;
    double kernelGain = 0;
    for (int k = 0; k < standing.size(); k++) {
      Valued exact = host.value(sample.sites.get(k), sample.all, 0);
      assertThat(standing.get(k).value()).isCloseTo(exact.value(), within(sample.noise));
      sample.assertLinksGiveItsValue(standing.get(k));
      sample.assertLinksGiveItsValue(moved.get(k));
      assertThat(moved.get(k).value())
          .isCloseTo(host.value(moved.get(k).site(), sample.all, 0).value(), within(sample.noise))
          .isLessThan(exact.value() + sample.noise);
      TrialSite lower = host.downhill(exact, sample.all, sample.noise);
      hostGain += lower == null ? 0 : exact.value() - host.value(lower, sample.all, 0).value();
      kernelGain += exact.value() - moved.get(k).value();
    }
    assertThat(kernelGain).isPositive().isGreaterThan(0.95 * hostGain);
  }

  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "lp:1.5", "great-circle"})
  void aSiteLandsOnACustomerWhoOutweighsTheRest(String distance) {
    Distance kind = Distance.parse(distance);
    Problem.Builder builder =
        (kind.equals(Distance.GREAT_CIRCLE) ? Problem.onGlobe() : Problem.inPlane())
            .distance(kind)
            .customer("heavy", new Location(3, 4), 10)
            .facility(Facility.of("f", Facility.UNLIMITED));
    IntStream.range(0, 9)
        .forEach(j -> builder.customer("c" + j, new Location(5 + j, j * j % 7), 1));
    NodeInstance node = new NodeInstance(Instances.of(builder.build()));
    Valuers valuers = new Valuers(node, new DeviceForm(PricedSample.HOST), PricedSample.WORKERS);
    double[] prices = new double[10];
    Arrays.fill(prices, node.instance.metric.distance(0, 0, 50, 0));
    valuers.own().setPrices(new Prices(prices, new double[0]));
    Request request = new Request(TrialSite.at(0, 9, 1, 0, Saturation.NONE), 0, 1);
    TrialSite end =
        valuers
            .kernel()
            .value(List.of(request), Placements.unrestricted(node.instance), 1e-9, 1)[0]
            .site();
    assertThat(new double[] {end.x(), end.y()}).containsExactly(new double[] {3, 4}, within(1e-5));
  }

  /** A gain of 1e-6 of the floats' noise is asked for when a node is about to close. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-6})
  void descentsEndInTheirRegionAndAreAsExactAsIsWorthwhile(double share) {
    PricedSample sample = new PricedSample(Distance.EUCLIDEAN, 9, 0);
    List<Box> boxes =
        sample.sites.stream()
            .map(
                site -> new Box(site.x() - 0.25, site.x() + 0.25, site.y() - 0.25, site.y() + 0.25))
            .toList();
    Placements few = sample.all.withRegions(List.of(boxes, boxes));
    GroupScale scale = new GroupScale(sample.unitCost, 1, 0);
    double worthwhile = share * sample.noise;
    List<Valued> ends =
        new Descents(sample.node.instance, sample.valuers, few, List.of(scale, scale), sample.noise)
            .within(boxes, sample.sites, worthwhile);
    SiteValuer host = sample.valuers.own();
    for (int k = 0; k < ends.size(); k++) {
      TrialSite end = ends.get(k).site();
      assertThat(few.boxAt(end.group(), end.x(), end.y())).isNotNull();
      assertThat(ends.get(k).value())
          .isCloseTo(host.value(end, few, 0).value(), within(worthwhile))
          .isLessThan(host.value(sample.sites.get(k), few, 0).value() + worthwhile);
    }
    assertThat(ends).anyMatch(end -> sample.sites.stream().noneMatch(end.site()::standsAt));
    assertThat(sample.valuers.kernel().work()).isPositive();
  }

  @Test
  void pricesBeyondFloatsAndFewSitesStayOnTheHost() {
    PricedSample sample = new PricedSample(Distance.EUCLIDEAN, 0, 0);
    assertThat(sample.valuers.kernel().takes(100)).isTrue();
    assertThat(sample.valuers.kernel().takes(1)).isFalse();
    sample.prices.customer()[7] = 1e60;
    sample.valuers.own().setPrices(sample.prices.withCustomers(sample.prices.customer()));
    assertThat(sample.valuers.kernel().takes(100)).isFalse();
  }

  @Test
  void aBatchOffloadsSmallerJobsThanALoneSolve() {
    PricedSample sample = new PricedSample(Distance.EUCLIDEAN, 0, 0);
    Workload workload = new Workload(Kernel.CELLS, 5, 20, 60);
    try (Engines engines =
        Engines.open(Backend.JAVA, List.of(), PricedSample.WORKERS, warning -> {})) {
      assertThat(takes(sample, new DeviceForm(engines.choose(workload)), 5)).isFalse();
      assertThat(takes(sample, new DeviceForm(engines.chooseForBatch(workload)), 5)).isTrue();
      assertThat(takes(sample, engines.chooseForBatch(workload), 100)).isFalse();
    }
  }

  private static boolean takes(PricedSample sample, Engine engine, int sites) {
    Valuers valuers = new Valuers(sample.node, engine, PricedSample.WORKERS);
    valuers.own().setPrices(sample.prices);
    return valuers.kernel().takes(sites);
  }

  /** Bits that pass the echo may still be nonsense. That may spoil sites, but no floor. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void floorsHoldWhateverTheKernelReturns(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Engine liar = new SpoilingEngine(random);
    PricedSample sample = new PricedSample(Distance.EUCLIDEAN, 6, 0);
    Valuers valuers = new Valuers(sample.node, liar, PricedSample.WORKERS);
    SitePool pool = sample.pool(valuers, 0.01);
    pool.descendFromUsed();
    double[] floors =
        new Pricing(sample.node, valuers, liar, new Cells())
            .floors(sample.all, pool, sample.tolerances(0.01), () -> false);
    sample.valuers.own().setPrices(pool.prices());
    assertThat(valuers.kernel().work()).isPositive();
    assertThat(sample.inKernel(3))
        .allMatch(
            end ->
                floors[end.site().group()]
                    <= sample.valuers.own().value(end.site(), sample.all, 0).value());
  }
}
