package org.weberbound.internal.verify;

import java.util.stream.IntStream;
import org.weberbound.Location;

/**
 * Planes below the great-circle distance. A place's offset is its orthographic position (east,
 * north) as seen from above the cell's centre. With θ the angle from the centre to a point, h the
 * cell's angular radius and g the unit tangent away from the point, the angle from the place is at
 * least θ + g · offset − tan(θ/2) (1 − cos h).
 */
final class SphereTangents extends Tangents {
  private static final double EARTH_KM = 6371.0088;

  /** In radians, well above what rounding the unit vectors can add to a plane. */
  private static final double ANGLE_ERROR = 0x1p-44;

  /** Covers the rounding of the cell's own measures. */
  private static final double WIDENING = 1 + 0x1p-40;

  /** The absolute error of a sine or cosine of degrees. */
  private static final double SINE_ERROR = 0x1p-50;

  private static final int TABLE_STEPS = 64;
  private static final double[] ARCTANGENTS =
      IntStream.rangeClosed(0, TABLE_STEPS)
          .mapToDouble(k -> Math.atan((double) k / TABLE_STEPS))
          .toArray();

  private double sinLon;
  private double cosLon;
  private double sinLat;
  private double cosLat;
  private int longerAxis;

  /** At least h. */
  private double radius;

  /** At least 1 − cos h. */
  private double sag;

  @Override
  double[] point(Location place) {
    double lon = Math.toRadians(longitude(place));
    double lat = Math.toRadians(place.lat());
    return new double[] {
      Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)
    };
  }

  /** Returns the longitude from −180 to 180. The subtraction is exact. */
  static double longitude(Location place) {
    return place.lon() > 180 ? place.lon() - 360 : place.lon();
  }

  @Override
  double distance(Location from, Location to) {
    double[] a = point(from);
    double[] b = point(to);
    double apart = norm(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
    double together = norm(a[0] + b[0], a[1] + b[1], a[2] + b[2]);
    return EARTH_KM * 2 * Math.atan2(apart, together);
  }

  @Override
  void moveTo(Patch patch) {
    Location centre = patch.centre();
    sinLon = Math.sin(Math.toRadians(centre.lon()));
    cosLon = Math.cos(Math.toRadians(centre.lon()));
    sinLat = Math.sin(Math.toRadians(centre.lat()));
    cosLat = Math.cos(Math.toRadians(centre.lat()));
    double halfLon = halfAngle(patch.sides(), Cell.X);
    double halfLat = halfAngle(patch.sides(), Cell.Y);
    double sine = Math.abs(sinLat) + SINE_ERROR;
    double cosine = cosLat + SINE_ERROR;
    // The greatest cosine of a latitude in the cell. All below follows from sin a ≤ a.
    double widest = Math.min(1, cosine + sine * halfLat);
    double halfEast = Math.min(1, widest * halfLon);
    double halfNorth = Math.min(1, halfLat + widest * sine * halfLon * halfLon / 2);
    setOffsets(-halfEast, halfEast, -halfNorth, halfNorth);
    longerAxis = widest * halfLon >= halfLat ? Cell.X : Cell.Y;
    double haversine = Math.min(1, (halfLat * halfLat + widest * cosine * halfLon * halfLon) / 4);
    sag = 2 * haversine;
    radius = Math.min(4, 2 * Math.sqrt(haversine / (1 - haversine)));
  }

  @Override
  int longerAxis() {
    return longerAxis;
  }

  @Override
  void aim(double[] points, int at) {
    double outward = points[at] * cosLon + points[at + 1] * sinLon;
    double toEast = points[at + 1] * cosLon - points[at] * sinLon;
    double toNorth = points[at + 2] * cosLat - outward * sinLat;
    double cosine = outward * cosLat + points[at + 2] * sinLat;
    double sine = Math.sqrt(toEast * toEast + toNorth * toNorth);
    double ratio = sine / (1 + Math.abs(cosine));
    double angle = cosine >= 0 ? 2 * arctangent(ratio) : Math.PI - 2 * arctangent(ratio);
    farthest = EARTH_KM * (angle + radius + ANGLE_ERROR);
    if (sine <= radius / 2 + ANGLE_ERROR) {
      // So near the centre or its antipode, rounding could turn the tangent anywhere.
      setPlane(EARTH_KM * (angle - radius - ANGLE_ERROR), 0, 0);
    } else {
      double halfTangent = cosine >= 0 ? ratio : 1 / ratio;
      double scale = -EARTH_KM / sine;
      setPlane(
          EARTH_KM * (angle - halfTangent * sag - ANGLE_ERROR), scale * toEast, scale * toNorth);
    }
  }

  @Override
  double roundings() {
    return 16;
  }

  private static double halfAngle(Cell sides, int axis) {
    double middle = sides.middle(axis);
    return WIDENING * Math.toRadians(Math.max(middle - sides.low(axis), sides.high(axis) - middle));
  }

  /** For 0 to 1. {@code Math.atan} is a slow native call; this series is short of it by 1e-20. */
  private static double arctangent(double ratio) {
    int step = (int) (ratio * TABLE_STEPS + 0.5);
    double near = (double) step / TABLE_STEPS;
    double rest = (ratio - near) / (1 + ratio * near);
    double square = rest * rest;
    return ARCTANGENTS[step]
        + rest * (1 - square * (1.0 / 3 - square * (0.2 - square * (1.0 / 7))));
  }

  private static double norm(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }
}
