package org.weberbound.internal.cells.master;

import java.util.Arrays;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.descent.ScaledMaster;
import org.weberbound.internal.descent.SweepState;
import org.weberbound.internal.descent.SweepsParameters;
import org.weberbound.internal.interior.Variables;
import org.weberbound.internal.simd.ShareLoops;

/**
 * Lays a program out for sweeps, with its links in blocks of neighbouring customers, and reads
 * their shares back.
 */
final class ShareBlocks {
  private static final SweepsParameters TUNED = SweepsParameters.TUNED;
  private static final int BLOCK = ShareLoops.BLOCK;

  /** The cost of a lane without a link. */
  private static final float NO_LINK = 0x1p50f;

  private final SiteProgram program;
  private final Workers workers;
  private final ShareLoops loops;

  /** By lane, over the sampled sweeps. */
  private float[] shareSums = new float[0];

  ShareBlocks(SiteProgram program, Workers workers) {
    this.program = program;
    this.workers = workers;
    loops = new ShareLoops(program.customers);
  }

  /**
   * Returns the program at its start, with shares that suit the prices. Its trust is left to the
   * caller.
   *
   * @param perUnitCost σ as a share of the typical cost of a unit
   * @param radius how far a typical price may move, in units of σ
   */
  SweepState layOut(Variables start, double sigma, double perUnitCost, double radius) {
    ScaledMaster master =
        new ScaledMaster(program.sites, program.segments, program.hinges, program.rows(), loops);
    master.perUnitCost = perUnitCost;
    SweepState state = new SweepState(master, loops);
    double meanLoad = program.meanLoad();
    for (int j = 0; j < program.customers; j++) {
      loops.demand[j] = (float) (program.demand[j] / meanLoad);
    }
    scaleRows(state, start, sigma, radius);
    scaleSites(state, start, sigma);
    int perPiece = program.sitesPerPiece();
    workers.forEach(program.sites, perPiece, site -> countBlocks(master, site));
    for (int g = 0; g < program.segments; g++) {
      master.blockStart[g + 1] += master.blockStart[g];
    }
    loops.reserve(master.blocks());
    workers.forEach(program.sites, perPiece, site -> fillBlocks(state, site, start.price(), sigma));
    state.tally();
    return state;
  }

  private void scaleRows(SweepState state, Variables start, double sigma, double radius) {
    ScaledMaster master = state.master;
    double meanLoad = program.meanLoad();
    master.equalities = program.equalities;
    for (int row = 0; row < master.rows; row++) {
      boolean cut = row >= program.firstCutRow;
      state.rowMultiplier[row] = start.row()[row] / sigma / meanLoad;
      master.target[row] = program.rowTarget[row];
      master.penalty[row] =
          cut
              ? TUNED.cutPenalty() * program.remainder[row - program.firstCutRow] / meanLoad
              : TUNED.rulePenalty();
      master.ceiling[row] =
          cut ? state.rowMultiplier[row] + TUNED.cutTrust() * radius : Double.POSITIVE_INFINITY;
    }
    int[][] under = program.segmentsByHinge();
    for (int e = 0; e < master.hinges; e++) {
      state.raise[e] = start.raise()[e] / sigma;
      master.hingeRow[e] = program.hingeRow[e];
      master.threshold[e] = program.threshold[e] / meanLoad;
      master.slope[e] = program.slope[e] * meanLoad;
      master.segmentsUnder[e] = under[e];
    }
  }

  private void scaleSites(SweepState state, Variables start, double sigma) {
    ScaledMaster master = state.master;
    double meanLoad = program.meanLoad();
    System.arraycopy(program.segmentStart, 0, master.segmentStart, 0, master.sites + 1);
    System.arraycopy(program.hingeStart, 0, master.hingeStart, 0, master.sites + 1);
    System.arraycopy(program.segmentHinges, 0, master.segmentHinges, 0, master.segments);
    for (int s = 0; s < master.sites; s++) {
      state.weight[s] = start.weight()[s];
      state.mu[s] = start.mu()[s] / sigma;
      master.capacity[s] = program.isLimited(s) ? program.capacity[s] / meanLoad : 0;
      master.load[s] = program.load[s] / meanLoad;
      master.fixedCost[s] = program.fixedCost[s] / sigma / meanLoad;
      master.siteRows[s] = program.siteRows[s];
      master.siteCoefficients[s] = program.siteCoefficients[s];
      int group = program.siteRows[s][0];
      master.penalty[group] =
          TUNED.groupPenalty()
              * master.load[s]
              / Math.max(TUNED.groupPenalty(), master.target[group]);
    }
  }

  /** Leaves each segment's count where the next one's start will be. */
  private void countBlocks(ScaledMaster master, int site) {
    for (int g = program.segmentStart[site]; g < program.segmentStart[site + 1]; g++) {
      int blocks = 0;
      for (int p = program.linkStart[g], last = -1; p < program.linkStart[g + 1]; p++) {
        int run = program.linkCustomer[p] / BLOCK;
        blocks += run == last ? 0 : 1;
        last = run;
      }
      master.blockStart[g + 1] = blocks;
    }
  }

  private void fillBlocks(SweepState state, int site, double[] prices, double sigma) {
    ScaledMaster master = state.master;
    Arrays.fill(
        loops.cost, master.firstBlock(site) * BLOCK, master.firstBlock(site + 1) * BLOCK, NO_LINK);
    Arrays.fill(
        loops.share, master.firstBlock(site) * BLOCK, master.firstBlock(site + 1) * BLOCK, 0);
    float weight = (float) state.weight[site];
    double perSigma = 1 / sigma;
    double perBand = 1 / TUNED.startBand();
    for (int g = program.segmentStart[site]; g < program.segmentStart[site + 1]; g++) {
      double rent = state.mu[site] - master.sumOverHinges(site, g, state.raise);
      master.startRent[g] = rent;
      int block = master.blockStart[g] - 1;
      for (int p = program.linkStart[g], last = -1; p < program.linkStart[g + 1]; p++) {
        int j = program.linkCustomer[p];
        block += j / BLOCK == last ? 0 : 1;
        last = j / BLOCK;
        loops.firstCustomer[block] = last * BLOCK;
        double loss = (program.linkCost[p] - prices[j]) * perSigma + rent;
        float share = (float) (weight / 2 - loss * perBand);
        loops.cost[block * BLOCK + j % BLOCK] = loss < NO_LINK ? (float) loss : NO_LINK;
        loops.share[block * BLOCK + j % BLOCK] = share > weight ? weight : share > 0 ? share : 0;
      }
    }
  }

  /** Returns zeros for the sums of a state's shares. */
  float[] emptySums(SweepState state) {
    int lanes = state.master.blocks() * BLOCK;
    if (shareSums.length < Math.max(1, lanes)) {
      shareSums = new float[loops.share.length + 1];
    } else {
      Arrays.fill(shareSums, 0, lanes, 0);
    }
    return shareSums;
  }

  /** Returns the mean share on each of a site's links, scaled to its mean weight. */
  double[] meanShares(SweepState state, int site) {
    double[] shares = new double[program.firstLink(site + 1) - program.firstLink(site)];
    double weightSum = state.weightSum[site];
    for (int g = program.segmentStart[site];
        weightSum > 0 && g < program.segmentStart[site + 1];
        g++) {
      int block = state.master.blockStart[g];
      for (int p = program.linkStart[g]; p < program.linkStart[g + 1]; p++) {
        int j = program.linkCustomer[p];
        block += j - loops.firstCustomer[block] >= BLOCK ? 1 : 0;
        shares[p - program.firstLink(site)] =
            state.meanWeight[site] / weightSum * shareSums[block * BLOCK + j % BLOCK];
      }
    }
    return shares;
  }
}
