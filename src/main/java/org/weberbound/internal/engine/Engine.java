package org.weberbound.internal.engine;

import org.weberbound.Backend;

/** Runs kernels. Thread-safe. */
public interface Engine {
  /**
   * Fills the job's output and returns when it is complete. The output depends on the job alone,
   * not on which other jobs share its launch.
   */
  void run(KernelJob job);

  /**
   * Returns whether a method should do a phase in this kernel rather than in the host's own code.
   * The answer is constant for a solve. The first call may have to build and test the kernel.
   */
  default boolean offloads(Kernel kernel) {
    return false;
  }

  /**
   * Returns whether this is one of a batch of solves. The host then has others to work on while a
   * job waits for its launch, so even a small job is worth offloading. The answer is constant for a
   * solve.
   */
  default boolean sharesLaunches() {
    return false;
  }

  /**
   * Returns how many work-groups it takes to keep the engine busy, or 0 if jobs run on the thread
   * that brings them. Methods size their batches from this, so it is constant for an engine.
   */
  int appetite();

  Backend backend();

  /** Returns the name of the device or devices, for people. */
  String device();
}
