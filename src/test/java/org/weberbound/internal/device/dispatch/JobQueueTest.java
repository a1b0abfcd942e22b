package org.weberbound.internal.device.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberbound.Distance;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.cells.SampleCells;

class JobQueueTest {
  private static final LaunchLimits AMPLE = new LaunchLimits(1000, 1 << 20, 1e12);

  private final CellJob first = SampleCells.job(Distance.EUCLIDEAN, 20, 10, 1);
  private final CellJob second = SampleCells.job(Distance.EUCLIDEAN, 20, 3, 2);

  @Test
  void instancesShareALaunchUnlessThatIsForbidden() {
    assertThat(launches(true, AMPLE, first, second, first)).containsExactly(23);
    assertThat(launches(false, AMPLE, first, second, first)).containsExactly(20, 3);
  }

  @Test
  void aLongJobIsCutForTheWatchdogButNeverToNothing() {
    LaunchLimits fourTiles = new LaunchLimits(1000, 1 << 20, 0.45 * first.operations());
    assertThat(launches(true, fourTiles, first, second)).containsExactly(4, 4, 4, 1);
    assertThat(launches(true, new LaunchLimits(1000, 1 << 20, 1), second)).containsExactly(1, 1, 1);
  }

  @Test
  void aSlowLaunchShrinksTheNextAndQuickOnesNeverPassTheCeiling() {
    LaunchLimits limits = AMPLE.after(1e10, 2, AMPLE);
    assertThat(limits.operations()).isEqualTo(1e9);
    for (int launch = 0; launch < 1000; launch++) {
      limits = limits.after(1e3, 1e-6, AMPLE);
    }
    assertThat(limits).isEqualTo(AMPLE);
  }

  /** Returns the work-groups of each launch. */
  private static List<Integer> launches(boolean mix, LaunchLimits limits, CellJob... jobs) {
    JobQueue queue = new JobQueue(1, mix);
    for (CellJob job : jobs) {
      queue.add(new Ticket(job));
    }
    List<Integer> groups = new ArrayList<>();
    while (!queue.isEmpty()) {
      groups.add(queue.take(limits, () -> false).groups());
    }
    return groups;
  }
}
