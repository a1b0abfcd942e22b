package org.weberbound.internal.engine;

import java.util.List;

/** Hears of a solver's launches, from any thread. Self-tests are no part of them. */
@FunctionalInterface
public interface LaunchListener {
  LaunchListener NONE = launch -> {};

  /**
   * A launch, or a sequence of steps, that has ended. On the Java engine each job counts as the
   * launch it would be on a GPU.
   *
   * @param jobs its jobs, all of one kernel; one that was cut is in each of its launches
   * @param groups its work-groups
   * @param groupSize the work-items of each
   * @param floatsMoved what went to and from the device; on the Java engine, inputs and outputs
   * @param nanos the time in the kernel, over all steps
   */
  record FinishedLaunch(
      List<KernelJob> jobs, int groups, int groupSize, long floatsMoved, long nanos) {
    /** Returns how many times the kernel was launched: the steps of the longest job. */
    public int steps() {
      return jobs.stream().mapToInt(KernelJob::steps).max().orElse(1);
    }

    /** Returns the sum over the steps of the work-groups that still had work. */
    public long groupSteps() {
      return groups + jobs.stream().mapToLong(job -> job.groups() * (job.steps() - 1L)).sum();
    }
  }

  /** Hears that the Java engine starts a job on this thread, which will also report its end. */
  default void startsOnThisThread() {}

  void finished(FinishedLaunch launch);
}
