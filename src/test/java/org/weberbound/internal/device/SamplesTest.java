package org.weberbound.internal.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.kernel.cells.CellJob;

class SamplesTest {
  /** A bound jumps at a rim, so a sound device could fail a sample that has a plane on one. */
  @ParameterizedTest
  @ValueSource(floats = {1 - 0x1p-18f, 1 + 0x1p-18f})
  void noSampleDependsOnRoundingAtARim(float stretch) {
    List<CellJob> jobs =
        Samples.thorough(Kernel.CELLS).stream()
            .map(CellJob.class::cast)
            .filter(job -> job.rims() > 0)
            .toList();
    assertThat(jobs).isNotEmpty();
    try (Workers workers = new Workers(1)) {
      for (CellJob job : jobs) {
        CellJob moved = new CellJob(job.resident().clone(), job.common(), job.input());
        for (int at = job.rimDistances(0); at < job.resident().length; at++) {
          moved.resident()[at] *= stretch;
        }
        JavaEngine.scalar(workers).run(job);
        JavaEngine.scalar(workers).run(moved);
        assertThat(Samples.of(Kernel.CELLS).agree(job, moved))
            .as("job %d", jobs.indexOf(job))
            .isTrue();
      }
    }
  }
}
