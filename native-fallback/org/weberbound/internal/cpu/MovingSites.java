package org.weberbound.internal.cpu;

import static org.weberbound.internal.kernel.assignment.AssignmentJob.CAPACITY;
import static org.weberbound.internal.kernel.assignment.AssignmentJob.COOLING;
import static org.weberbound.internal.kernel.assignment.AssignmentJob.FIRST_HEAT;
import static org.weberbound.internal.kernel.assignment.AssignmentJob.LOAD;
import static org.weberbound.internal.kernel.assignment.AssignmentJob.MOBILITY;
import static org.weberbound.internal.kernel.assignment.AssignmentJob.PRICE;
import static org.weberbound.internal.kernel.assignment.AssignmentJob.SPREAD;

import java.util.Arrays;
import org.weberbound.internal.kernel.assignment.AssignmentData;
import org.weberbound.internal.kernel.assignment.AssignmentJob;

/** One start's sites and prices, and their step after a pass, as in kernels/assignment/sites.h. */
final class MovingSites {
  // A site's sums over its customers, after the three of its downhill direction: the curvature of
  // its cost; its load, and how fast that falls as its price rises; its load times rates, and its
  // cost.
  static final int SUM_PULL = 3;
  static final int SUM_LOAD = 4;
  static final int SUM_YIELD = 5;
  static final int SUM_WEIGHT = 6;
  static final int SUM_COST = 7;
  static final int SUMS = 8;

  static final float TINY = 1e-12f;

  // Shares of Weiszfeld's step and of Newton's, and of the last step while the next goes the same
  // way.
  private static final float SITE_STEP = 1.6f;
  private static final float PRICE_STEP = 0.7f;
  private static final float MOMENTUM = 0.8f;

  // Sites that outrun the prices circle for ever. So their pace is at most TAPER times the share of
  // the passes
  // left, and is cut by CAUTION times the share by which the load misses the capacity.
  private static final float TAPER = 2.5f;
  private static final float CAUTION = 5;

  // A price's span is its site's mean cost plus PRICE_GROWTH of itself, so that a long way is soon
  // gone. Over a span
  // the load is taken to yield at least LEAST_YIELD capacities. A step is at most LONGEST_STEP
  // spans.
  private static final float PRICE_GROWTH = 0.1f;
  private static final float LEAST_YIELD = 0.5f;
  private static final float LONGEST_STEP = 0.5f;

  // A price's steps grow while they go one way, and shrink when they turn.
  private static final float GAIN_UP = 1.2f;
  private static final float GAIN_DOWN = 0.7f;
  private static final float LEAST_GAIN = 0.05f;
  private static final float MOST_GAIN = 4;

  /** What a pass leaves of the price of a site without customers. */
  private static final float IDLE_PRICE = 0.8f;

  private static final float MOST_PRICE = 1e6f;

  /** The columns are filled up to whole vectors of any width. */
  private static final int PADDING = 16;

  final FloatMetric metric;
  final int count;
  final float[] x;
  final float[] y;
  final float[] z;
  final float[] price;
  final float[] spread;

  /** The heat times the spread. */
  final float[] band;

  private final AssignmentJob job;
  private final int start;
  private final float[] gain;

  /** By site: of x, y, z and the price. */
  private final float[] velocity;

  private float heat;

  MovingSites(AssignmentJob job, int start) {
    this.job = job;
    this.start = start;
    metric = new FloatMetric(job.data);
    count = job.sites;
    x = field(0);
    y = field(1);
    z = field(2);
    price = field(PRICE);
    spread = new float[count];
    band = new float[x.length];
    gain = new float[count];
    Arrays.fill(gain, 1);
    velocity = new float[4 * count];
    heat = job.input()[FIRST_HEAT];
  }

  private float[] field(int field) {
    float[] values = new float[(count + PADDING - 1) / PADDING * PADDING];
    for (int i = 0; i < count; i++) {
      values[i] = given(i, field);
    }
    return values;
  }

  private float given(int i, int field) {
    return job.input()[job.siteIn(start, i) + field];
  }

  void step(int pass, float[] sums) {
    heat *= job.input()[COOLING];
    for (int i = 0; i < count; i++) {
      int at = i * SUMS;
      boolean busy = sums[at + SUM_WEIGHT] > TINY;
      spread[i] = busy ? sums[at + SUM_COST] / sums[at + SUM_WEIGHT] : spread[i];
      band[i] = heat * spread[i];
      if (pass == job.passes - 1) {
        report(i, sums[at + SUM_LOAD]);
      } else if (pass > 0 && busy) {
        move(i, sums, at, Math.min(1, TAPER * (job.passes - 2 - pass) / job.passes));
        reprice(i, sums, at);
      } else if (pass > 0) {
        price[i] *= IDLE_PRICE;
        velocity[4 * i + PRICE] = 0;
      }
    }
  }

  private void move(int i, float[] sums, int at, float taper) {
    float excess = sums[at + SUM_LOAD] / given(i, CAPACITY) - 1;
    float pace = taper / (1 + CAUTION * (price[i] > 0 ? Math.abs(excess) : Math.max(0, excess)));
    float stride = given(i, MOBILITY) * pace * SITE_STEP / (sums[at + SUM_PULL] + TINY);
    int v = 4 * i;
    float along =
        velocity[v] * sums[at] + velocity[v + 1] * sums[at + 1] + velocity[v + 2] * sums[at + 2];
    for (int axis = 0; axis < 3; axis++) {
      velocity[v + axis] =
          (along > 0 ? pace * MOMENTUM : 0) * velocity[v + axis] + stride * sums[at + axis];
    }
    x[i] += velocity[v];
    y[i] += velocity[v + 1];
    z[i] += velocity[v + 2];
    if (job.data.metric == AssignmentData.SPHERE) {
      float norm = (float) Math.sqrt(x[i] * x[i] + y[i] * y[i] + z[i] * z[i] + TINY);
      x[i] /= norm;
      y[i] /= norm;
      z[i] /= norm;
    }
  }

  private void reprice(int i, float[] sums, int at) {
    float capacity = given(i, CAPACITY);
    float span = sums[at + SUM_COST] / sums[at + SUM_LOAD] + PRICE_GROWTH * price[i] + TINY;
    float yield = Math.max(sums[at + SUM_YIELD], LEAST_YIELD * capacity / span) + TINY;
    float newton = (sums[at + SUM_LOAD] - capacity) / yield;
    float step = PRICE_STEP * Math.max(-LONGEST_STEP * span, Math.min(LONGEST_STEP * span, newton));
    float last = velocity[4 * i + PRICE];
    float along = last * step;
    gain[i] *= along > 0 ? GAIN_UP : along < 0 ? GAIN_DOWN : 1;
    gain[i] = Math.max(LEAST_GAIN, Math.min(MOST_GAIN, gain[i]));
    float moved = price[i] + gain[i] * step + (along > 0 ? MOMENTUM * last : 0);
    float next = Math.max(0, Math.min(MOST_PRICE, moved));
    velocity[4 * i + PRICE] = next - price[i];
    price[i] = next;
  }

  private void report(int i, float load) {
    float[] output = job.output();
    int at = job.siteOut(start, i);
    output[at] = x[i];
    output[at + 1] = y[i];
    output[at + 2] = z[i];
    output[at + PRICE] = price[i];
    output[at + LOAD] = load;
    output[at + SPREAD] = spread[i];
  }
}
