package org.weberbound.internal.geometry;

import org.weberbound.Distance;

/**
 * The distance function. Places are given as x and y, which on the sphere are longitude and
 * latitude in degrees. Hot loops first {@link #embed} them, after which every distance is a convex
 * function of the difference of two points in space.
 */
public final class Metric {
  public static final double EARTH_KM = 6371.0088;

  private final Distance.Kind kind;
  private final double power;

  public Metric(Distance distance) {
    kind = distance.kind();
    power = distance.power();
  }

  public Distance.Kind kind() {
    return kind;
  }

  public double power() {
    return power;
  }

  public boolean isSphere() {
    return kind == Distance.Kind.GREAT_CIRCLE;
  }

  public double distance(double x1, double y1, double x2, double y2) {
    if (!isSphere()) {
      return length(x1 - x2, y1 - y2, 0);
    }
    double lat1 = Math.toRadians(y1);
    double lat2 = Math.toRadians(y2);
    double north = Math.sin((lat2 - lat1) / 2);
    double east = Math.sin((Math.toRadians(x2) - Math.toRadians(x1)) / 2);
    double haversine = north * north + Math.cos(lat1) * Math.cos(lat2) * east * east;
    return EARTH_KM * arc(2 * Math.sqrt(Math.max(0, haversine)));
  }

  /** Returns the place as a point in space: a unit vector on the sphere, else (x, y, 0). */
  public double[] embed(double x, double y) {
    if (!isSphere()) {
      return new double[] {x, y, 0};
    }
    double lon = Math.toRadians(x);
    double lat = Math.toRadians(y);
    double ring = Math.cos(lat);
    return new double[] {ring * Math.cos(lon), ring * Math.sin(lon), Math.sin(lat)};
  }

  /** Returns x and y of the place nearest to a point in space. */
  public double[] place(double ex, double ey, double ez) {
    if (!isSphere()) {
      return new double[] {ex, ey};
    }
    return new double[] {
      Math.toDegrees(Math.atan2(ey, ex)),
      Math.toDegrees(Math.atan2(ez, Math.sqrt(ex * ex + ey * ey)))
    };
  }

  /** Returns the distance between two embedded points that differ by this much. */
  public double length(double dx, double dy, double dz) {
    if (kind == Distance.Kind.EUCLIDEAN) {
      return Math.sqrt(dx * dx + dy * dy);
    }
    if (kind == Distance.Kind.GREAT_CIRCLE) {
      return EARTH_KM * arc(Math.sqrt(dx * dx + dy * dy + dz * dz));
    }
    if (kind == Distance.Kind.MANHATTAN) {
      return Math.abs(dx) + Math.abs(dy);
    }
    return kind == Distance.Kind.SQUARED ? dx * dx + dy * dy : lpNorm(dx, dy, power);
  }

  /** Sets {@code out[k]} to the distance from a point to point k, for k in [from, to). */
  public void lengths(
      double px, double py, double pz, Points points, int from, int to, double[] out) {
    double[] xs = points.x;
    double[] ys = points.y;
    if (kind == Distance.Kind.EUCLIDEAN) {
      // A loop of its own, which the compiler turns into vector code.
      for (int k = from; k < to; k++) {
        double dx = px - xs[k];
        double dy = py - ys[k];
        out[k] = Math.sqrt(dx * dx + dy * dy);
      }
      return;
    }
    if (kind == Distance.Kind.SQUARED) {
      for (int k = from; k < to; k++) {
        double dx = px - xs[k];
        double dy = py - ys[k];
        out[k] = dx * dx + dy * dy;
      }
      return;
    }
    if (kind == Distance.Kind.GREAT_CIRCLE) {
      double[] zs = points.z;
      for (int k = from; k < to; k++) {
        double dx = px - xs[k];
        double dy = py - ys[k];
        double dz = pz - zs[k];
        out[k] = Math.sqrt(dx * dx + dy * dy + dz * dz) / 2;
      }
      for (int k = from; k < to; k++) {
        out[k] = 2 * EARTH_KM * Arcsine.of(out[k] < 1 ? out[k] : 1);
      }
      return;
    }
    for (int k = from; k < to; k++) {
      out[k] = length(px - xs[k], py - ys[k], pz - points.z[k]);
    }
  }

  /** Returns how a positive distance in the plane grows with one of its two differences. */
  public double slope(double difference, double distance) {
    if (kind == Distance.Kind.SQUARED) {
      return 2 * difference;
    }
    double share = difference / distance;
    return power == 2 || share == 0
        ? share
        : Math.copySign(Math.pow(Math.abs(share), power - 1), share);
  }

  /** Returns the distance of two legs in one direction. */
  public double sum(double first, double second) {
    return first
        + second
        + (kind == Distance.Kind.SQUARED && first > 0 && second > 0
            ? 2 * Math.sqrt(first * second)
            : 0);
  }

  /** Returns a distance that embedded points this far apart in a straight line have at least. */
  public double atLeast(double straightLine) {
    if (kind == Distance.Kind.SQUARED) {
      return straightLine * straightLine;
    }
    return straightLine * (isSphere() ? EARTH_KM : power > 2 ? Math.sqrt(0.5) : 1);
  }

  /** Returns how far a distance reaches along the y axis: in degrees on the sphere. */
  public double reach(double distance) {
    if (isSphere()) {
      return Math.toDegrees(distance / EARTH_KM);
    }
    return kind == Distance.Kind.SQUARED ? Math.sqrt(distance) : distance;
  }

  /** Returns the length of a unit of x at this y, in units of y. */
  public double aspect(double y) {
    return isSphere() ? Math.cos(Math.toRadians(y)) : 1;
  }

  /** Returns the ℓp norm, scaled so that no power overflows. */
  public static double lpNorm(double dx, double dy, double power) {
    double large = Math.max(Math.abs(dx), Math.abs(dy));
    double small = Math.min(Math.abs(dx), Math.abs(dy));
    return small == 0 ? large : large * Math.pow(1 + Math.pow(small / large, power), 1 / power);
  }

  /** Returns the angle that a chord of the unit sphere spans. */
  public static double arc(double chord) {
    return 2 * Arcsine.of(Math.min(1, chord / 2));
  }
}
