package org.weberbound.internal.bench;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.weberbound.internal.device.Engines;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.LaunchListener;
import org.weberbound.internal.kernel.cells.CellJob;

/** Counts a trial's rounds of pricing, as the different sets of prices in its cell jobs. */
public final class PricingRounds implements LaunchListener {
  private static final Set<Integer> HASHES = ConcurrentHashMap.newKeySet();

  /** Counts for the solvers that are opened from now on. */
  static void install() {
    System.setProperty(Engines.LISTENER_PROPERTY, PricingRounds.class.getName());
  }

  static int count() {
    return HASHES.size();
  }

  @Override
  public void finished(FinishedLaunch launch) {
    for (KernelJob job : launch.jobs()) {
      if (job instanceof CellJob cells) {
        int end = CellJob.INPUT_HEADER + cells.stride();
        HASHES.add(Arrays.hashCode(Arrays.copyOfRange(job.input(), CellJob.INPUT_HEADER, end)));
      }
    }
  }
}
