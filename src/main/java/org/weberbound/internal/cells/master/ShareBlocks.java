package org.weberbound.internal.cells.master;

import java.util.Arrays;
import org.weberbound.internal.simd.ShareLoops;

/** A program's links laid out for {@link ShareLoops}, in blocks of neighbouring customers. */
final class ShareBlocks {
  private static final int BLOCK = ShareLoops.BLOCK;

  /** The cost of a lane without a link. */
  private static final float NO_LINK = 0x1p50f;

  final ShareLoops loops;

  /** By segment. Its blocks run up to the next segment's first. */
  int[] start = new int[0];

  private final SiteProgram program;

  // Sums over the sampled sweeps, by lane and by site; the second becomes a factor at the end.
  private float[] shareSum = new float[0];
  private double[] weightSum = new double[0];
  private boolean sampled;

  ShareBlocks(SiteProgram program) {
    this.program = program;
    loops = new ShareLoops(program.customers);
  }

  /** Starts with nobody served. */
  void reset(double meanLoad) {
    for (int j = 0; j < program.customers; j++) {
      loops.demand[j] = (float) (program.demand[j] / meanLoad);
      loops.price[j] = 1;
    }
    start = new int[program.segments + 1];
  }

  void forgetSamples() {
    weightSum = new double[program.sites];
    sampled = false;
  }

  /**
   * Adds the next segment, with shares that suit the prices.
   *
   * @param rent the site's μ less the segment's raises, in units of σ
   */
  void add(int segment, double[] prices, double sigma, double rent, float weight) {
    int blocks = start[segment];
    double perSigma = 1 / sigma;
    double perBand = 1 / SweepsParameters.TUNED.startBand();
    for (int p = program.linkStart[segment]; p < program.linkStart[segment + 1]; p++) {
      int j = program.linkCustomer[p];
      int first = j - j % BLOCK;
      if (blocks == start[segment] || loops.firstCustomer[blocks - 1] != first) {
        loops.reserve(++blocks);
        loops.firstCustomer[blocks - 1] = first;
        Arrays.fill(loops.cost, (blocks - 1) * BLOCK, blocks * BLOCK, NO_LINK);
        Arrays.fill(loops.share, (blocks - 1) * BLOCK, blocks * BLOCK, 0);
      }
      int link = (blocks - 1) * BLOCK + j - first;
      double loss = (program.linkCost[p] - prices[j]) * perSigma + rent;
      float share = (float) (weight / 2 - loss * perBand);
      loops.cost[link] = loss < NO_LINK ? (float) loss : NO_LINK;
      loops.share[link] = share > weight ? weight : share > 0 ? share : 0;
      loops.price[j] -= loops.share[link];
    }
    start[segment + 1] = blocks;
  }

  /** Returns what a segment ships, in mean loads. */
  double shipped(int segment) {
    double sum = 0;
    for (int link = start[segment] * BLOCK; link < start[segment + 1] * BLOCK; link++) {
      sum += loops.share[link] * loops.demand[loops.firstCustomer[link / BLOCK] + link % BLOCK];
    }
    return sum;
  }

  /** Takes the present shares into their mean. */
  void sample(double[] weights) {
    int lanes = start[program.segments] * BLOCK;
    if (shareSum.length < lanes) {
      shareSum = new float[loops.share.length];
    } else if (!sampled) {
      Arrays.fill(shareSum, 0, lanes, 0);
    }
    sampled = true;
    for (int lane = 0; lane < lanes; lane++) {
      shareSum[lane] += loops.share[lane];
    }
    Arrays.setAll(weightSum, s -> weightSum[s] + weights[s]);
  }

  /** Scales the mean shares to these weights. */
  void finish(double[] weights) {
    Arrays.setAll(weightSum, s -> weightSum[s] > 0 ? weights[s] / weightSum[s] : 0);
  }

  double[] meanShares(int site) {
    double[] shares = new double[program.firstLink(site + 1) - program.firstLink(site)];
    for (int g = program.segmentStart[site]; sampled && g < program.segmentStart[site + 1]; g++) {
      int block = start[g];
      for (int p = program.linkStart[g]; p < program.linkStart[g + 1]; p++) {
        int j = program.linkCustomer[p];
        block += j - loops.firstCustomer[block] >= BLOCK ? 1 : 0;
        shares[p - program.firstLink(site)] = weightSum[site] * shareSum[block * BLOCK + j % BLOCK];
      }
    }
    return shares;
  }
}
