package org.weberbound.internal.engine;

import java.util.List;

/** Hears of a solver's launches, from any thread. Self-tests are no part of them. */
@FunctionalInterface
public interface LaunchListener {
  LaunchListener NONE = launch -> {};

  /**
   * A launch that has ended. On the Java engine each job counts as the launch it would be on a GPU.
   *
   * @param jobs its jobs, all of one kernel; one that was cut is in each of its launches
   * @param groups its work-groups
   * @param groupSize the work-items of each
   * @param floatsMoved what went to and from the device; on the Java engine, inputs and outputs
   * @param nanos the time in the kernel
   */
  record FinishedLaunch(
      List<KernelJob> jobs, int groups, int groupSize, long floatsMoved, long nanos) {}

  void finished(FinishedLaunch launch);
}
