package org.weberbound.internal.cpu;

import static org.weberbound.internal.kernel.assignment.AssignmentData.BOX_HIGH;
import static org.weberbound.internal.kernel.assignment.AssignmentData.BOX_LEAST_RATE;
import static org.weberbound.internal.kernel.assignment.AssignmentData.BOX_MOST_RATE;

import java.util.Arrays;
import org.weberbound.internal.kernel.assignment.AssignmentData;

/** The two least offers that each customer of a block has, from the sites that are not culled. */
class BestOffers {
  static final float NO_OFFER = 1e30f;

  final AssignmentData data;
  final MovingSites sites;

  /** No distance is less than this times the straight line, or its square. */
  final float straightness;

  /** By site: no more than its offer, less its band, to anyone in the block. */
  final float[] leastOffer;

  final int[] rivals;

  // By customer of the block. Sites are numbered in floats, which vectors can blend with the
  // offers.
  final float[] best = new float[AssignmentData.BLOCK];
  final float[] bestOffer = new float[AssignmentData.BLOCK];
  final float[] bestDistance = new float[AssignmentData.BLOCK];
  final float[] second = new float[AssignmentData.BLOCK];
  final float[] secondOffer = new float[AssignmentData.BLOCK];

  BestOffers(AssignmentData data, MovingSites sites) {
    this.data = data;
    this.sites = sites;
    straightness = data.metric == AssignmentData.LP && data.power > 2 ? 0.7f : 0.999f;
    leastOffer = new float[sites.x.length];
    rivals = new int[sites.x.length];
  }

  /**
   * Finds a block's offers, and returns the greatest of the best.
   *
   * @param guess at that, by which sites are culled; one that is too low only costs time
   */
  final float find(int block, float guess) {
    bound(data.box(block));
    float dearest = compare(block, cull(guess));
    if (dearest == NO_OFFER) {
      rivals[0] = 0;
      for (int i = 1; i < sites.count; i++) {
        rivals[0] = leastOffer[i] < leastOffer[rivals[0]] ? i : rivals[0];
      }
      dearest = compare(block, 1);
    }
    return dearest > guess ? compare(block, cull(dearest)) : dearest;
  }

  /** Sets the least offers within a box. */
  void bound(int box) {
    float[] resident = data.resident;
    float rate = straightness * resident[box + BOX_LEAST_RATE];
    for (int i = 0; i < sites.count; i++) {
      float dx = outside(sites.x[i], resident[box], resident[box + BOX_HIGH]);
      float dy = outside(sites.y[i], resident[box + 1], resident[box + BOX_HIGH + 1]);
      float dz =
          data.metric == AssignmentData.SPHERE
              ? outside(sites.z[i], resident[box + 2], resident[box + BOX_HIGH + 2])
              : 0;
      float square = dx * dx + dy * dy + dz * dz;
      float nearest = data.metric == AssignmentData.SQUARED ? square : (float) Math.sqrt(square);
      leastOffer[i] =
          nearest * rate + sites.price[i] - sites.band[i] * resident[box + BOX_MOST_RATE];
    }
  }

  private static float outside(float at, float low, float high) {
    float below = at - low;
    float above = at - high;
    return (Math.abs(below) - below + (Math.abs(above) + above)) * 0.5f;
  }

  /** Lists the sites whose least offer is no more than some amount, and returns their number. */
  int cull(float most) {
    return keep(0, sites.count, most, 0);
  }

  final int keep(int from, int to, float most, int kept) {
    int count = kept;
    for (int i = from; i < to; i++) {
      rivals[count] = i;
      // The sign bit, since a branch here is often mispredicted.
      count += 1 - (Float.floatToRawIntBits(most - leastOffer[i]) >>> 31);
    }
    return count;
  }

  /**
   * Compares the first rivals, and returns the greatest of the best offers. Of equal offers the
   * earlier wins.
   */
  float compare(int block, int count) {
    Arrays.fill(bestOffer, NO_OFFER);
    Arrays.fill(secondOffer, NO_OFFER);
    Arrays.fill(best, 0);
    Arrays.fill(second, 0);
    for (int r = 0; r < count; r++) {
      consider(rivals[r], data.column(0) + block * AssignmentData.BLOCK);
    }
    float dearest = 0;
    for (float offer : bestOffer) {
      dearest = offer > dearest ? offer : dearest;
    }
    return dearest;
  }

  private void consider(int i, int first) {
    float[] resident = data.resident;
    int stride = data.stride;
    for (int k = 0; k < AssignmentData.BLOCK; k++) {
      int at = first + k;
      float distance =
          sites.metric.length(
              resident[at] - sites.x[i],
              resident[at + stride] - sites.y[i],
              resident[at + 2 * stride] - sites.z[i]);
      float offer = distance * resident[at + AssignmentData.RATE * stride] + sites.price[i];
      if (offer < bestOffer[k]) {
        secondOffer[k] = bestOffer[k];
        second[k] = best[k];
        bestOffer[k] = offer;
        best[k] = i;
        bestDistance[k] = distance;
      } else if (offer < secondOffer[k]) {
        secondOffer[k] = offer;
        second[k] = i;
      }
    }
  }
}
