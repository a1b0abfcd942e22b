package org.weberbound.internal.kernel.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.weberbound.Distance;

class CellPricesTest {
  /** On the sphere the unit of price is no power of two. */
  @Test
  void pricesOfBothSignsAndRaisesAreRoundedUpByAFewUnits() {
    SampleCells sample = new SampleCells(Distance.GREAT_CIRCLE, 3000, 1, 1, SampleCells.Rules.NONE);
    KernelData data = new KernelData(sample.instance, sample.rules::levelDistance);
    double[] raises = Arrays.stream(sample.prices).map(Math::abs).toArray();
    CellPrices packed =
        new CellPrices(
            data,
            sample.prices,
            RaisedPrices.of(new int[raises.length], new double[][] {raises}),
            true);
    float[] table = new float[raises.length];
    packed.putTable(0, table, 0);
    int base = Float.floatToRawIntBits(packed.common[CellJob.COMMON_BASE_PRICES]);
    for (int j = 0; j < raises.length; j++) {
      assertJustAbove(packed.common[base + j], data.priceUnit, sample.prices[j]);
      assertJustAbove(table[j], data.priceUnit, raises[j]);
    }
  }

  private static void assertJustAbove(float packed, double unit, double exact) {
    assertThat(new BigDecimal(packed).multiply(new BigDecimal(unit)))
        .isBetween(new BigDecimal(exact), new BigDecimal(exact + 0x1p-22 * Math.abs(exact)));
  }
}
