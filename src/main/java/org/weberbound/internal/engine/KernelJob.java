package org.weberbound.internal.engine;

/**
 * Work for one kernel, as flat arrays whose layout only the method and its kernel know. A device
 * may therefore put jobs of many nodes and instances into one launch.
 */
public interface KernelJob {
  Kernel kernel();

  /** Returns the instance's data: the same unchanging array for every job of that instance. */
  float[] resident();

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

  /** Returns roughly how many float operations the job takes at most, for sizing launches. */
  double operations();
}
