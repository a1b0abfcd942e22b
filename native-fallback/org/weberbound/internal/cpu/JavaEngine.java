package org.weberbound.internal.cpu;

import org.weberbound.Backend;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.kernel.interior.InteriorJob;
import org.weberbound.internal.kernel.master.MasterJob;
import org.weberbound.internal.simd.Lanes;
import org.weberbound.internal.simd.VectorSupport;

/** Runs each job on the thread that brings it, helped by any idle ones. */
public final class JavaEngine implements Engine {
  private final Workers workers;
  private final boolean vectors;

  /** A kernel in Java, which runs all steps of a job. */
  private interface Twin {
    void run(KernelJob job, Workers workers, boolean vectors);
  }

  private JavaEngine(Workers workers, boolean vectors) {
    this.workers = workers;
    this.vectors = vectors;
  }

  /** Returns the vector engine if this JVM can run it, else the scalar one. */
  public static JavaEngine fastest(Workers workers) {
    return new JavaEngine(workers, VectorSupport.isAvailable());
  }

  /** Returns the scalar engine, which is also the reference for the others. */
  public static JavaEngine scalar(Workers workers) {
    return new JavaEngine(workers, false);
  }

  @Override
  public void run(KernelJob job) {
    Twin twin =
        switch (job.kernel()) {
          case CELLS -> CellKernels::run;
          case SITES -> SiteKernels::run;
          case RLT -> RltKernels::run;
          case ASSIGNMENT -> AssignmentKernels::run;
          case MASTER -> (sweeps, threads, form) -> MasterKernel.run((MasterJob) sweeps);
          case INTERIOR -> (master, threads, form) -> InteriorKernel.run((InteriorJob) master);
        };
    twin.run(job, workers, vectors);
  }

  @Override
  public int appetite() {
    return 0;
  }

  @Override
  public Backend backend() {
    return Backend.JAVA;
  }

  @Override
  public String device() {
    int threads = workers.threads();
    return (vectors ? Lanes.COUNT * Float.SIZE + "-bit vectors" : "scalar")
        + ", "
        + threads
        + (threads == 1 ? " thread" : " threads");
  }
}
