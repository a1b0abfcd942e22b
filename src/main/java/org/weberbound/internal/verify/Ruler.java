package org.weberbound.internal.verify;

import org.weberbound.Distance;
import org.weberbound.Location;
import org.weberbound.Problem;

/** Measures a plan's distances in the problem's unit, with the checker's own arithmetic. */
final class Ruler {
  /** On the sphere, rounding moves a place by up to this many kilometres. */
  private static final double SPHERE_ROUNDING = 1e-11;

  private final Tangents metric;
  private final boolean sphere;
  private final double unit;
  private final double circuity;

  Ruler(Problem problem) {
    metric = Tangents.of(problem.distance());
    sphere = problem.distance().kind() == Distance.Kind.GREAT_CIRCLE;
    unit = problem.unit().kilometres();
    circuity = problem.circuity();
  }

  boolean isRealPlace(Location at) {
    return sphere
        ? Math.abs(at.lat()) <= 90 && Math.abs(at.lon()) <= 360
        : Double.isFinite(at.x()) && Double.isFinite(at.y());
  }

  /** Returns the distance that a radius limits. */
  double straight(Location from, Location to) {
    return metric.distance(from, to) / unit;
  }

  /** Returns the distance that is paid for, and that limits and service levels speak of. */
  double travelled(Location from, Location to) {
    return circuity * straight(from, to);
  }

  /** Returns the absolute error of a straight distance. */
  double straightError() {
    return sphere ? SPHERE_ROUNDING / unit : 0;
  }

  /** Returns the absolute error of a distance travelled. */
  double travelledError() {
    return circuity * straightError();
  }
}
