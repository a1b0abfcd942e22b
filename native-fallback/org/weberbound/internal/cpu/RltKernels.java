package org.weberbound.internal.cpu;

import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.KernelJob;

/** Runs RLT jobs. The search keeps every thread supplied with jobs, so none is split. */
final class RltKernels {
  private RltKernels() {}

  static void run(KernelJob job, Workers workers, boolean vectors) {
    RltState state = new RltState(job.resident(), job.input());
    RltArcs arcs = vectors ? RltVectorArcs.of(state) : new RltScalarArcs(state);
    RltAscent ascent = new RltAscent(state, arcs);
    for (int node = 0; node < job.groups(); node++) {
      ascent.run(node, job.output());
    }
  }
}
