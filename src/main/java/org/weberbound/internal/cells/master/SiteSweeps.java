package org.weberbound.internal.cells.master;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.concurrent.Workers;

/**
 * Improves the prices of a {@link SiteProgram} by the method of multipliers, with one sweep of
 * block descent over the sites between updates. A sweep costs a few cycles per sixteen links, so
 * three digits come far sooner than from {@link InteriorPoint}; more digits come slowly.
 *
 * <p>Prices are held in floats as offsets from the starting ones, in units of the penalty σ, and
 * amounts in units of the mean load. The answer is an average over the later sweeps.
 */
final class SiteSweeps implements MasterSolver {
  private static final SweepsParameters TUNED = SweepsParameters.TUNED;

  /** Sweeps that only settle the shares, before prices move. */
  private static final int SETTLING_SWEEPS = 2;

  /** An answer may pass the trust region by this factor, where that region held it back. */
  private static final double OVERRUN = 1.5;

  /** The shares are averaged over so many of the later sweeps. */
  private static final int SHARE_SAMPLES = 12;

  private final SiteProgram program;
  private final Workers workers;
  private final ShareBlocks blocks;
  private final float[] multiplier;
  private final float[] meanPrice;
  private final float[] trust;
  private final float[] velocity;
  private @Nullable Run run;
  private long work;

  SiteSweeps(SiteProgram program, Workers workers) {
    this.workers = workers;
    this.program = program;
    blocks = new ShareBlocks(program);
    multiplier = new float[blocks.loops.price.length];
    meanPrice = new float[multiplier.length];
    trust = new float[multiplier.length];
    velocity = new float[multiplier.length];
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
    return run.sweepUpTo(request.trial() ? TUNED.trialSweeps() : TUNED.sweeps());
  }

  /** Doubles the sweeps made. */
  @Override
  public Optional<Solution> refine() {
    return run == null || 2 * run.sweeps > TUNED.maxSweeps()
        ? Optional.empty()
        : Optional.of(run.sweepUpTo(2 * run.sweeps));
  }

  @Override
  public double[] shares(int site) {
    return blocks.meanShares(site);
  }

  private record Snapshot(float[] price, double[] row) {}

  private final class Run {
    private final Variables start;
    private final Request request;
    private final double sigma;
    private final BlockDescent descent;
    private final Variables mean = Variables.zeros(program);
    private int sweeps;

    // The mean after half and three quarters of the sweeps.
    private Snapshot earlier = new Snapshot(meanPrice, mean.row());
    private Snapshot later = earlier;

    Run(Variables start, Request request) {
      this.start = start;
      this.request = request;
      double unitCost = request.tolerances().unitCost();
      double reach = request.stabilisation().reach() * unitCost;
      sigma =
          TUNED.penalty()
              * Math.min(reach, TUNED.widest() * unitCost)
              * request.stabilisation().relaxation();
      double radius = TUNED.trust() * reach / sigma;
      for (int j = 0; j < program.customers; j++) {
        trust[j] = (float) (radius * request.priceScale()[j]);
      }
      Arrays.fill(multiplier, 0);
      Arrays.fill(velocity, 0);
      Arrays.fill(meanPrice, 0);
      descent = new BlockDescent(program, blocks, start, sigma, sigma / unitCost, radius, workers);
      work += 5L * program.links;
    }

    Solution sweepUpTo(int last) {
      int sampled = Math.max(1, (int) (2 * TUNED.averaged() * last / SHARE_SAMPLES));
      work += (10L + (last - sweeps) / 4) * program.customers - descent.work();
      blocks.forgetSamples();
      while (sweeps < last && (++sweeps % 4 != 0 || !request.stop().getAsBoolean())) {
        if (sweeps == last / 2 + 1 || sweeps == 3 * last / 4 + 1) {
          earlier = later;
          later = new Snapshot(meanPrice.clone(), mean.row().clone());
        }
        descent.sweep(sweeps);
        float newness = (float) Math.min(1, 1 / (TUNED.averaged() * sweeps));
        float memory = sweeps > TUNED.momentumFrom() ? (float) TUNED.memory() : 0;
        updateMultipliers(sweeps > SETTLING_SWEEPS ? 1 : 0, newness, memory);
        descent.updateRows(sweeps > SETTLING_SWEEPS ? 1 : 0, newness, memory, mean);
        if (!request.trial()
            && (last - sweeps) % sampled == 0
            && last - sweeps < SHARE_SAMPLES * sampled) {
          blocks.sample(descent.weights());
        }
      }
      work += descent.work();
      blocks.finish(mean.weight());
      return answer();
    }

    private Solution answer() {
      Variables point = Variables.zeros(program);
      double meanLoad = program.meanLoad();
      double infeasibility = descent.heldBack(mean) * meanLoad;
      for (int j = 0; j < program.customers; j++) {
        double beyond = Math.max(0, Math.abs(meanPrice[j]) - trust[j]);
        infeasibility += program.demand[j] * request.priceScale()[j] * beyond;
        point.price()[j] =
            start.price()[j]
                + sigma * Math.max(-OVERRUN * trust[j], Math.min(OVERRUN * trust[j], meanPrice[j]));
      }
      System.arraycopy(mean.weight(), 0, point.weight(), 0, program.sites);
      Arrays.setAll(point.mu(), s -> sigma * mean.mu()[s]);
      Arrays.setAll(point.row(), row -> sigma * meanLoad * mean.row()[row]);
      return new Solution(point, infeasibility, TUNED.lookAhead() * lateGain());
    }

    /**
     * Returns about what the second half of the sweeps gained. Prices move by their slope, so that
     * goes with the square of their way. In a long, shallow valley nothing else shows that they
     * have not arrived. The product of two stretches of the way, unlike a square, leaves out the
     * noise.
     */
    private double lateGain() {
      double product = 0;
      for (int row = 0; row < program.rows(); row++) {
        product +=
            (later.row[row] - earlier.row[row])
                * (mean.row()[row] - later.row[row])
                / descent.penalty(row);
      }
      product *= program.meanLoad();
      for (int j = 0; j < program.customers; j++) {
        product +=
            program.demand[j]
                * (later.price[j] - earlier.price[j])
                * (meanPrice[j] - later.price[j]);
      }
      return 8 * sigma * Math.max(0, product) / Math.max(1, sweeps);
    }
  }

  private void updateMultipliers(float step, float newness, float memory) {
    float momentum = (float) TUNED.momentum();
    float[] price = blocks.loops.price;
    for (int j = 0; j < price.length; j++) {
      meanPrice[j] += newness * (price[j] - meanPrice[j]);
    }
    for (int j = 0; j < price.length; j++) {
      float wanted = multiplier[j] + step * (price[j] - multiplier[j]) + momentum * velocity[j];
      float change = Math.max(-trust[j], Math.min(trust[j], wanted)) - multiplier[j];
      multiplier[j] += change;
      price[j] += change;
      velocity[j] += memory * (change - velocity[j]);
    }
  }
}
