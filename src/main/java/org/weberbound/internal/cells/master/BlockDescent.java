package org.weberbound.internal.cells.master;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.descent.SiteStep;
import org.weberbound.internal.descent.SweepState;
import org.weberbound.internal.descent.SweepTerms;

/**
 * Sweeps on the host. Each site in turn sees what those before it did, in as many lanes as there
 * are threads.
 */
final class BlockDescent implements Sweeper {
  private static final int SWEEPS_BETWEEN_STOP_CHECKS = 4;

  private final SweepState state;
  private final Workers workers;
  private final List<List<Lane>> phases;

  BlockDescent(SiteProgram program, SweepState state, Workers workers) {
    this.state = state;
    this.workers = workers;
    phases =
        new SweepSchedule(program, state, workers.threads())
            .phases.stream().map(this::lanesOf).toList();
  }

  private List<Lane> lanesOf(int[][] phase) {
    double[] sharers = new double[state.master.rows];
    for (int[] lane : phase) {
      BitSet rows = new BitSet();
      for (int site : lane) {
        for (int row : state.master.siteRows[site]) {
          rows.set(row);
        }
      }
      rows.stream().forEach(row -> sharers[row]++);
    }
    return Arrays.stream(phase).map(lane -> new Lane(lane, sharers, phase.length == 1)).toList();
  }

  @Override
  public long work() {
    return phases.stream().flatMap(List::stream).mapToLong(lane -> lane.step.work()).sum();
  }

  @Override
  public void sweep(int done, int last, float[] shareSums, BooleanSupplier stop) {
    Arrays.fill(state.weightSum, 0);
    for (int sweep = done + 1;
        sweep <= last && (sweep % SWEEPS_BETWEEN_STOP_CHECKS != 0 || !stop.getAsBoolean());
        sweep++) {
      SweepTerms terms = SweepTerms.of(sweep, last, shareSums.length > 0);
      for (List<Lane> lanes : phases) {
        runPhase(lanes, sweep, terms.sampled() ? shareSums : null);
      }
      state.endSweep(terms);
    }
  }

  private void runPhase(List<Lane> lanes, int sweep, float @Nullable [] shareSums) {
    workers.forEach(lanes.size(), lane -> lanes.get(lane).sweep(sweep, shareSums));
    double[] shortfall = state.shortfall;
    for (int row = 0; lanes.size() > 1 && row < shortfall.length; row++) {
      double change = 0;
      for (Lane lane : lanes) {
        change += lane.step.seen[row] - shortfall[row];
      }
      shortfall[row] += change / Math.max(1, lanes.get(0).sharers[row]);
    }
  }

  /** Some sites of a phase, which one thread visits. */
  private final class Lane {
    private final int[] order;
    private final SplittableRandom random = new SplittableRandom(state.master.blocks());
    private final SiteStep step;

    /** By row: the lanes of the phase that are in it. */
    private final double[] sharers;

    Lane(int[] order, double[] sharers, boolean alone) {
      this.order = order;
      this.sharers = sharers;
      double[] seen = alone ? state.shortfall : new double[sharers.length];
      step = new SiteStep(state, sharers, seen, seen);
    }

    /**
     * Visits the sites, and with {@code shareSums} samples each while its shares are in the cache.
     */
    void sweep(int number, float @Nullable [] shareSums) {
      System.arraycopy(state.shortfall, 0, step.seen, 0, sharers.length);
      step.startSweep();
      for (int k = order.length - 1; k >= 0; k--) {
        // A fixed order can make block descent cycle.
        int drawn = (int) (((random.nextLong() >>> 32) * (k + 1)) >>> 32);
        int site = order[drawn];
        order[drawn] = order[k];
        order[k] = site;
        step.visit(site, number, 1);
        if (shareSums != null) {
          state.sample(site, shareSums);
        }
      }
    }
  }
}
