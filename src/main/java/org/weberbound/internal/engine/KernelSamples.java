package org.weberbound.internal.engine;

import java.util.List;

/**
 * The jobs with which devices are tested and timed on one kernel. Each call makes the same jobs
 * afresh.
 */
public interface KernelSamples {
  /** Returns a moment's work that reaches every part of the kernel, for each start of a device. */
  List<KernelJob> brief();

  /** Returns more jobs, from the least size to more than a work-group takes in at once. */
  List<KernelJob> more();

  /** Returns the least jobs that reach all the code, for an interpreter that looks for races. */
  List<KernelJob> least();

  /** Returns a job of the kind that a device is wanted for: milliseconds of one core's work. */
  KernelJob typical();

  /** Returns whether two runs of one job differ by no more than rounding. */
  boolean agree(KernelJob reference, KernelJob other);

  /** Returns whether a job's output holds a false bound. Most kernels only steer. */
  default boolean isRefuted(KernelJob job) {
    return false;
  }

  /** Returns whether the Java twin has a vector form, whose compilation a timing must wait for. */
  default boolean hasVectorTwin() {
    return false;
  }

  /** Returns about how many times as fast as the Java twin the host's own code does the phase. */
  default double hostAdvantage() {
    return 1;
  }
}
