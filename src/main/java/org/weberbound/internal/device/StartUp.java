package org.weberbound.internal.device;

import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.Workload;

/** Judges, without touching any driver, whether work is long enough to repay a device's start. */
final class StartUp {
  /** An allowance for loading a driver, making a context, loading a kernel and testing it. */
  private static final double SECONDS = 1.5;

  /** The first start on a machine also compiles and measures, and must not use up a time limit. */
  private static final double LEAST_TIME_LIMIT = 10;

  /** An allowance for what a job costs the host when a device runs it: two thread switches. */
  private static final double HAND_OVER_SECONDS = 50e-6;

  /** With fewer customers, a cell job ends on the host before a launch would return. */
  private static final int LEAST_CELL_CUSTOMERS = 500;

  private static final double CELL_SECONDS_PER_LINK = 2e-4;
  private static final double RLT_LINKS_IN_A_SECOND = 35;
  private static final double RLT_LINKS_PER_DOUBLING = 2.5;

  private StartUp() {}

  /** Judges one solve from its size alone, so that the same problem always gets the same engine. */
  static boolean isRepaidBy(Workload workload, int threads) {
    return workload.seconds() >= LEAST_TIME_LIMIT && kernelSeconds(workload) / threads > SECONDS;
  }

  /** Judges a batch by its past: one that has taken as long as a start will likely do so again. */
  static boolean isRepaidAfter(long jobs, double seconds, int threads) {
    return seconds / threads > SECONDS && seconds > jobs * HAND_OVER_SECONDS;
  }

  /** Returns the order of magnitude of one core's time in kernels that a device could take over. */
  private static double kernelSeconds(Workload workload) {
    double links = (double) workload.facilities() * workload.customers();
    if (workload.kernel() == Kernel.RLT) {
      return Math.pow(2, (links - RLT_LINKS_IN_A_SECOND) / RLT_LINKS_PER_DOUBLING);
    }
    return workload.customers() < LEAST_CELL_CUSTOMERS ? 0 : links * CELL_SECONDS_PER_LINK;
  }
}
