package org.weberbound.internal.cpu;

import static org.weberbound.internal.kernel.sites.SiteJob.BLOCK;
import static org.weberbound.internal.kernel.sites.SiteJob.ENTRY;
import static org.weberbound.internal.kernel.sites.SiteJob.intAt;

import org.weberbound.internal.kernel.sites.SiteJob;

/** One site of a job, as in {@code kernels/sites/site.h}: its data, and its distances. */
final class SiteView {
  static final int AXES = 3;
  private static final float HALF_DIAGONAL = 0.7071f;

  final float[] resident;
  final float[] common;
  final float[] input;
  final int metric;
  final float power;
  final int blocks;
  final int balls;

  /** Also the index of the capacity, which is handled as one more cut. */
  final int cuts;

  /** What is added to the site's coarse place: its low part, and the moves so far. */
  final float[] fine = new float[AXES];

  private int header;
  private int costRow;
  private int credits;
  final float[] coarse = new float[AXES];
  private final int ballData;
  private final int firstEntry;
  private final int starts;

  SiteView(SiteJob job) {
    resident = job.resident();
    common = job.common();
    input = job.input();
    metric = intAt(resident, SiteJob.RESIDENT_METRIC);
    power = resident[SiteJob.RESIDENT_POWER];
    blocks = intAt(resident, SiteJob.RESIDENT_BLOCKS);
    balls = intAt(resident, SiteJob.RESIDENT_BALLS);
    cuts = intAt(common, SiteJob.COMMON_CUTS);
    ballData = intAt(resident, SiteJob.RESIDENT_BALL_DATA);
    firstEntry = intAt(common, SiteJob.COMMON_ENTRIES);
    starts = intAt(common, SiteJob.COMMON_STARTS);
  }

  void select(int site) {
    header = SiteJob.INPUT_HEADER + site * SiteJob.SITE_FIELDS;
    costRow = integer(SiteJob.SITE_COST_ROW);
    credits =
        intAt(common, SiteJob.COMMON_CREDITS)
            + integer(SiteJob.SITE_GROUP) * cuts * SiteJob.CREDIT_FIELDS;
    System.arraycopy(input, header + SiteJob.SITE_PLACE, coarse, 0, AXES);
    System.arraycopy(input, header + SiteJob.SITE_FINE, fine, 0, AXES);
  }

  float field(int field) {
    return input[header + field];
  }

  int integer(int field) {
    return intAt(input, header + field);
  }

  /** Returns where a block starts in a resident array. */
  int array(int array, int block) {
    return SiteJob.RESIDENT_HEADER + (array * blocks + block) * BLOCK;
  }

  int costs(int block) {
    return array(SiteJob.ARRAY_COSTS + costRow, block);
  }

  /** Returns where a block's entries start in the common data, and so where the last one's end. */
  int entries(int block) {
    return firstEntry + ENTRY * intAt(common, starts + block);
  }

  float segmentLength(int cut, int segment) {
    if (cut == cuts) {
      return segment == 0 ? field(SiteJob.SITE_CAPACITY) : 0;
    }
    // All demand is at most 1.
    return segment < SiteJob.SEGMENTS - 1
        ? common[credit(cut) + SiteJob.CREDIT_LENGTHS + segment]
        : 2;
  }

  float segmentSlope(int cut, int segment) {
    return cut < cuts && segment < SiteJob.SEGMENTS - 1 ? common[credit(cut) + segment] : 0;
  }

  private int credit(int cut) {
    return credits + cut * SiteJob.CREDIT_FIELDS;
  }

  /** Returns a cost that no link into a ball is below. */
  float leastCost(int ball) {
    int at = ballData + ball;
    float dx = resident[at] - coarse[0] - fine[0];
    float dy = resident[at + balls] - coarse[1] - fine[1];
    float dz = resident[at + 2 * balls] - coarse[2] - fine[2];
    float gap =
        (float) Math.sqrt(dx * dx + dy * dy + dz * dz) - resident[at + SiteJob.BALL_RADIUS * balls];
    float factor = metric == SiteJob.METRIC_LP && power > 2 ? HALF_DIAGONAL : 1;
    return gap > 0
        ? resident[at + (SiteJob.BALL_COSTS + costRow) * balls]
            * gap
            * (metric == SiteJob.METRIC_SQUARED ? gap : factor)
        : 0;
  }

  /** Writes how far a block's customers lie from the site along an axis. */
  void offsets(int block, int axis, float[] to, int first) {
    int places = array(SiteJob.ARRAY_PLACE + axis, block);
    int fines = array(SiteJob.ARRAY_FINE + axis, block);
    float rough = coarse[axis];
    float own = fine[axis];
    for (int k = 0; k < BLOCK; k++) {
      to[first + k] = (resident[places + k] - rough) + (resident[fines + k] - own);
    }
  }

  /** Writes the lengths of the offsets in [from, to) from a place near the site. */
  void lengths(float[][] offsets, float[] place, float[] lengths, int from, int to) {
    float[] xs = offsets[0];
    float[] ys = offsets[1];
    float[] zs = offsets[2];
    float x = place[0];
    float y = place[1];
    float z = place[2];
    if (metric == SiteJob.METRIC_MANHATTAN || metric == SiteJob.METRIC_LP) {
      for (int k = from; k < to; k++) {
        lengths[k] =
            metric == SiteJob.METRIC_LP
                ? lpNorm(xs[k] - x, ys[k] - y, power)
                : Math.abs(xs[k] - x) + Math.abs(ys[k] - y);
      }
      return;
    }
    // Loops of their own, which the compiler turns into vector code.
    for (int k = from; k < to; k++) {
      lengths[k] =
          (xs[k] - x) * (xs[k] - x) + (ys[k] - y) * (ys[k] - y) + (zs[k] - z) * (zs[k] - z);
    }
    for (int k = from; metric != SiteJob.METRIC_SQUARED && k < to; k++) {
      lengths[k] = (float) Math.sqrt(lengths[k]);
    }
    for (int k = from; metric == SiteJob.METRIC_SPHERE && k < to; k++) {
      lengths[k] = 2 * FloatSeries.arcsine(lengths[k] < 2 ? lengths[k] / 2 : 1);
    }
  }

  static float lpNorm(float dx, float dy, float power) {
    float large = Math.max(Math.abs(dx), Math.abs(dy));
    float small = Math.min(Math.abs(dx), Math.abs(dy));
    return small > 0
        ? large * FloatSeries.power(1 + FloatSeries.power(small / large, power), 1 / power)
        : large;
  }
}
