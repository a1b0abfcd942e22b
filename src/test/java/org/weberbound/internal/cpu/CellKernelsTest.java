package org.weberbound.internal.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.FloatRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.Distance;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.cells.SampleCells;
import org.weberbound.internal.simd.VectorSupport;

class CellKernelsTest {
  @ParameterizedTest
  @CsvSource({
    "euclidean, 5, 30",
    "euclidean, 2500, 2",
    "manhattan, 70, 14",
    "squared, 70, 14",
    "lp:2.5, 70, 14",
    "lp:1.01, 70, 14",
    "great-circle, 70, 14"
  })
  void vectorAndScalarFormsGiveTheSameBits(String name, int customers, int tiles) {
    assumeTrue(VectorSupport.isAvailable(), "needs the Vector API");
    for (SampleCells.Rules rules : SampleCells.Rules.values()) {
      CellJob scalar = SampleCells.job(Distance.parse(name), customers, tiles, 7, rules);
      CellJob vector = SampleCells.job(Distance.parse(name), customers, tiles, 7, rules);
      try (Workers workers = new Workers(2)) {
        JavaEngine.scalar(workers).run(scalar);
      }
      CellKernels.bounder(true).bound(vector, 0, tiles);
      assertThat(vector.output()).as("%s", rules).isEqualTo(scalar.output());
      assertThat(SampleCells.agree(scalar.output(), new float[scalar.output().length])).isFalse();
    }
  }

  @Property(seed = "1", tries = 3000)
  void powersAreWithinTheKernelsMargin(
      @ForAll @Scale(7) @FloatRange(min = 1e-7f, max = 1) float base,
      @ForAll @Scale(3) @FloatRange(min = 1.001f, max = 100) float power) {
    assertThat((double) FloatSeries.power(base, power - 1))
        .isCloseTo(Math.pow(base, power - 1), within(0x1p-21));
    assertThat((double) FloatSeries.power(1 + base, 1 / power))
        .isCloseTo(Math.pow(1 + base, 1.0 / power), within(0x1p-21));
  }

  @Property(seed = "1", tries = 3000)
  void arcsinesAreWithinTheKernelsMargin(
      @ForAll @Scale(7) @FloatRange(min = 0, max = 1) float sine) {
    assertThat((double) FloatSeries.arcsine(sine))
        .isCloseTo(Math.asin(sine), within(0x1p-21 * Math.asin(sine)));
  }
}
