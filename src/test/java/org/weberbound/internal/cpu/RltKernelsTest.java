package org.weberbound.internal.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.kernel.rlt.RltSamples;
import org.weberbound.internal.simd.VectorSupport;
import org.weberbound.testing.Requirements;

class RltKernelsTest {
  /** The warm-up mixes the two forms by the clock, so any difference would make runs differ. */
  @Test
  void theVectorFormGivesTheScalarFormsBits() {
    Requirements.require(VectorSupport.isAvailable(), "the Vector API");
    List<KernelJob> scalar = RltSamples.jobs();
    List<KernelJob> vector = RltSamples.jobs();
    for (int k = 0; k < scalar.size(); k++) {
      RltKernels.runWith(scalar.get(k), RltScalarArcs::new);
      RltKernels.runWith(vector.get(k), RltVectorArcs::of);
      assertThat(Arrays.mismatch(vector.get(k).output(), scalar.get(k).output())).isEqualTo(-1);
    }
  }

  @Test
  void aNodesOutputDoesNotDependOnTheNodeBeforeIt() {
    KernelJob clean = RltSamples.job(3, 5, 2, 2);
    KernelJob spoilt = RltSamples.job(3, 5, 2, 2);
    int nodeInput = spoilt.input().length / 2;
    Arrays.fill(spoilt.input(), nodeInput / 10, nodeInput / 5, Float.NaN);
    RltKernels.runWith(clean, RltScalarArcs::new);
    RltKernels.runWith(spoilt, RltScalarArcs::new);
    int nodeOutput = clean.output().length / 2;
    assertThat(spoilt.output()).doesNotContain(Float.NaN);
    assertThat(Arrays.mismatch(spoilt.output(), clean.output())).isBetween(0, nodeOutput - 1);
    assertThat(Arrays.copyOfRange(spoilt.output(), nodeOutput, 2 * nodeOutput))
        .isEqualTo(Arrays.copyOfRange(clean.output(), nodeOutput, 2 * nodeOutput));
  }
}
