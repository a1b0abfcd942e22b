package org.weberbound.internal.cpu;

import static org.weberbound.internal.kernel.sites.SiteJob.BLOCK;
import static org.weberbound.internal.kernel.sites.SiteJob.ENTRY;
import static org.weberbound.internal.kernel.sites.SiteJob.putInt;

import java.util.Arrays;
import org.weberbound.internal.kernel.sites.SiteJob;
import org.weberbound.internal.lp.Breakpoints;

/**
 * The site kernel for one thread: values a job's sites in turn, as {@code kernels/sites.cl} does.
 */
final class SiteSearch {
  private static final float DEPTH_GROWTH = 4;

  private final SiteJob job;
  private final SiteView site;
  private final SiteSlots slots;
  private final SiteAmounts amounts;
  private final SiteSimplex simplex;
  private final SiteDescent descent;

  /** What the output starts with. */
  private final double[] sums = new double[SiteJob.OUTPUT_MU];

  SiteSearch(SiteJob job) {
    this.job = job;
    site = new SiteView(job);
    slots = new SiteSlots(site, job.room());
    amounts = new SiteAmounts(site, slots);
    Breakpoints selection = new Breakpoints();
    simplex = new SiteSimplex(site, slots, amounts, selection);
    descent = new SiteDescent(site, selection);
  }

  void run(int index) {
    site.select(index);
    loadGuess();
    int moves = 0;
    int status = findMultipliers();
    while (status == SiteJob.STATUS_SOLVED
        && sumAndMove(moves < site.integer(SiteJob.SITE_MOVES))) {
      moves++;
      status = findMultipliers();
    }
    float[] output = job.output();
    int at = index * job.outputSize();
    Arrays.fill(output, at, at + job.outputSize(), 0);
    if (status == SiteJob.STATUS_SOLVED) {
      status = write(output, at) ? status : SiteJob.STATUS_NO_ROOM;
    }
    putInt(output, at + SiteJob.OUTPUT_STATUS, status);
    putInt(output, at + SiteJob.OUTPUT_MOVES, moves);
  }

  private void loadGuess() {
    for (int cut = 0; cut < site.cuts; cut++) {
      slots.raise[cut] = site.segmentSlope(cut, 0);
    }
    slots.raise[site.cuts] = -site.field(SiteJob.SITE_MU);
    for (int k = 0; k < site.integer(SiteJob.SITE_RAISE_COUNT); k++) {
      int pair = site.integer(SiteJob.SITE_RAISES) + ENTRY * k;
      slots.raise[SiteJob.intAt(site.input, pair)] = site.input[pair + 1];
    }
  }

  /** Solves the knapsack on the nearest blocks, and on more until they were enough. */
  private int findMultipliers() {
    float guess = slots.mu();
    float depth = site.field(SiteJob.SITE_DEPTH);
    for (int scan = 0; scan < SiteJob.MAX_SCANS; scan++) {
      if (!slots.list(Math.max(guess, slots.mu()) - depth)) {
        return SiteJob.STATUS_NO_ROOM;
      }
      slots.fill();
      boolean solved = simplex.solve();
      if (!slots.listsEnough()) {
        depth *= DEPTH_GROWTH;
      } else if (solved) {
        return SiteJob.STATUS_SOLVED;
      }
    }
    return SiteJob.STATUS_UNSOLVED;
  }

  /** Sums the shipments, and returns whether the site then moved. */
  private boolean sumAndMove(boolean mayMove) {
    Arrays.fill(sums, 0);
    descent.clear(mayMove ? slots.end() : 0);
    for (int b = 0; b < slots.listed; b++) {
      for (int bits = amounts.full[b]; bits != 0; bits &= bits - 1) {
        int slot = SiteSlots.FIRST + b * BLOCK + Integer.numberOfTrailingZeros(bits);
        ship(slot, slots.upper[slot], mayMove);
      }
    }
    for (int row = 0; row < simplex.rows; row++) {
      if (shipsPart(row)) {
        ship(
            simplex.basic[row],
            (float) Math.min(simplex.level[row], slots.upper[simplex.basic[row]]),
            mayMove);
      }
    }
    return mayMove
        && sums[SiteJob.OUTPUT_WEIGHT] > 0
        && descent.descend(sums[SiteJob.OUTPUT_WEIGHT]);
  }

  private boolean shipsPart(int row) {
    return simplex.basic[row] >= SiteSlots.FIRST && simplex.level[row] > 0;
  }

  private void ship(int slot, float amount, boolean mayMove) {
    int block = slots.list[(slot - SiteSlots.FIRST) / BLOCK];
    float weight = amount * site.resident[site.costs(block) + slot % BLOCK];
    sums[SiteJob.OUTPUT_GAINS] -= amount * slots.reduced[slot];
    sums[SiteJob.OUTPUT_LOAD] += amount;
    sums[SiteJob.OUTPUT_COST] += weight * slots.distance[slot];
    sums[SiteJob.OUTPUT_DISTANCE] += amount * slots.distance[slot];
    sums[SiteJob.OUTPUT_WEIGHT] += weight;
    sums[SiteJob.OUTPUT_TURNOVER] +=
        amount * Math.abs(site.common[SiteJob.COMMON_HEADER + block * BLOCK + slot % BLOCK]);
    if (mayMove) {
      descent.add(slots.offsets, slot, weight);
    }
  }

  /** Returns false if the raises lack room. */
  private boolean write(float[] output, int at) {
    int raises = 0;
    for (int cut = 0; cut < site.cuts; cut++) {
      if (slots.raise[cut] < site.segmentSlope(cut, 0)) {
        if (raises == job.raiseRoom()) {
          return false;
        }
        int pair = at + SiteJob.OUTPUT_HEADER + ENTRY * raises++;
        putInt(output, pair, cut);
        output[pair + 1] = slots.raise[cut];
      }
    }
    for (int field = 0; field < sums.length; field++) {
      output[at + field] = (float) sums[field];
    }
    output[at + SiteJob.OUTPUT_MU] = slots.mu();
    System.arraycopy(site.fine, 0, output, at + SiteJob.OUTPUT_FINE, SiteView.AXES);
    putInt(output, at + SiteJob.OUTPUT_RAISES, raises);
    putInt(output, at + SiteJob.OUTPUT_BLOCKS, slots.listed);
    if (job.wantsLinks()) {
      writeLinks(output, at + SiteJob.OUTPUT_HEADER + ENTRY * job.raiseRoom());
    }
    return true;
  }

  private void writeLinks(float[] output, int first) {
    for (int row = 0; row < simplex.rows; row++) {
      if (shipsPart(row)) {
        amounts.full[(simplex.basic[row] - SiteSlots.FIRST) / BLOCK] |=
            1 << simplex.basic[row] % BLOCK;
      }
    }
    for (int b = 0; b < slots.listed; b++) {
      SiteJob.putEntry(output, first + ENTRY * b, slots.list[b], amounts.full[b]);
    }
  }
}
