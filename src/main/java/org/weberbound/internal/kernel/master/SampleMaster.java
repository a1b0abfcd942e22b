package org.weberbound.internal.kernel.master;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.weberbound.internal.descent.ScaledMaster;
import org.weberbound.internal.descent.SweepState;
import org.weberbound.internal.simd.ShareLoops;

/**
 * A made-up master: customers along a line, and sites that reach a window of them, with cuts over
 * stretches of the line.
 */
final class SampleMaster {
  private static final int BLOCK = ShareLoops.BLOCK;

  /** The segments of a site that has hinges. The last has no links. */
  private static final int SEGMENTS = 4;

  private static final int HINGES = 2;

  /** A group's row, a rule's and two cuts'. */
  private static final int ROWS = 4;

  private final SplittableRandom random;
  private final int runs;
  private final int window;
  private final ScaledMaster master;
  private final SweepState state;

  /**
   * Every other site has hinges.
   *
   * @param window how many blocks of customers a site reaches; no more than there are
   */
  SampleMaster(int customers, int sites, int window, long seed) {
    this.window = window;
    random = new SplittableRandom(seed);
    ShareLoops loops = new ShareLoops(customers);
    runs = loops.price.length / BLOCK;
    loops.reserve(sites * window);
    int hinged = sites / 2;
    master = new ScaledMaster(sites, sites + hinged * (SEGMENTS - 1), hinged * HINGES, ROWS, loops);
    master.equalities = 1;
    master.perUnitCost = 0.1;
    state = new SweepState(master, loops);
    for (int j = 0; j < customers; j++) {
      loops.demand[j] = (float) random.nextDouble(1, 3) / (window * BLOCK);
      master.trust[j] = (float) random.nextDouble(0.05, 2);
    }
    double facilities = 2.0 * runs / window;
    for (int s = 0; s < sites; s++) {
      addSite(s, customers, facilities);
    }
    for (int row = 0; row < ROWS; row++) {
      master.target[row] = facilities * (row == 0 ? 1 : row == 1 ? -0.3 : 0.4);
      master.penalty[row] = 1 / (1 + facilities);
      master.ceiling[row] = row == ROWS - 1 ? 0.3 : Double.POSITIVE_INFINITY;
      state.rowMultiplier[row] = row == 0 ? -0.5 : 0.2;
    }
    state.tally();
  }

  MasterJob job(int done, int last, boolean wantsShares) {
    return new MasterJob(
        state,
        Turns.of(state, IntStream.range(0, master.sites).toArray()),
        done,
        last,
        wantsShares);
  }

  private void addSite(int site, int customers, double facilities) {
    boolean hinged = site % 2 == 1;
    state.weight[site] = site % 3 == 2 ? 0 : random.nextDouble(3) * facilities / master.sites;
    master.capacity[site] = site % 5 == 4 ? 0 : 1;
    state.mu[site] = master.capacity[site] * random.nextDouble(0.5);
    master.load[site] = 1;
    master.fixedCost[site] = random.nextDouble(0.5, 1.2);
    master.siteRows[site] = hinged ? new int[] {0, 2, 3} : new int[] {0, 1};
    master.siteCoefficients[site] = hinged ? new double[] {1, 1, 1} : new double[] {1, -1};
    int first = master.segmentStart[site];
    master.segmentStart[site + 1] = first + (hinged ? SEGMENTS : 1);
    master.hingeStart[site + 1] = master.hingeStart[site] + (hinged ? HINGES : 0);
    for (int g = first; g < master.segmentStart[site + 1]; g++) {
      master.segmentHinges[g] = (g - first + 1) % SEGMENTS * (hinged ? 1L : 0L);
      master.blockStart[g + 1] =
          site * window
              + (hinged ? Math.min(window, (g - first + 1) * window / (SEGMENTS - 1)) : window);
      master.startRent[g] = state.mu[site];
    }
    for (int e = master.hingeStart[site], bit = 0; e < master.hingeStart[site + 1]; e++, bit++) {
      master.hingeRow[e] = 2 + bit;
      master.threshold[e] = random.nextDouble(0.3, 0.9);
      master.slope[e] = 1 / master.threshold[e];
      master.segmentsUnder[e] = new int[] {first + bit, first + 2};
      state.raise[e] = random.nextDouble(0.3);
    }
    addLinks(site, customers);
  }

  /** The half of the window nearest to the site gains. */
  private void addLinks(int site, int customers) {
    ShareLoops loops = master.links;
    int firstRun = site * (runs - window + 1) / master.sites;
    for (int k = 0; k < window * BLOCK; k++) {
      int link = site * window * BLOCK + k;
      loops.firstCustomer[link / BLOCK] = (firstRun + k / BLOCK) * BLOCK;
      double loss = 4 * Math.abs(k / (window * BLOCK / 2.0) - 1) - 2 + random.nextDouble(-0.2, 0.2);
      loops.cost[link] = firstRun * BLOCK + k < customers ? (float) loss : Float.MAX_VALUE / 4;
      loops.share[link] = loops.cost[link] < 0 ? (float) state.weight[site] : 0;
    }
  }
}
