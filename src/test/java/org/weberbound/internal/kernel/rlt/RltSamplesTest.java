package org.weberbound.internal.kernel.rlt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.kernel.rlt.RltLayout.TILE;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.engine.KernelJob;

/** A self-test is only as good as its samples. */
class RltSamplesTest {
  private final KernelJob reference = solved(first());
  private final RltLayout layout = RltLayout.of(reference.resident());

  @Test
  void aKernelThatIgnoredAnyFieldWouldDisagree() {
    for (int field = 0; field < RltLayout.COEFFICIENT_TILE; field += TILE) {
      KernelJob job = first();
      clear(job.input(), field, RltLayout::coefficientsOf);
      assertThat(RltSamples.agrees(reference, solved(job))).as("input %d", field / TILE).isFalse();
    }
    for (int field = 0; field < RltLayout.CONSTANTS; field += TILE) {
      KernelJob job = first();
      clear(job.resident(), field, layout::geometryOf);
      assertThat(RltSamples.agrees(reference, solved(job))).as("place %d", field / TILE).isFalse();
    }
  }

  @Test
  void roundingDoesNotMakeThemDisagree() {
    List<KernelJob> nudged = RltSamples.jobs();
    for (int k = 0; k < nudged.size(); k++) {
      float[] input = nudged.get(k).input();
      for (int at = RltLayout.HEADER; at < RltLayout.of(nudged.get(k).resident()).start; at++) {
        input[at] *= 1 + (at % 3 - 1) * 0x1p-19f;
      }
      assertThat(RltSamples.agrees(solved(RltSamples.jobs().get(k)), solved(nudged.get(k))))
          .isTrue();
    }
  }

  @Test
  void theAscentSettles() {
    RltJob early = solved(RltSamples.job(3, 4, 1, 1));
    RltJob late = solved(RltSamples.job(3, 4, 1, 100));
    RltJob later = solved(RltSamples.job(3, 4, 1, 200));
    assertThat(late.value(0)).isGreaterThan(early.value(0));
    assertThat(later.value(0)).isBetween(late.value(0), late.value(0) + 0.01f);
  }

  private void clear(float[] values, int field, IntUnaryOperator ofArc) {
    IntStream.range(0, layout.arcs).forEach(arc -> values[ofArc.applyAsInt(arc) + field] = 0);
  }

  private static KernelJob first() {
    return RltSamples.jobs().get(0);
  }

  private static <J extends KernelJob> J solved(J job) {
    try (Workers caller = new Workers(1)) {
      JavaEngine.scalar(caller).run(job);
    }
    return job;
  }
}
