package org.weberbound.internal.cells.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.cells.node.NetworkPrices;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.RoundingCut;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;

class WholeKnapsackTest {
  @Test
  void agreesWithEverySubsetForDecimalsMinimumLoadsAndCuts() {
    int withCuts = 0;
    for (int seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Instance instance = instance(random);
      Prices prices = prices(instance, random);
      withCuts += prices.cuts().isEmpty() ? 0 : 1;
      SiteValuer valuer = new SiteValuer(new NodeInstance(instance));
      valuer.setPrices(prices);

      double value =
          valuer
              .value(
                  TrialSite.at(0, 4, 6, 0, Saturation.NONE), Placements.unrestricted(instance), 0)
              .value();

      assertThat(value).as("seed %s", seed).isCloseTo(bestSubset(instance, prices), within(1e-7));
    }
    assertThat(withCuts).isGreaterThan(100);
  }

  private static Instance instance(SplittableRandom random) {
    Problem.Builder builder = Problem.inPlane().singleSource(true);
    for (int j = 0; j < 11; j++) {
      builder.customer(
          "c" + j,
          new Location(random.nextDouble(10), random.nextDouble(10)),
          random.nextDouble(0.5, 6));
    }
    double capacity = random.nextDouble(7, 16);
    return Instances.of(
        builder
            .facility(
                Facility.of("f", capacity)
                    .withMinLoad(random.nextBoolean() ? 0 : random.nextDouble(0.95 * capacity)))
            .build());
  }

  private static Prices prices(Instance instance, SplittableRandom random) {
    List<RoundingCut> cuts = new ArrayList<>();
    for (int k = random.nextInt(3); k > 0; k--) {
      RoundingCut.of(
              BitSet.valueOf(new long[] {random.nextLong(1 << 11)}),
              random.nextDouble(5, 16),
              instance.customers.demand)
          .ifPresent(cuts::add);
    }
    return new Prices(
        random.doubles(11, -1, random.nextDouble(2, 12)).toArray(),
        new double[0],
        cuts,
        random.doubles(cuts.size(), 1, 20).toArray(),
        NetworkPrices.NONE.wholly());
  }

  private static double bestSubset(Instance instance, Prices prices) {
    FacilityTerms terms = instance.terms(0);
    double[] demand = instance.customers.demand;
    double best = Double.POSITIVE_INFINITY;
    for (long bits = 0; bits < 1 << demand.length; bits++) {
      BitSet subset = BitSet.valueOf(new long[] {bits});
      double load = subset.stream().mapToDouble(j -> demand[j]).sum();
      if (load >= terms.minLoad() && load <= terms.capacity()) {
        double value =
            subset.stream()
                .mapToDouble(
                    j ->
                        demand[j]
                            * (Math.hypot(instance.customers.x[j] - 4, instance.customers.y[j] - 6)
                                - prices.customer()[j]))
                .sum();
        for (int k = 0; k < prices.cuts().size(); k++) {
          RoundingCut cut = prices.cuts().get(k);
          value -=
              prices.cut()[k]
                  * cut.creditFor(terms)
                      .at(
                          subset.stream()
                              .filter(cut.customers()::get)
                              .mapToDouble(j -> demand[j])
                              .sum());
        }
        best = Math.min(best, value);
      }
    }
    return best;
  }
}
