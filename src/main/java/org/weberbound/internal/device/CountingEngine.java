package org.weberbound.internal.device;

import org.weberbound.Backend;
import org.weberbound.internal.device.driver.KernelSource;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.LaunchCounters;

/**
 * Counts the Java engine's jobs as the launches that they would be on a GPU.
 *
 * @param java the Java engine
 * @param counters where to count
 */
record CountingEngine(Engine java, LaunchCounters counters) implements Engine {
  @Override
  public void run(KernelJob job) {
    long start = System.nanoTime();
    java.run(job);
    counters.record(
        1,
        job.groups(),
        KernelSource.gpuGroupSize(job.kernel()),
        (long) job.input().length + job.output().length,
        System.nanoTime() - start);
  }

  @Override
  public int appetite() {
    return java.appetite();
  }

  @Override
  public Backend backend() {
    return java.backend();
  }

  @Override
  public String device() {
    return java.device();
  }
}
