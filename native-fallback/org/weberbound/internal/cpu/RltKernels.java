package org.weberbound.internal.cpu;

import java.util.function.Function;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.simd.WarmUp;

/** Runs RLT jobs. The search keeps every thread supplied with jobs, so none is split. */
final class RltKernels {
  private static final WarmUp WARM_UP = new WarmUp();

  private RltKernels() {}

  static void run(KernelJob job, Workers workers, boolean vectors) {
    runWith(job, vectors ? RltKernels::fastest : RltScalarArcs::new);
  }

  static void runWith(KernelJob job, Function<RltState, RltArcs> form) {
    RltState state = new RltState(job.resident(), job.input());
    RltAscent ascent = new RltAscent(state, form.apply(state));
    for (int node = 0; node < job.groups(); node++) {
      ascent.run(node, job.output());
    }
  }

  /** Returns the vector form, which shares the steps with the scalar one until it is compiled. */
  private static RltArcs fastest(RltState state) {
    RltArcs vector = RltVectorArcs.of(state);
    if (WARM_UP.isWarm()) {
      return vector;
    }
    RltArcs scalar = new RltScalarArcs(state);
    return () -> {
      boolean vectors = WARM_UP.isVectorsTurn();
      long start = System.nanoTime();
      (vectors ? vector : scalar).step();
      long work = (long) state.layout.arcs * state.layout.factors;
      WARM_UP.record(vectors, System.nanoTime() - start, work);
    };
  }
}
