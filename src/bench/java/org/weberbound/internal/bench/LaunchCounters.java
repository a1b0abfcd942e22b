package org.weberbound.internal.bench;

import java.io.Serializable;
import java.util.concurrent.atomic.LongAdder;
import org.weberbound.internal.device.Engines;
import org.weberbound.internal.engine.LaunchListener;

/** Sums the launches of a trial, which has its JVM to itself. */
public final class LaunchCounters implements LaunchListener {
  private static final LongAdder LAUNCHES = new LongAdder();
  private static final LongAdder GROUPS = new LongAdder();
  private static final LongAdder WORK_ITEMS = new LongAdder();
  private static final LongAdder FLOATS = new LongAdder();
  private static final LongAdder NANOS = new LongAdder();

  /** What a trial sent to the kernel. Its seconds are summed over launches that may overlap. */
  record Totals(
      long count, long groups, double workItemsEach, double bytesEach, double kernelSeconds)
      implements Serializable {}

  /** Counts for the solvers that are opened from now on. */
  static void install() {
    System.setProperty(Engines.LISTENER_PROPERTY, LaunchCounters.class.getName());
  }

  static Totals totals() {
    double launches = (double) Math.max(1, LAUNCHES.sum());
    return new Totals(
        LAUNCHES.sum(),
        GROUPS.sum(),
        WORK_ITEMS.sum() / launches,
        Float.BYTES * FLOATS.sum() / launches,
        NANOS.sum() / 1e9);
  }

  @Override
  public void finished(FinishedLaunch launch) {
    LAUNCHES.increment();
    GROUPS.add(launch.groups());
    WORK_ITEMS.add((long) launch.groups() * launch.groupSize());
    FLOATS.add(launch.floatsMoved());
    NANOS.add(launch.nanos());
  }
}
