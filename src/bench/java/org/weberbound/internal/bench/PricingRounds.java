package org.weberbound.internal.bench;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.weberbound.internal.device.Engines;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.LaunchListener;
import org.weberbound.internal.kernel.cells.CellJob;

/**
 * Counts a trial's rounds of pricing from its cell jobs. Within a round prices only fall, so one
 * that rises starts the next.
 */
public final class PricingRounds implements LaunchListener {
  /** More than the rounds that are under way at once in a large solve. */
  private static final int REMEMBERED = 8;

  private static final Deque<float[]> LATEST = new ArrayDeque<>();
  private static int count;

  /** Counts for the solvers that are opened from now on. */
  static void install() {
    System.setProperty(Engines.LISTENER_PROPERTY, PricingRounds.class.getName());
  }

  static synchronized int count() {
    return count;
  }

  private static synchronized void see(float[] prices) {
    count += LATEST.removeIf(earlier -> isAtMost(prices, earlier)) ? 0 : 1;
    LATEST.addFirst(prices);
    if (LATEST.size() > REMEMBERED) {
      LATEST.removeLast();
    }
  }

  private static boolean isAtMost(float[] prices, float[] others) {
    return prices.length == others.length
        && IntStream.range(0, prices.length).allMatch(j -> prices[j] <= others[j]);
  }

  @Override
  public void finished(FinishedLaunch launch) {
    for (KernelJob job : launch.jobs()) {
      if (job instanceof CellJob cells) {
        int end = CellJob.COMMON_HEADER + cells.stride();
        see(Arrays.copyOfRange(job.common(), CellJob.COMMON_HEADER, end));
      }
    }
  }
}
