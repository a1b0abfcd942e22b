package org.weberbound.internal.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.weberbound.Distance;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.cells.SampleCells;

/** The cell kernel on one core. An operation is one (cell, customer) pair. */
public class CellKernelBenchmark extends KernelBenchmark {
  private static final int CUSTOMERS = 1_024;
  private static final int TILES = 24;

  @Param({"euclidean", "great-circle"})
  public String distance;

  private CellJob job;

  @Setup
  public void makeJob() {
    job = SampleCells.job(Distance.parse(distance), CUSTOMERS, TILES, 0);
  }

  @Benchmark
  @OperationsPerInvocation(TILES * CellJob.TILE * CUSTOMERS)
  public float[] pairs() {
    return run(job);
  }
}
