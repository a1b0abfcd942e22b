package org.weberbound.internal.device;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.ForwardingEngine;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.LaunchListener;
import org.weberbound.internal.engine.LaunchListener.FinishedLaunch;

/** The Java engine, with the time that its jobs took: a batch's reason to start a device. */
final class TimedEngine implements ForwardingEngine {
  private final Engine java;
  private final LaunchListener listener;
  private final LongAdder jobs = new LongAdder();
  private final LongAdder nanos = new LongAdder();

  TimedEngine(Engine java, LaunchListener listener) {
    this.java = java;
    this.listener = listener;
  }

  long jobs() {
    return jobs.sum();
  }

  /** Returns the sum over the jobs, which may have overlapped. */
  double seconds() {
    return nanos.sum() / 1e9;
  }

  @Override
  public void run(KernelJob job) {
    listener.startsOnThisThread();
    long start = System.nanoTime();
    java.run(job);
    long took = System.nanoTime() - start;
    jobs.increment();
    nanos.add(took);
    long floats = (long) job.input().length + job.output().length;
    listener.finished(
        new FinishedLaunch(List.of(job), job.groups(), job.kernel().gpuGroupSize(), floats, took));
  }

  @Override
  public Engine engine() {
    return java;
  }
}
