package org.weberbound.internal.rlt;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.internal.device.Child;

class RltTuningTest {
  @Test
  void aSplitOutsideItsRangeIsRefusedByName(@TempDir Path folder) {
    Child.Outcome outcome =
        new Child(folder)
            .withJvmOption("-Dweber.rltbranching.splitShare=2")
            .weber("solve", "examples/small.json", "--method", "rlt", "--backend", "java");
    assertThat(outcome.err()).contains("weber.rltbranching", "splitShare must be from 0 to 0.9");
    assertThat(outcome.status()).isEqualTo(2);
  }
}
