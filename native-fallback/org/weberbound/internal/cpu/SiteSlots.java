package org.weberbound.internal.cpu;

import static org.weberbound.internal.kernel.sites.SiteJob.BLOCK;
import static org.weberbound.internal.kernel.sites.SiteJob.DISTRICT;
import static org.weberbound.internal.kernel.sites.SiteJob.ENTRY;
import static org.weberbound.internal.kernel.sites.SiteJob.intAt;

import java.util.Arrays;
import org.weberbound.internal.kernel.sites.SiteJob;

/**
 * The blocks of customers that may gain at a site, as in {@code kernels/sites/near.h}. Each of
 * their customers has a slot, behind those of the rows' segments.
 */
final class SiteSlots {
  static final int FIRST = SiteJob.ROWS * SiteJob.SEGMENTS;
  private static final float[] HERE = new float[SiteView.AXES];

  /** By cut, and last minus μ. */
  final float[] raise;

  /** The listed blocks, ascending. */
  final int[] list;

  int listed;

  // By slot.
  float[] reduced = {};
  float[] upper = {};
  float[] distance = {};
  final float[][] offsets = {{}, {}, {}};

  private final SiteView site;
  private final int[] candidates;

  SiteSlots(SiteView site, int room) {
    this.site = site;
    raise = new float[site.cuts + 1];
    list = new int[room];
    candidates = new int[room + 1];
  }

  int end() {
    return FIRST + listed * BLOCK;
  }

  float mu() {
    return -raise[site.cuts];
  }

  /** Lists the blocks that may gain at this μ, and returns false if they lack room. */
  boolean list(float mu) {
    int count = find(mu);
    listed = Math.min(count, list.length);
    System.arraycopy(candidates, 0, list, 0, listed);
    return count == listed;
  }

  /** Returns whether every block that may gain at the present multipliers is listed. */
  boolean listsEnough() {
    int count = find(Math.max(0, mu()));
    for (int k = 0; k < count; k++) {
      if (Arrays.binarySearch(list, 0, listed, candidates[k]) < 0) {
        return false;
      }
    }
    return true;
  }

  private int find(float mu) {
    int ceilings = intAt(site.common, SiteJob.COMMON_CEILINGS);
    int dearest = intAt(site.common, SiteJob.COMMON_DEAREST);
    float rent = Math.max(mu, 0);
    int count = 0;
    for (int first = 0; first < site.blocks; first += DISTRICT) {
      int district = site.blocks + first / DISTRICT;
      int end =
          site.leastCost(district) < site.common[ceilings + district] - rent
              ? Math.min(site.blocks, first + DISTRICT)
              : first;
      for (int block = first; block < end && count < candidates.length; block++) {
        float least = site.leastCost(block);
        if (least < site.common[ceilings + block] - rent
            && least < site.common[dearest + block] + raiseOf(block) - mu) {
          candidates[count++] = block;
        }
      }
    }
    return count;
  }

  private float raiseOf(int block) {
    float sum = 0;
    for (int at = site.entries(block), end = site.entries(block + 1); at < end; at += ENTRY) {
      sum += raise[SiteJob.entryIndex(site.common, at)];
    }
    return sum;
  }

  /** Computes the listed customers' reduced costs. A forbidden link has no room. */
  void fill() {
    reserve();
    for (int axis = 0; axis < (site.metric == SiteJob.METRIC_SPHERE ? 3 : 2); axis++) {
      for (int b = 0; b < listed; b++) {
        site.offsets(list[b], axis, offsets[axis], FIRST + b * BLOCK);
      }
    }
    site.lengths(offsets, HERE, distance, FIRST, end());
    for (int b = 0; b < listed; b++) {
      fillBlock(list[b], FIRST + b * BLOCK);
    }
  }

  private void fillBlock(int block, int first) {
    float[] resident = site.resident;
    float[] common = site.common;
    int from = site.entries(block);
    int to = site.entries(block + 1);
    float rent = mu();
    for (int at = from; at < to; at += ENTRY) {
      rent -= SiteJob.entryBits(common, at) == -1 ? raise[SiteJob.entryIndex(common, at)] : 0;
    }
    int costs = site.costs(block);
    int demands = site.array(SiteJob.ARRAY_DEMAND, block);
    int prices = SiteJob.COMMON_HEADER + block * BLOCK;
    for (int k = 0; k < BLOCK; k++) {
      reduced[first + k] = resident[costs + k] * distance[first + k] - common[prices + k] + rent;
      upper[first + k] = resident[costs + k] >= 0 ? resident[demands + k] : 0;
    }
    for (int at = from; at < to; at += ENTRY) {
      int members = SiteJob.entryBits(common, at);
      float own = raise[SiteJob.entryIndex(common, at)];
      for (int bits = members == -1 || own == 0 ? 0 : members; bits != 0; bits &= bits - 1) {
        reduced[first + Integer.numberOfTrailingZeros(bits)] -= own;
      }
    }
  }

  private void reserve() {
    if (reduced.length < end()) {
      int size = Math.min(2 * end(), FIRST + list.length * BLOCK);
      reduced = new float[size];
      upper = new float[size];
      distance = new float[size];
      Arrays.setAll(offsets, axis -> new float[size]);
    }
  }
}
