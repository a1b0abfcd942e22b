package org.weberbound.internal.cells.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.weberbound.Distance;
import org.weberbound.Problem;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.testing.Enumeration;
import org.weberbound.testing.TestProblems;

class RoundingCutTest {
  /** The credits are concave, so what holds at the vertices holds for every plan. */
  @Test
  void everyCutHoldsAtEveryVertexOfSmallTransportationPolytopes() {
    int cuts = 0;
    int tight = 0;
    for (int seed = 0; seed < 16; seed++) {
      Problem problem =
          seed % 2 == 0
              ? TestProblems.tiny(seed)
              : TestProblems.clustered(seed, Distance.EUCLIDEAN);
      Instance instance = Instances.of(problem);
      Map<String, double[][]> vertices = new HashMap<>();
      Enumeration.least(
          problem,
          shipped -> {
            vertices.putIfAbsent(
                rounded(shipped),
                Arrays.stream(shipped).map(double[]::clone).toArray(double[][]::new));
            return 0;
          });
      for (RoundingCut cut : allCuts(instance)) {
        double least =
            vertices.values().stream()
                .mapToDouble(shipped -> credits(instance, cut, shipped))
                .min()
                .orElseThrow();
        assertThat(least).as("seed %d", seed).isGreaterThan(cut.count() - 1e-6);
        cuts++;
        tight += least < cut.count() + 1e-6 ? 1 : 0;
      }
    }
    assertThat(cuts).isGreaterThan(500);
    assertThat(tight).isGreaterThan(cuts / 4);
  }

  @Test
  void theEnvelopeIsTheLeastConcaveFunctionAboveTheCredit() {
    for (double capacity : new double[] {2, 7, 10, 11, 13, 18, 21, 25, 31, 33, 100}) {
      Credit envelope = Credit.of(capacity, 10, 4, 3);
      for (double amount = 0; amount <= capacity; amount += 0.25) {
        assertThat(envelope.at(amount)).isGreaterThan(steps(amount) - 1e-12);
        for (double raise = 0; raise < 0.34; raise += 0.03) {
          assertThat(envelope.bonus(1, raise) + raise * amount)
              .isGreaterThan(steps(amount) - 1e-12);
        }
      }
      for (int corner = 0; corner < envelope.corners(); corner++) {
        assertThat(envelope.credit()[corner])
            .isCloseTo(steps(envelope.amount()[corner]), within(1e-12));
        assertThat(envelope.slopeTo(corner + 1)).isLessThanOrEqualTo(envelope.slopeTo(corner));
      }
    }
  }

  @Test
  void aDemandThatIsAMultipleOfTheSizeButForRoundingHasNoCut() {
    BitSet all = BitSet.valueOf(new long[] {7});

    assertThat(RoundingCut.of(all, 0.15, new double[] {0.1, 0.1, 0.1})).isEmpty();
    assertThat(RoundingCut.of(all, 0.2, new double[] {0.1, 0.1, 0.1}))
        .map(RoundingCut::count)
        .contains(2);
  }

  private static String rounded(double[][] shipped) {
    return Arrays.toString(
        Arrays.stream(shipped)
            .flatMapToDouble(Arrays::stream)
            .mapToLong(amount -> Math.round(1e6 * amount))
            .toArray());
  }

  private static double steps(double amount) {
    return Math.min(4, Math.floor(amount / 10) + Math.min(1, amount % 10 / 3));
  }

  private static List<RoundingCut> allCuts(Instance instance) {
    List<RoundingCut> cuts = new ArrayList<>();
    for (long set = 1; set < 1L << instance.customers.count; set++) {
      for (Group group : instance.groups()) {
        for (double factor : new double[] {0.37, 1, 1.3}) {
          RoundingCut.of(
                  BitSet.valueOf(new long[] {set}),
                  factor * group.terms().capacity(),
                  instance.customers.demand)
              .ifPresent(cuts::add);
        }
      }
    }
    return cuts;
  }

  private static double credits(Instance instance, RoundingCut cut, double[][] shipped) {
    double sum = 0;
    for (int i = 0; i < instance.facilityCount; i++) {
      double[] amounts = shipped[instance.facilitySource[i]];
      sum +=
          cut.creditFor(instance.terms(i))
              .at(
                  cut.customers().stream()
                      .mapToDouble(j -> amounts[instance.customers.source[j]])
                      .sum());
    }
    return sum;
  }
}
