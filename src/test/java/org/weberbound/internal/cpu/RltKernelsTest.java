package org.weberbound.internal.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.kernel.rlt.RltSamples;
import org.weberbound.internal.simd.VectorSupport;
import org.weberbound.testing.Requirements;

class RltKernelsTest {
  /** The rehearsal switches forms by the clock, so any difference would make runs differ. */
  @Test
  void theVectorFormGivesTheScalarFormsBits() {
    Requirements.require(VectorSupport.isAvailable(), "the Vector API");
    List<KernelJob> scalar = RltSamples.jobs();
    List<KernelJob> vector = RltSamples.jobs();
    for (int k = 0; k < scalar.size(); k++) {
      RltKernels.runWith(scalar.get(k), ScalarRltArcs::new);
      RltKernels.runWith(vector.get(k), VectorRltArcs::of);
      assertThat(Arrays.mismatch(vector.get(k).output(), scalar.get(k).output())).isEqualTo(-1);
    }
  }

  /** Sizes below a vector, of whole tiles, and with a last tile that is partly padding. */
  @ParameterizedTest
  @CsvSource({"1, 1", "1, 3", "2, 8", "3, 11", "4, 8", "7, 9"})
  void theFormsAgreeOnEverySizeOfTheLastTile(int facilities, int customers) {
    Requirements.require(VectorSupport.isAvailable(), "the Vector API");
    KernelJob scalar = RltSamples.job(facilities, customers, 2, 2);
    KernelJob vector = RltSamples.job(facilities, customers, 2, 2);
    RltKernels.runWith(scalar, ScalarRltArcs::new);
    RltKernels.runWith(vector, VectorRltArcs::of);
    assertThat(vector.output()).isEqualTo(scalar.output());
    assertThat(scalar.output()).isNotEqualTo(new float[scalar.output().length]);
  }

  @Test
  void aNodesOutputDoesNotDependOnTheNodeBeforeIt() {
    KernelJob clean = RltSamples.job(3, 5, 2, 2);
    KernelJob spoilt = RltSamples.job(3, 5, 2, 2);
    int nodeInput = spoilt.input().length / 2;
    Arrays.fill(spoilt.input(), nodeInput / 10, nodeInput / 5, Float.NaN);
    RltKernels.runWith(clean, ScalarRltArcs::new);
    RltKernels.runWith(spoilt, ScalarRltArcs::new);
    int nodeOutput = clean.output().length / 2;
    assertThat(spoilt.output()).doesNotContain(Float.NaN);
    assertThat(Arrays.mismatch(spoilt.output(), clean.output())).isBetween(0, nodeOutput - 1);
    assertThat(Arrays.copyOfRange(spoilt.output(), nodeOutput, 2 * nodeOutput))
        .isEqualTo(Arrays.copyOfRange(clean.output(), nodeOutput, 2 * nodeOutput));
  }
}
