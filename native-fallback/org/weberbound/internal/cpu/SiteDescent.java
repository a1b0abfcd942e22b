package org.weberbound.internal.cpu;

import java.util.Arrays;
import org.weberbound.internal.kernel.sites.SiteJob;
import org.weberbound.internal.lp.Breakpoints;

/** Finds the best place for a site's shipments, as {@code kernels/sites/descent.h} does. */
final class SiteDescent {
  private static final int AXES = SiteView.AXES;
  private static final float OVERSHOOT = 1.6f;
  private static final float LAST_GAIN = 0.125f;
  private static final float LEAST_LENGTH = 1e-18f;
  private static final float LEAST_COSINE = 1e-3f;

  private final SiteView site;
  private final Breakpoints selection;

  // By shipment.
  private final float[][] offsets = {{}, {}, {}};
  private float[] weight = {};
  private float[] distance = {};
  private int size;

  /** The shipment that pulled hardest for its distance when a cost was last summed. */
  private int hardest;

  // What the customers pull a place by, in a step.
  private double forceX;
  private double forceY;
  private double forceZ;
  private double stiffness;

  SiteDescent(SiteView site, Breakpoints selection) {
    this.site = site;
    this.selection = selection;
  }

  /** Forgets the shipments, and makes room for so many. */
  void clear(int room) {
    size = 0;
    if (weight.length < room) {
      weight = new float[2 * room];
      distance = new float[weight.length];
      Arrays.setAll(offsets, axis -> new float[weight.length]);
    }
  }

  void add(float[][] offsetsBySlot, int slot, float itsWeight) {
    for (int axis = 0; axis < AXES; axis++) {
      offsets[axis][size] = offsetsBySlot[axis][slot];
    }
    weight[size] = itsWeight;
    size += itsWeight > 0 ? 1 : 0;
  }

  /** Moves the site if that gains enough, and returns whether it did. */
  boolean descend(double totalWeight) {
    float leastGain = site.field(SiteJob.SITE_LEAST_GAIN);
    boolean atOnce =
        site.metric == SiteJob.METRIC_MANHATTAN || site.metric == SiteJob.METRIC_SQUARED;
    float[] place = new float[AXES];
    double start = costFrom(place);
    double cost = start;
    int anchor = hardest;
    float stride = atOnce ? 1 : OVERSHOOT;
    boolean going = true;
    for (int step = 1; going; step++) {
      float[] next =
          site.metric == SiteJob.METRIC_MANHATTAN
              ? new float[] {median(0, totalWeight), median(1, totalWeight), 0}
              : stepFrom(place, anchor, stride);
      double gain = cost - costFrom(next);
      going = !atOnce && step < SiteJob.MAX_DESCENT && Math.abs(gain) > LAST_GAIN * leastGain;
      if (gain > 0) {
        place = next;
        cost -= gain;
        anchor = hardest;
      } else {
        stride /= 2;
      }
    }
    boolean gains = cost < start - leastGain;
    System.arraycopy(moved(site.fine, gains ? 1 : 0, place), 0, site.fine, 0, AXES);
    return gains;
  }

  private double costFrom(float[] place) {
    site.lengths(offsets, place, distance, 0, size);
    double cost = 0;
    float most = -1;
    for (int k = 0; k < size; k++) {
      cost += weight[k] * distance[k];
      float pull = weight[k] / (distance[k] + LEAST_LENGTH);
      if (pull > most) {
        most = pull;
        hardest = k;
      }
    }
    return cost;
  }

  private float median(int axis, double totalWeight) {
    selection.clear(size);
    for (int k = 0; k < size; k++) {
      selection.add(k, offsets[axis][k], weight[k]);
    }
    return (float) selection.position[selection.select(totalWeight / 2)];
  }

  private float[] stepFrom(float[] place, int shipment, float stride) {
    float[] anchor = {offsets[0][shipment], offsets[1][shipment], offsets[2][shipment]};
    float held = pullAllBut(anchor, place);
    float[] beyond = moved(pulled(place, stride), -1, anchor);
    boolean lp = site.metric == SiteJob.METRIC_LP;
    double span =
        lp
            ? SiteView.lpNorm(beyond[0], beyond[1], site.power / (site.power - 1))
            : Math.sqrt(inner(beyond, beyond));
    float kept =
        span * stiffness > stride * held ? (float) (1 - stride * held / (span * stiffness)) : 0;
    if (lp && kept > 0 && (place[0] != anchor[0] || place[1] != anchor[1])) {
      addPull(anchor[0] - place[0], anchor[1] - place[1], 0, held);
      return pulled(place, stride);
    }
    return kept > 0 ? onSurface(moved(anchor, kept, beyond)) : anchor;
  }

  /** Sums the pulls on a place, and returns the weight at the anchor, which is left out. */
  private float pullAllBut(float[] anchor, float[] place) {
    forceX = 0;
    forceY = 0;
    forceZ = 0;
    stiffness = 0;
    float held = 0;
    for (int k = 0; k < size; k++) {
      if (offsets[0][k] == anchor[0]
          && offsets[1][k] == anchor[1]
          && offsets[2][k] == anchor[2]
          && site.metric != SiteJob.METRIC_SQUARED) {
        held += weight[k];
      } else {
        addPull(
            offsets[0][k] - place[0],
            offsets[1][k] - place[1],
            offsets[2][k] - place[2],
            weight[k]);
      }
    }
    return held;
  }

  private void addPull(float x, float y, float z, float itsWeight) {
    if (site.metric == SiteJob.METRIC_LP) {
      float length = SiteView.lpNorm(x, y, site.power) + LEAST_LENGTH;
      forceX +=
          Math.copySign(itsWeight * FloatSeries.power(Math.abs(x) / length, site.power - 1), x);
      forceY +=
          Math.copySign(itsWeight * FloatSeries.power(Math.abs(y) / length, site.power - 1), y);
      stiffness += itsWeight / length * Math.max(site.power - 1, 1);
      return;
    }
    float square = x * x + y * y + z * z;
    float level = site.metric == SiteJob.METRIC_SPHERE ? Math.max(1 - square / 4, LEAST_COSINE) : 1;
    float own =
        site.metric == SiteJob.METRIC_SQUARED
            ? itsWeight
            : itsWeight / ((float) Math.sqrt(square * level) + LEAST_LENGTH);
    forceX += own * x;
    forceY += own * y;
    forceZ += own * z;
    stiffness += own;
  }

  private float[] pulled(float[] place, float stride) {
    float[] force = {(float) forceX, (float) forceY, (float) forceZ};
    return onSurface(moved(place, (float) (stride / Math.max(stiffness, LEAST_LENGTH)), force));
  }

  private float[] onSurface(float[] place) {
    if (site.metric != SiteJob.METRIC_SPHERE) {
      return place;
    }

    float[] start = moved(site.coarse, 1, site.fine);
    float excess = 2 * inner(start, place) + inner(place, place);
    float radius = (float) Math.sqrt(Math.max(1 + excess, LEAST_COSINE));
    return moved(place, -excess / (radius * (1 + radius)), moved(start, 1, place));
  }

  private static float[] moved(float[] from, float factor, float[] step) {
    return new float[] {
      from[0] + factor * step[0], from[1] + factor * step[1], from[2] + factor * step[2]
    };
  }

  private static float inner(float[] a, float[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}
