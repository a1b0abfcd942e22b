package org.weberbound.internal.cpu;

import static org.weberbound.internal.kernel.cells.CellJob.TILE;

import org.weberbound.internal.kernel.cells.CellJob;

/**
 * The search where a unit has a cost h at the site, or a load has a minimum. The tries are of ν = μ
 * + h, as {@link CellJob} explains. g has a kink at h, often its maximum, so no step passes over
 * it.
 */
final class SiteCostSearch extends ScalarMuSearch {
  /** Covers the rounding of a negative μ times the minimum load, and of the final sum. */
  private static final float CREDIT_MARGIN = 1 - 0x1p-22f;

  private final float[] site = new float[SIZE];

  /** What is only rounding in the last try. The two parts of g may cancel, and that does not. */
  private final float[] noise = new float[SIZE];

  private float minLoad;

  @Override
  float start(float[] input, int tile) {
    int fields = tile + CellJob.TILE_HEADER;
    int siteField = Float.floatToRawIntBits(input[CellJob.INPUT_SITE_FIELD]);
    System.arraycopy(input, fields + siteField * TILE, site, 0, SIZE);
    minLoad = input[tile + CellJob.TILE_MIN_LOAD];
    float least = INFINITY;
    for (int at = 0; at < SIZE; at++) {
      float hint = input[fields + CellJob.FIELD_MU * TILE + at % TILE];
      boolean allowed = hint > 0 ? capacity > 0 : minLoad > 0;
      mu[at] = Math.max(bottom, site[at] + (allowed ? hint : 0));
      least = mu[at] < least ? mu[at] : least;
    }
    return least;
  }

  @Override
  void record(int corner) {
    for (int at = corner * TILE; at < (corner + 1) * TILE; at++) {
      float own = CellJob.lifted(mu[at] - site[at]);
      boolean full = own > 0 || (own == 0 && load[at] > capacity);
      float limit = full ? capacity : own < 0 || load[at] < minLoad ? minLoad : load[at];
      float charge = own * limit * (full ? RENT_MARGIN : CREDIT_MARGIN);
      float value = gain[at] * GAIN_MARGIN - charge;
      noise[at] = (NOISE - 1) * (Math.abs(charge) - gain[at]);
      if (best[at] < value) {
        best[at] = value;
        bestMu[at] = mu[at] - site[at];
      }
      file(at, value, load[at] - limit);
    }
  }

  @Override
  void plan(int corner, boolean secant) {
    for (int cell = 0; cell < TILE; cell++) {
      int at = corner * TILE + cell;
      float ceiling = INFINITY;
      if (highSlope[at] == 0) {
        stepUp(at);
      } else if (highSlope[at] == FLAT) {
        ceiling = highValue[at];
      } else {
        ceiling = lowSlope[at] == 0 ? stepDown(at) : narrow(at, secant);
      }
      float sufficient = ceiling - noise[at] - tolerance;
      enough[cell] = sufficient < enough[cell] ? sufficient : enough[cell];
    }
  }

  private void stepUp(int at) {
    boolean below = lowMu[at] < site[at];
    float excess = lowSlope[at] / (lowSlope[at] + (below ? minLoad : capacity));
    float next = lowMu[at] + stride * (excess + LEAST_STEP);
    mu[at] = below && next > site[at] ? site[at] : next;
  }

  /** Returns a value that the maximum does not exceed. */
  private float stepDown(int at) {
    boolean above = highMu[at] > site[at];
    float next = highMu[at] + stride * (highSlope[at] / (above ? capacity : minLoad) - LEAST_STEP);
    mu[at] = Math.max(floor, above && next < site[at] ? site[at] : next);
    if (minLoad > 0) {
      return highMu[at] > bottom ? INFINITY : highValue[at];
    }
    return highValue[at] - highSlope[at] * (highMu[at] - site[at]);
  }
}
