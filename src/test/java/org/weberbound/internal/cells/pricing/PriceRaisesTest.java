package org.weberbound.internal.cells.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weberbound.Distance;
import org.weberbound.internal.cells.node.CutClasses;
import org.weberbound.internal.cells.node.Saturation;

class PriceRaisesTest {
  /** Prices of very different sizes make the subtractions cancel. */
  @Test
  void aTableLiesBetweenTheExactSumsAndTheCeilings() {
    PricedSample sample = new PricedSample(Distance.EUCLIDEAN, 40, 0);
    CutClasses classes = sample.valuers.own().raises().classes;
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 20; trial++) {
      PriceRaises raises =
          new PriceRaises(
              classes, random.doubles(40).map(u -> u < 0.2 ? 0 : Math.pow(1e9, u)).toArray());
      int[] cuts = IntStream.range(0, 40).filter(cut -> random.nextInt(4) > 0).toArray();
      raises.load(
          new Saturation(cuts, random.doubles(cuts.length).map(u -> Math.min(1, 2 * u)).toArray()));
      double[] table = raises.table(new double[0]);
      for (int c = 0; c < table.length; c++) {
        BigDecimal exact =
            Arrays.stream(classes.cutsOf[c])
                .mapToObj(cut -> new BigDecimal(raises.ofCut(cut)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        assertThat(new BigDecimal(table[c])).isGreaterThanOrEqualTo(exact);
        assertThat(table[c])
            .isLessThanOrEqualTo(raises.ceilings()[c])
            .isCloseTo(exact.doubleValue(), within(1e-13 * raises.greatest[c]));
      }
    }
  }
}
