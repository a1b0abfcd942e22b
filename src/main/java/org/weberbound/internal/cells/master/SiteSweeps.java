package org.weberbound.internal.cells.master;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.descent.LinkVisits;
import org.weberbound.internal.descent.ScaledMaster;
import org.weberbound.internal.descent.SweepState;
import org.weberbound.internal.descent.SweepsParameters;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.interior.Variables;
import org.weberbound.internal.kernel.master.TurnParameters;

/**
 * Improves the prices of a {@link SiteProgram} by the method of multipliers, with one sweep of
 * block descent over the sites between updates. A sweep costs a few cycles per sixteen links, so
 * three digits come far sooner than from {@link InteriorPoint}; more digits come slowly. The answer
 * is an average over the later sweeps.
 */
final class SiteSweeps implements MasterSolver {
  private static final SweepsParameters TUNED = SweepsParameters.TUNED;

  /** An answer may pass the trust region by this factor, where that region held it back. */
  private static final double OVERRUN = 1.5;

  private final SiteProgram program;
  private final Form form;
  private final ShareBlocks blocks;
  private @Nullable Run run;
  private long work;

  /**
   * How the sites are visited.
   *
   * @param stretch how many of its sweeps do what one on the host does; each moves prices less
   * @param penalty the share of the host's σ that suits it
   */
  record Form(Function<SweepState, Sweeper> sweeper, double stretch, double penalty) {
    static Form onHost(SiteProgram program, Workers workers) {
      return new Form(state -> new BlockDescent(program, state, workers), 1, 1);
    }

    static Form inKernel(SiteProgram program, Engine engine) {
      return new Form(
          state -> new KernelDescent(program, state, engine),
          TurnParameters.TUNED.stretch(),
          TurnParameters.TUNED.penalty());
    }
  }

  SiteSweeps(SiteProgram program, Form form, Workers workers) {
    this.program = program;
    this.form = form;
    blocks = new ShareBlocks(program, workers);
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public boolean carriesOver() {
    return true;
  }

  @Override
  public StepControl judge(StepControl.Outcome outcome) {
    return StepControl.ofTrustRegion(outcome);
  }

  @Override
  public Solution solve(Variables start, Request request) {
    run = new Run(start, request);
    double stretch = form.stretch * (program.hinges > 0 ? TUNED.withHinges() : 1);
    return run.sweepUpTo(
        (int) (stretch * (request.trial() ? TUNED.trialSweeps() : TUNED.sweeps())));
  }

  /** Doubles the sweeps made. */
  @Override
  public Optional<Solution> refine() {
    return run == null || 2 * run.sweeps > form.stretch * TUNED.maxSweeps()
        ? Optional.empty()
        : Optional.of(run.sweepUpTo(2 * run.sweeps));
  }

  @Override
  public double[] shares(int site) {
    return blocks.meanShares(Objects.requireNonNull(run).state, site);
  }

  private final class Run {
    private final Variables start;
    private final Request request;
    private final double sigma;
    private final SweepState state;
    private final ScaledMaster master;
    private final Sweeper sweeper;
    private int sweeps;

    Run(Variables start, Request request) {
      this.start = start;
      this.request = request;
      double unitCost = request.tolerances().unitCost();
      double reach = request.stabilisation().reach() * unitCost;
      sigma =
          form.penalty
              * TUNED.penalty()
              * Math.min(reach, TUNED.widest() * unitCost)
              * request.stabilisation().relaxation();
      double radius = TUNED.trust() * reach / sigma;
      state = blocks.layOut(start, sigma, sigma / unitCost, radius);
      master = state.master;
      for (int j = 0; j < program.customers; j++) {
        master.trust[j] = (float) (radius * request.priceScale()[j]);
      }
      sweeper = form.sweeper.apply(state);
      work += 5L * program.links;
    }

    Solution sweepUpTo(int last) {
      work +=
          (10L + (last - sweeps) / 4) * program.customers
              + 5L * (last - sweeps) * program.sites
              - sweeper.work();
      sweeper.sweep(
          sweeps, last, request.trial() ? new float[0] : blocks.emptySums(state), request.stop());
      work += sweeper.work();
      LinkVisits.add(last - sweeps, program.links);
      sweeps = last;
      return answer();
    }

    private Solution answer() {
      Variables point =
          Variables.zeros(program.customers, program.sites, program.hinges, program.rows());
      double meanLoad = program.meanLoad();
      double infeasibility = heldBack() * meanLoad;
      for (int j = 0; j < program.customers; j++) {
        double trust = master.trust[j];
        double beyond = Math.max(0, Math.abs(state.meanPrice[j]) - trust);
        infeasibility += program.demand[j] * request.priceScale()[j] * beyond;
        point.price()[j] =
            start.price()[j]
                + sigma * Math.max(-OVERRUN * trust, Math.min(OVERRUN * trust, state.meanPrice[j]));
      }
      System.arraycopy(state.meanWeight, 0, point.weight(), 0, program.sites);
      Arrays.setAll(point.mu(), s -> sigma * state.meanMu[s]);
      Arrays.setAll(point.row(), row -> sigma * meanLoad * state.meanRow[row]);
      return new Solution(point, infeasibility, TUNED.lookAhead() * lateGain());
    }

    /**
     * Returns by how many facilities the cuts fall short because their prices could rise no more.
     */
    private double heldBack() {
      double sum = 0;
      for (int row = program.firstCutRow; row < master.rows; row++) {
        sum += Math.max(0, state.meanRow[row] - master.ceiling[row]) / master.penalty[row];
      }
      return sum;
    }

    /**
     * Returns about what the second half of the sweeps gained. Prices move by their slope, so that
     * goes with the square of their way. In a long, shallow valley nothing else shows that they
     * have not arrived. The product of two stretches of the way, unlike a square, leaves out the
     * noise.
     */
    private double lateGain() {
      double product = 0;
      for (int row = 0; row < master.rows; row++) {
        product +=
            (state.laterRow[row] - state.earlierRow[row])
                * (state.meanRow[row] - state.laterRow[row])
                / master.penalty[row];
      }
      product *= program.meanLoad();
      for (int j = 0; j < program.customers; j++) {
        product +=
            program.demand[j]
                * (state.laterPrice[j] - state.earlierPrice[j])
                * (state.meanPrice[j] - state.laterPrice[j]);
      }
      return 8 * sigma * Math.max(0, product) / Math.max(1, sweeps);
    }
  }
}
