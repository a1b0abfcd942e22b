package org.weberbound.internal.engine;

/**
 * Work for one kernel, as flat arrays whose layout only the method and its kernel know. A device
 * may therefore put jobs of many nodes and instances into one launch.
 */
public interface KernelJob {
  float[] NO_DATA = {};

  Kernel kernel();

  /** Returns the instance's data: the same unchanging array for every job of that instance. */
  float[] resident();

  /**
   * Returns unchanging data that a run of jobs has in common, such as a round's prices. Like the
   * resident data, the same array is sent to a device only once.
   */
  default float[] common() {
    return NO_DATA;
  }

  /** Returns the job's own data, which the kernel does not change. */
  float[] input();

  /**
   * Returns the array that the kernel fills. Each work-group writes the whole of its equal share,
   * so that a long job can be cut between launches. No value may be NaN.
   */
  float[] output();

  /** Returns how many work-groups the job takes, whatever their size. */
  int groups();

  /** Returns the floats of global scratch memory that each work-group needs. */
  int scratchPerGroup();

  /**
   * Returns how many times the work-groups are launched, back to back. A job of several steps is
   * never cut: its groups share their scratch memory, which lasts from step to step, and write
   * their output in the last step only.
   */
  default int steps() {
    return 1;
  }

  /** Returns roughly how many float operations a step takes at most, for sizing launches. */
  double operations();
}
