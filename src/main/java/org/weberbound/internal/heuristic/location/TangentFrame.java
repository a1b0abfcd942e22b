package org.weberbound.internal.heuristic.location;

import org.weberbound.internal.geometry.Metric;

/**
 * Two unit directions at an embedded point: the axes in the plane, east and north on the sphere.
 */
final class TangentFrame {
  private final boolean sphere;
  private final double[] origin;
  private final double eastX;
  private final double eastY;
  private final double northX;
  private final double northY;
  private final double northZ;

  TangentFrame(Metric metric, double[] origin) {
    this.origin = origin;
    sphere = metric.isSphere();
    double ring = sphere ? Math.sqrt(origin[0] * origin[0] + origin[1] * origin[1]) : 0;
    eastX = ring > 0 ? -origin[1] / ring : 1;
    eastY = ring > 0 ? origin[0] / ring : 0;
    northX = sphere ? -origin[2] * eastY : 0;
    northY = sphere ? origin[2] * eastX : 1;
    northZ = ring;
  }

  double east(double dx, double dy) {
    return dx * eastX + dy * eastY;
  }

  double north(double dx, double dy, double dz) {
    return dx * northX + dy * northY + dz * northZ;
  }

  /** Returns {@code up} times the origin, plus a step in the frame. */
  double[] offset(double up, double east, double north) {
    return new double[] {
      up * origin[0] + east * eastX + north * northX,
      up * origin[1] + east * eastY + north * northY,
      up * origin[2] + north * northZ
    };
  }

  /** Returns the embedded point that a short step leads to, in the distance's units. */
  double[] step(double east, double north) {
    if (!sphere) {
      return offset(1, east, north);
    }
    double a = east / Metric.EARTH_KM;
    double b = north / Metric.EARTH_KM;
    double shrink = 1 / Math.sqrt(1 + a * a + b * b);
    return offset(shrink, shrink * a, shrink * b);
  }
}
