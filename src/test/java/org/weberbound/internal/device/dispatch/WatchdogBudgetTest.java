package org.weberbound.internal.device.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.weberbound.Backend;
import org.weberbound.Distance;
import org.weberbound.internal.device.FakeDevice;
import org.weberbound.internal.device.driver.DeviceInfo.Kind;
import org.weberbound.internal.device.driver.Lane;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.kernel.cells.SampleCells;

class WatchdogBudgetTest {
  private static final LaunchLimits CEILING = new LaunchLimits(1, 16, 1 << 20, 1e10);

  private final WatchdogBudget budget = new WatchdogBudget(CEILING);

  @Test
  void aDeviceThatNeedsEveryPassStaysFarFromTheWatchdog() {
    double secondsAtCeiling = 0.2 * 24;
    for (int launch = 0; launch < 200; launch++) {
      double seconds = secondsAtCeiling * operations() / CEILING.operations();
      assertThat(seconds).isBetween(0.04, 0.16);
      budget.record(operations(), seconds);
    }
  }

  @Test
  void fullQuickLaunchesReachTheCeilingAndNeverPassIt() {
    for (int launch = 0; launch < 10; launch++) {
      budget.record(operations(), 1e-3);
    }
    assertThat(budget.limits()).isEqualTo(CEILING);
  }

  @Test
  void smallLaunchesProveNothingAboutLargeOnes() {
    double first = operations();
    budget.record(first / 10, 1e-6);
    assertThat(operations()).isEqualTo(first);
  }

  @Test
  void aPauseDuringATinyLaunchIsGotOver() {
    budget.record(1, 1);
    for (int launch = 0; launch < 300; launch++) {
      budget.record(Math.max(1e5, operations()), 1e-3);
    }
    assertThat(budget.limits()).isEqualTo(CEILING);
  }

  /** The fake's own clock says that every launch takes a microsecond. */
  @Test
  void theHostsClockCountsAndNotTheDrivers() {
    FakeDevice card = new FakeDevice(Backend.OPENCL, "card", Kind.GPU);
    card.afterKernel =
        (launch, outputs) -> {
          long end = System.nanoTime() + (card.launches.size() == 1 ? 110_000_000 : 0);
          while (System.nanoTime() < end) {
            LockSupport.parkNanos(end - System.nanoTime());
          }
        };
    try (DirectRunner runner = new DirectRunner(card.load(Kernel.CELLS, 64))) {
      runner.run(List.of(SampleCells.job(Distance.EUCLIDEAN, 5, 10, 1)));
      runner.run(List.of(SampleCells.job(Distance.EUCLIDEAN, 5, 10, 1)));
    }
    List<Integer> groups = card.launches.stream().map(Lane.Launch::groups).toList();
    assertThat(groups.get(0)).isEqualTo(10);
    assertThat(groups.get(1)).isLessThan(5);
  }

  private double operations() {
    return budget.limits().operations();
  }
}
