package org.weberbound.internal.cpu;

import static org.weberbound.internal.cpu.MovingSites.SUMS;
import static org.weberbound.internal.cpu.MovingSites.SUM_COST;
import static org.weberbound.internal.cpu.MovingSites.SUM_LOAD;
import static org.weberbound.internal.cpu.MovingSites.SUM_PULL;
import static org.weberbound.internal.cpu.MovingSites.SUM_WEIGHT;
import static org.weberbound.internal.cpu.MovingSites.SUM_YIELD;
import static org.weberbound.internal.cpu.MovingSites.TINY;
import static org.weberbound.internal.kernel.assignment.AssignmentData.BLOCK;
import static org.weberbound.internal.kernel.assignment.AssignmentData.BOX_MOST_RATE;
import static org.weberbound.internal.kernel.assignment.AssignmentData.DEMAND;
import static org.weberbound.internal.kernel.assignment.AssignmentData.LP;
import static org.weberbound.internal.kernel.assignment.AssignmentData.MANHATTAN;
import static org.weberbound.internal.kernel.assignment.AssignmentData.RATE;
import static org.weberbound.internal.kernel.assignment.AssignmentData.SPHERE;
import static org.weberbound.internal.kernel.assignment.AssignmentData.SQUARED;

import java.util.Arrays;
import org.weberbound.internal.kernel.assignment.AssignmentData;
import org.weberbound.internal.kernel.assignment.AssignmentJob;

/**
 * A run of blocks in one start, with sums of its own, so that the outcome does not depend on which
 * thread takes it.
 */
final class AssignmentLane {

  /** An offer is expected to rise in a pass by no more than this share of its site's mean cost. */
  private static final float RISE = 0.2f;

  /**
   * A distance counts as longer by this share of the band, which rounds off the kink at a customer.
   */
  private static final float ROUNDING = 0.3f;

  final float[] sums;

  private final AssignmentJob job;
  private final AssignmentData data;
  private final MovingSites sites;
  private final int start;
  private final int firstBlock;

  /** By block of this lane: no best offer is expected to be higher. */
  private final float[] limit;

  private final int[] sharing = new int[BLOCK];

  AssignmentLane(AssignmentJob job, int start, MovingSites sites, int firstBlock, int endBlock) {
    this.job = job;
    this.start = start;
    this.sites = sites;
    this.firstBlock = firstBlock;
    data = job.data;
    sums = new float[sites.count * SUMS];
    limit = new float[endBlock - firstBlock];
  }

  void pass(BestOffers offers, boolean last) {
    Arrays.fill(sums, 0);
    for (int k = 0; k < limit.length; k++) {
      int block = firstBlock + k;
      float dearest = offers.find(block, limit[k]);
      limit[k] =
          dearest
              + RISE
                  * sites.spread[(int) offers.best[0]]
                  * data.resident[data.box(block) + BOX_MOST_RATE];
      addUp(offers, block);
      if (last) {
        System.arraycopy(offers.best, 0, job.output(), job.ownerOut(start, block * BLOCK), BLOCK);
        System.arraycopy(
            offers.bestOffer, 0, job.output(), job.offerOut(start, block * BLOCK), BLOCK);
      }
    }
  }

  private void addUp(BestOffers offers, int block) {
    float[] resident = data.resident;
    int first = data.column(0) + block * BLOCK;
    int stride = data.stride;
    int shared = 0;
    for (int k = 0; k < BLOCK; k++) {
      int best = (int) offers.best[k];
      add(best, first + k, resident[first + k + DEMAND * stride], offers.bestDistance[k]);
      sharing[shared] = k;
      shared +=
          Float.floatToRawIntBits(
                  offers.secondOffer[k]
                      - offers.bestOffer[k]
                      - sites.band[best] * resident[first + k + RATE * stride])
              >>> 31;
    }
    for (int s = 0; s < shared; s++) {
      share(offers, sharing[s], first + sharing[s]);
    }
  }

  /**
   * Hands the runner-up its part of a customer: half at equal offers, and nothing at the band's
   * edge.
   */
  private void share(BestOffers offers, int k, int at) {
    int best = (int) offers.best[k];
    int second = (int) offers.second[k];
    float rate = data.resident[at + RATE * data.stride];
    float band = Math.min(sites.band[best], sites.band[second]) * rate;
    float margin = offers.secondOffer[k] - offers.bestOffer[k];
    if (margin < band) {
      float yield = 0.5f * data.resident[at + DEMAND * data.stride] / (band + TINY);
      float amount = yield * (band - margin);
      add(best, at, -amount, offers.bestDistance[k]);
      add(second, at, amount, Math.max(0, offers.secondOffer[k] - sites.price[second]) / rate);
      sums[best * SUMS + SUM_YIELD] += yield;
      sums[second * SUMS + SUM_YIELD] += yield;
    }
  }

  private void add(int i, int at, float amount, float distance) {
    float weight = amount * data.resident[at + RATE * data.stride];
    float dx = data.resident[at] - sites.x[i];
    float dy = data.resident[at + data.stride] - sites.y[i];
    float rounding = ROUNDING * sites.band[i] + TINY;
    float pull = data.metric == SQUARED ? weight : weight / (distance + rounding);
    int to = i * SUMS;
    sums[to + SUM_LOAD] += amount;
    sums[to + SUM_WEIGHT] += weight;
    sums[to + SUM_COST] += weight * distance;
    if (data.metric == MANHATTAN || data.metric == LP) {
      sums[to] += weight * sites.metric.slope(dx, distance, rounding);
      sums[to + 1] += weight * sites.metric.slope(dy, distance, rounding);
      sums[to + SUM_PULL] += pull * Math.max(1.5f, data.metric == LP ? data.power - 1 : 0);
      return;
    }
    sums[to + SUM_PULL] += pull;
    if (data.metric == SPHERE) {
      // The angle over its sine, to the fourth order.
      float square = distance * distance;
      pull *= 1 + square * (1 / 6f + square * (7 / 360f));
      sums[to + 2] += pull * (data.resident[at + 2 * data.stride] - sites.z[i]);
    }
    sums[to] += pull * dx;
    sums[to + 1] += pull * dy;
  }
}
