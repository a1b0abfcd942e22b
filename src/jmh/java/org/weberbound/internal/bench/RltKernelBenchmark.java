package org.weberbound.internal.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.kernel.rlt.RltSamples;

/** The RLT kernel on one core. An operation is three rounds of ascent on a node of 5 facilities. */
public class RltKernelBenchmark extends KernelBenchmark {
  private static final int NODES = 32;

  @Param({"10", "20"})
  public int customers;

  private KernelJob job;

  @Setup
  public void makeJob() {
    job = RltSamples.job(5, customers, NODES, 3);
  }

  @Benchmark
  @OperationsPerInvocation(NODES)
  public float[] nodes() {
    return run(job);
  }
}
