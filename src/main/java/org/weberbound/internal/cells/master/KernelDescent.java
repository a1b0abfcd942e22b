package org.weberbound.internal.cells.master;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.weberbound.internal.descent.ScaledMaster;
import org.weberbound.internal.descent.SweepState;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.geometry.HilbertOrder;
import org.weberbound.internal.kernel.master.MasterJob;
import org.weberbound.internal.kernel.master.Turns;
import org.weberbound.internal.simd.ShareLoops;

/**
 * Sweeps in the master kernel. Only the shares' sums come back, so later sweeps go on from their
 * means.
 */
final class KernelDescent implements Sweeper {
  /** What a sweep costs for each block of links, as on the host. */
  private static final int WORK_PER_BLOCK = 2;

  private final SweepState state;
  private final Engine engine;
  private final Turns turns;
  private long work;

  KernelDescent(SiteProgram program, SweepState state, Engine engine) {
    this.state = state;
    this.engine = engine;
    turns = Turns.of(state, HilbertOrder.of(program.siteX, program.siteY));
  }

  @Override
  public void sweep(int done, int last, float[] shareSums, BooleanSupplier stop) {
    if (stop.getAsBoolean()) {
      return;
    }
    if (done > 0) {
      state.tally();
    }
    Arrays.fill(state.weightSum, 0);
    MasterJob job = new MasterJob(state, turns, done, last, shareSums.length > 0);
    engine.run(job);
    job.read(state, shareSums);
    ScaledMaster master = state.master;
    float[] share = state.loops.share;
    for (int s = 0; s < master.sites && job.wantsShares; s++) {
      float scale = (float) (state.weightSum[s] > 0 ? state.weight[s] / state.weightSum[s] : 0);
      for (int link = master.firstBlock(s) * ShareLoops.BLOCK;
          link < master.firstBlock(s + 1) * ShareLoops.BLOCK;
          link++) {
        share[link] = scale * shareSums[link];
      }
    }
    work += (long) WORK_PER_BLOCK * master.blocks() * (last - done);
  }

  @Override
  public long work() {
    return work;
  }
}
