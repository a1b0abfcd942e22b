package org.weberbound.internal.engine;

/**
 * The device programs in {@code kernels/}. A new one also needs its line in {@code Samples.of} and
 * in {@code JavaEngine.run}. It goes last, since the self-test reports in this order.
 */
public enum Kernel {
  CELLS(64),
  RLT(128),
  SITES(128),
  MASTER(128),
  ASSIGNMENT(64),
  INTERIOR(128);

  private final int gpuGroupSize;

  Kernel(int gpuGroupSize) {
    this.gpuGroupSize = gpuGroupSize;
  }

  /** Returns the work-group size that the kernel is designed for on a GPU. */
  public int gpuGroupSize() {
    return gpuGroupSize;
  }
}
