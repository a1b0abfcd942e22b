package org.weberbound.internal.cpu;

import org.weberbound.internal.interior.InteriorPoint;
import org.weberbound.internal.kernel.interior.InteriorJob;

/**
 * The interior kernel in Java: the host's own interior point, whose doubles stand for the kernel's
 * pairs of floats.
 */
final class InteriorKernel {
  private InteriorKernel() {}

  static void run(InteriorJob job) {
    InteriorPoint solver = new InteriorPoint(job.program);
    job.finish(solver, solver.solve(job.start, job.ends, () -> false));
  }
}
