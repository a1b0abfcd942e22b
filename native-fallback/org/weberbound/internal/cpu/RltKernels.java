package org.weberbound.internal.cpu;

import java.util.function.Function;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.kernel.rlt.RltLayout;
import org.weberbound.internal.kernel.rlt.RltSamples;
import org.weberbound.internal.simd.Rehearsal;

/** Runs RLT jobs. The search keeps every thread supplied with jobs, so none is split. */
final class RltKernels {
  /** Roughly what a step of the scalar form takes for an arc and a factor. */
  private static final int NANOS_PER_PRODUCT = 10;

  private static final Rehearsal REHEARSAL = new Rehearsal(RltKernels::exercise);

  private RltKernels() {}

  static void run(KernelJob job, Workers workers, boolean vectors) {
    runWith(job, vectors ? RltKernels::fastest : ScalarRltArcs::new);
  }

  static void runWith(KernelJob job, Function<RltState, RltArcs> form) {
    RltState state = new RltState(job.resident(), job.input());
    RltAscent ascent = new RltAscent(state, form.apply(state));
    for (int node = 0; node < job.groups(); node++) {
      ascent.run(node, job.output());
    }
  }

  /** Chooses at every step, since one job may outlast the rehearsal. */
  private static RltArcs fastest(RltState state) {
    RltArcs vector = VectorRltArcs.of(state);
    RltArcs scalar = new ScalarRltArcs(state);
    long nanos = (long) NANOS_PER_PRODUCT * state.layout.arcs * state.layout.factors;
    return () -> (REHEARSAL.isReady(nanos) ? vector : scalar).step();
  }

  /** One round on one full tile. */
  private static Rehearsal.Exercise exercise() {
    KernelJob job = RltSamples.job(2, RltLayout.TILE / 2, 1, 1);
    return vectors -> runWith(job, vectors ? VectorRltArcs::of : ScalarRltArcs::new);
  }
}
