package org.weberbound.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.weberbound.Progress;

class TimelineTest {
  private final Timeline slow =
      of(new Progress(1, 0, 50, 100), new Progress(5, 0, 90, 100), new Progress(9, 0, 90, 100));
  private final Timeline fast =
      of(new Progress(1, 0, 0, 100), new Progress(2, 0, 95, 100), new Progress(3, 0, 99, 100));

  @Test
  void twoSolvesMeetAtTheWiderOfTheirLastGapsWhenEachFirstHadIt() {
    double gap = fast.gapSharedWith(slow, 1e-4);

    assertThat(gap).isEqualTo(0.1);
    assertThat(slow.reaching(gap).seconds()).isEqualTo(5);
    assertThat(fast.reaching(gap).seconds()).isEqualTo(2);
  }

  @Test
  void nothingBeyondTheGapAskedForCountsAndAGapNeverReachedHasNoTime() {
    assertThat(fast.gapSharedWith(slow, 0.6)).isEqualTo(0.6);
    assertThat(slow.reaching(0.01).seconds()).isNaN();
    assertThat(fast.gapSharedWith(of(new Progress(1, 0, 0, 100)), 1e-4)).isNaN();
  }

  private static Timeline of(Progress... samples) {
    Timeline.Recorder recorder = new Timeline.Recorder();
    Arrays.stream(samples).forEach(recorder);
    return recorder.timeline();
  }
}
