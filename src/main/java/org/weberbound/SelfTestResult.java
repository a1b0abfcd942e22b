package org.weberbound;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How one kernel fared in a device's {@linkplain ComputeDevice#selfTest() self-test}. Immutable.
 */
public final class SelfTestResult {
  private final String kernel;
  private final @Nullable String failure;
  private final int workGroupSize;
  private final double speedInJavaThreads;

  SelfTestResult(
      String kernel, @Nullable String failure, int workGroupSize, double speedInJavaThreads) {
    this.kernel = kernel;
    this.failure = failure;
    this.workGroupSize = workGroupSize;
    this.speedInJavaThreads = speedInJavaThreads;
  }

  /** Returns the kernel's name, such as "cells". */
  public String kernel() {
    return kernel;
  }

  /** Returns whether the device gave the answers of the Java reference. */
  public boolean isPassed() {
    return failure == null;
  }

  /** Returns what went wrong, unless the test passed. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** Returns the work-items per work-group that the kernel ran with, or 0 after a failure. */
  public int workGroupSize() {
    return workGroupSize;
  }

  /** Returns how many threads of the Java engine the device is worth, or 0 after a failure. */
  public double speedInJavaThreads() {
    return speedInJavaThreads;
  }

  @Override
  public String toString() {
    return "SelfTestResult[" + kernel + ": " + failure().orElse("passed") + "]";
  }
}
