package org.weberbound.internal.cpu;

import java.util.Arrays;
import java.util.List;
import org.weberbound.internal.descent.SiteStep;
import org.weberbound.internal.descent.SweepState;
import org.weberbound.internal.descent.SweepTerms;
import org.weberbound.internal.kernel.master.MasterJob;
import org.weberbound.internal.kernel.master.Turns;

/**
 * The master kernel in Java: the host's own steps, taken in the kernel's turns. It serves tests and
 * a device that fails, as the host's sweeps are faster.
 */
final class MasterKernel {
  private MasterKernel() {}

  static void run(MasterJob job) {
    SweepState state = job.start();
    Turns turns = job.turns;
    float[] shareSums = new float[job.wantsShares ? job.lanes() : 0];
    double[] moved = new double[job.master.rows];
    List<SiteStep> steps =
        Arrays.stream(turns.sharers())
            .map(sharers -> new SiteStep(state, sharers, state.shortfall, moved))
            .toList();
    for (int sweep = job.done + 1; sweep <= job.last; sweep++) {
      SweepTerms terms = SweepTerms.of(sweep, job.last, job.wantsShares);
      for (int turn : turns.orderIn(sweep)) {
        System.arraycopy(state.loops.price, 0, state.loops.quoted, 0, state.loops.price.length);
        steps.get(turn).startSweep();
        for (int site : turns.sites()[turn]) {
          steps.get(turn).visit(site, sweep, turns.pace()[site]);
          if (terms.sampled()) {
            state.sample(site, shareSums);
          }
        }
        for (int row = 0; row < moved.length; row++) {
          state.shortfall[row] += moved[row] / turns.sharers()[turn][row];
          moved[row] = 0;
        }
      }
      state.endSweep(terms);
    }
    job.finish(state, shareSums);
  }
}
