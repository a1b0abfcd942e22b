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

  private FloatMetric() {}

  static float length(int metric, float power, float dx, float dy, float dz) {
    if (metric == AssignmentData.EUCLIDEAN) {
      return (float) Math.sqrt(dx * dx + dy * dy);
    }
    if (metric == AssignmentData.SQUARED) {
      return dx * dx + dy * dy;
    }
    if (metric == AssignmentData.SPHERE) {
      return arc((float) Math.sqrt(dx * dx + dy * dy + dz * dz));
    }
    return metric == AssignmentData.MANHATTAN
        ? Math.abs(dx) + Math.abs(dy)
        : (float) Metric.lpNorm(dx, dy, power);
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
