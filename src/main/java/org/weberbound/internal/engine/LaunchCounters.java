package org.weberbound.internal.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Counts what an engine does for one kernel. On the Java engine each job counts as a launch. */
public final class LaunchCounters {
  private static final Map<Kernel, LaunchCounters> OF_PROCESS = new ConcurrentHashMap<>();

  private final @Nullable LaunchCounters process;
  private final LongAdder launches = new LongAdder();
  private final LongAdder jobs = new LongAdder();
  private final LongAdder groups = new LongAdder();
  private final LongAdder workItems = new LongAdder();
  private final LongAdder bytes = new LongAdder();
  private final LongAdder kernelNanos = new LongAdder();

  /**
   * Sums over launches.
   *
   * @param launches the launches
   * @param jobs the jobs in them; one that was cut counts in each of its launches
   * @param groups the work-groups
   * @param workItems the work-items; on the Java engine, those that a GPU would have run
   * @param bytes the bytes moved to and from the device; on the Java engine, inputs and outputs
   * @param kernelSeconds the time in kernels, summed over launches that may have overlapped
   */
  public record Totals(
      long launches, long jobs, long groups, long workItems, long bytes, double kernelSeconds) {
    /** Returns a total as a mean over the launches, or 0 if there were none. */
    public double perLaunch(double total) {
      return launches == 0 ? 0 : total / launches;
    }

    public Totals plus(Totals other) {
      return new Totals(
          launches + other.launches,
          jobs + other.jobs,
          groups + other.groups,
          workItems + other.workItems,
          bytes + other.bytes,
          kernelSeconds + other.kernelSeconds);
    }
  }

  private LaunchCounters(@Nullable LaunchCounters process) {
    this.process = process;
  }

  /** Returns new counters that also add to the process's totals for a kernel. */
  public static LaunchCounters of(Kernel kernel) {
    return new LaunchCounters(ofProcess(kernel));
  }

  /** Returns new counters for launches that are no part of a solve. */
  public static LaunchCounters detached() {
    return new LaunchCounters(null);
  }

  /**
   * Returns a kernel's totals over all solvers so far: the benchmark's view past the public API.
   */
  public static Totals processTotals(Kernel kernel) {
    return ofProcess(kernel).totals();
  }

  private static LaunchCounters ofProcess(Kernel kernel) {
    return OF_PROCESS.computeIfAbsent(kernel, unused -> detached());
  }

  /** Adds one launch. */
  public void record(int jobCount, int groupCount, int groupSize, long floatsMoved, long nanos) {
    launches.increment();
    jobs.add(jobCount);
    groups.add(groupCount);
    workItems.add((long) groupCount * groupSize);
    bytes.add(floatsMoved * Float.BYTES);
    kernelNanos.add(nanos);
    if (process != null) {
      process.record(jobCount, groupCount, groupSize, floatsMoved, nanos);
    }
  }

  public Totals totals() {
    return new Totals(
        launches.sum(),
        jobs.sum(),
        groups.sum(),
        workItems.sum(),
        bytes.sum(),
        kernelNanos.sum() / 1e9);
  }
}
