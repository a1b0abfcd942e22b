package org.weberbound.internal.cpu;

import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.kernel.assignment.AssignmentData;

/** The assignment kernel's distances, as in kernels/assignment/metric.h. */
final class FloatMetric {
  /** Of the arcsine up to one half: the terms after x, over x cubed, in powers of its square. */
  static final float ARC_0 = 0.16666752f;

  static final float ARC_1 = 0.074953f;
  static final float ARC_2 = 0.045470025f;
  static final float ARC_3 = 0.024181312f;
  static final float ARC_4 = 0.0421632f;
  static final float PI = (float) Math.PI;

  /**
   * Powers would take most of the time, so they are tabulated, in this many steps of their
   * argument's root.
   */
  private static final int STEPS = 2048;

  private final int metric;

  // For ℓp, of a ratio up to 1: the norm of (1, ratio), and the ratio to the power p − 1.
  private final float[] norms;
  private final float[] slopes;

  FloatMetric(AssignmentData data) {
    metric = data.metric;
    norms = new float[metric == AssignmentData.LP ? STEPS + 2 : 0];
    slopes = new float[norms.length];
    for (int k = 0; k < norms.length; k++) {
      double ratio = Math.pow((double) Math.min(k, STEPS) / STEPS, 2);
      norms[k] = (float) Metric.lpNorm(1, ratio, data.power);
      slopes[k] = (float) Math.pow(ratio, data.power - 1);
    }
  }

  /**
   * Returns how a Manhattan or ℓp distance grows with one difference, with the kink rounded off.
   */
  float slope(float difference, float distance, float rounding) {
    float size = Math.abs(difference) + rounding;
    return difference
        / size
        * (metric == AssignmentData.LP ? lookUp(slopes, size / (distance + rounding)) : 1);
  }

  float length(float dx, float dy, float dz) {
    if (metric == AssignmentData.EUCLIDEAN) {
      return (float) Math.sqrt(dx * dx + dy * dy);
    }
    if (metric == AssignmentData.SQUARED) {
      return dx * dx + dy * dy;
    }
    if (metric == AssignmentData.SPHERE) {
      return arc((float) Math.sqrt(dx * dx + dy * dy + dz * dz));
    }
    if (metric == AssignmentData.MANHATTAN) {
      return Math.abs(dx) + Math.abs(dy);
    }
    float large = Math.max(Math.abs(dx), Math.abs(dy));
    return large * lookUp(norms, Math.min(Math.abs(dx), Math.abs(dy)) / (large + MovingSites.TINY));
  }

  private static float lookUp(float[] table, float ratio) {
    float at = STEPS * (float) Math.sqrt(ratio < 1 ? ratio : 1);
    int k = (int) at;
    return table[k] + (at - k) * (table[k + 1] - table[k]);
  }

  private static float arc(float chord) {
    float half = chord * 0.5f;
    boolean far = half > 0.5f;
    float square = far ? Math.abs(1 - half) * 0.5f : half * half;
    float sine = far ? (float) Math.sqrt(square) : half;
    float series = (((square * ARC_4 + ARC_3) * square + ARC_2) * square + ARC_1) * square + ARC_0;
    float angle = (series * square * sine + sine) * 2;
    return far ? angle * -2 + PI : angle;
  }
}
