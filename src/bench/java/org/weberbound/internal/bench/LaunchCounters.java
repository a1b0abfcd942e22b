package org.weberbound.internal.bench;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import org.weberbound.internal.device.Engines;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.LaunchListener;

/**
 * Sums the launches of a trial, which has its JVM to itself. Each step of a job counts as a launch.
 */
public final class LaunchCounters implements LaunchListener {
  private static final LongAdder LAUNCHES = new LongAdder();
  private static final LongAdder WORK_ITEMS = new LongAdder();
  private static final LongAdder FLOATS = new LongAdder();
  private static final LongAdder NANOS = new LongAdder();
  private static final LongAdder TILES = new LongAdder();
  private static final LongAdder TILE_NANOS = new LongAdder();

  /** The processor time of the threads that brought jobs to the Java engine. */
  private static final LongAdder TWIN_NANOS = new LongAdder();

  /** By kernel: that, and the time on devices. */
  private static final Map<Kernel, LongAdder> BUSY_NANOS =
      Arrays.stream(Kernel.values())
          .collect(Collectors.toMap(kernel -> kernel, kernel -> new LongAdder()));

  /** A thread's processor time when it began its job, while it has one. */
  private static final ThreadLocal<Double> BEGUN = ThreadLocal.withInitial(() -> Double.NaN);

  /**
   * What a trial sent to the kernels. Its seconds are summed over launches that may overlap.
   *
   * @param tilesPerSecond in the cell kernel alone
   * @param busySeconds by kernel: the time on devices, and on Java the processor time of a job's
   *     own thread
   */
  record Totals(
      long count,
      double workItemsEach,
      double bytesEach,
      double kernelSeconds,
      double tilesPerSecond,
      Map<Kernel, Double> busySeconds)
      implements Serializable {}

  /** Counts for the solvers that are opened from now on. */
  static void install() {
    System.setProperty(Engines.LISTENER_PROPERTY, LaunchCounters.class.getName());
  }

  static Totals totals() {
    double launches = (double) Math.max(1, LAUNCHES.sum());
    Map<Kernel, Double> busy = new EnumMap<>(Kernel.class);
    BUSY_NANOS.forEach((kernel, nanos) -> busy.put(kernel, nanos.sum() / 1e9));
    return new Totals(
        LAUNCHES.sum(),
        WORK_ITEMS.sum() / launches,
        Float.BYTES * FLOATS.sum() / launches,
        NANOS.sum() / 1e9,
        TILES.sum() / (TILE_NANOS.sum() / 1e9),
        busy);
  }

  /**
   * Returns the processor time in the Java engine's finished jobs. It is all of it only with one
   * thread.
   */
  static double twinSeconds() {
    return TWIN_NANOS.sum() / 1e9;
  }

  @Override
  public void startsOnThisThread() {
    BEGUN.set(Machine.threadSeconds());
  }

  @Override
  public void finished(FinishedLaunch launch) {
    Kernel kernel = launch.jobs().get(0).kernel();
    long busy = launch.nanos();
    if (!BEGUN.get().isNaN()) {
      busy = Math.round(1e9 * (Machine.threadSeconds() - BEGUN.get()));
      TWIN_NANOS.add(busy);
      BEGUN.set(Double.NaN);
    }
    Objects.requireNonNull(BUSY_NANOS.get(kernel)).add(busy);
    LAUNCHES.add(launch.steps());
    WORK_ITEMS.add(launch.groupSteps() * launch.groupSize());
    FLOATS.add(launch.floatsMoved());
    NANOS.add(launch.nanos());
    if (kernel == Kernel.CELLS) {
      TILES.add(launch.groups());
      TILE_NANOS.add(launch.nanos());
    }
  }
}
