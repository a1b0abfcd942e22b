package org.weberbound.internal.device.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberbound.Distance;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.cells.SampleCells;

class JobQueueTest {
  private static final LaunchLimits AMPLE = new LaunchLimits(1, 1000, 1 << 20, 1e12);

  private final CellJob first = SampleCells.job(Distance.EUCLIDEAN, 20, 10, 1);
  private final CellJob second = SampleCells.job(Distance.EUCLIDEAN, 20, 3, 2);

  @Test
  void instancesShareALaunchUnlessThatIsForbidden() {
    assertThat(launches(true, AMPLE, first, second, first)).containsExactly(23);
    assertThat(launches(false, AMPLE, first, second, first)).containsExactly(20, 3);
  }

  @Test
  void aLongJobIsCutForTheWatchdogButNeverToNothing() {
    LaunchLimits fourTiles = new LaunchLimits(1, 1000, 1 << 20, 0.45 * first.operations());
    assertThat(launches(true, fourTiles, first, second)).containsExactly(4, 4, 4, 1);
    assertThat(launches(true, new LaunchLimits(1, 1000, 1 << 20, 1), second))
        .containsExactly(1, 1, 1);
  }

  @Test
  void everyComputeUnitGetsAWorkGroupHoweverLongEachTakes() {
    assertThat(launches(true, new LaunchLimits(4, 1000, 1 << 20, 1), first))
        .containsExactly(4, 4, 2);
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
