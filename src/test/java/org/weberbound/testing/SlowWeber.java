package org.weberbound.testing;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;

/** One facility's least cost by nested golden sections, sharing nothing with the solver. */
public final class SlowWeber {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int SECTIONS = 52;

  private SlowWeber() {}

  /** On the sphere, the customers must lie within about 70° of one another. */
  public static double cost(Problem problem, int facility, double[] amounts) {
    Facility source = problem.facilities().get(facility);
    Distance distance = problem.distance();
    boolean sphere = distance.equals(Distance.GREAT_CIRCLE);
    Location centre = source.anchor().orElse(problem.customers().get(0).location());
    DoubleBinaryOperator cost =
        (dx, dy) -> {
          Location site =
              sphere ? gnomonic(centre, dx, dy) : new Location(centre.x() + dx, centre.y() + dy);
          double sum = 0;
          for (int j = 0; j < amounts.length; j++) {
            if (amounts[j] > 0) {
              sum +=
                  amounts[j]
                      * problem.unitCost(facility, j)
                      * PlanChecks.distance(distance, site, problem.customers().get(j).location());
            }
          }
          return sum;
        };
    double radius =
        source.anchor().isPresent()
            ? source.radius()
            : problem.customers().stream()
                .mapToDouble(c -> PlanChecks.distance(distance, centre, c.location()))
                .max()
                .orElseThrow();
    if (radius == 0) {
      return cost.applyAsDouble(0, 0);
    }
    double flat = distance.equals(Distance.SQUARED) ? Math.sqrt(radius) : radius;
    double reach = sphere ? Math.tan(radius / PlanChecks.EARTH_KM) : flat;
    double p = distance.power();
    double least =
        minimum(
            reach,
            dx ->
                minimum(
                    reach * Math.pow(1 - Math.pow(Math.abs(dx) / reach, p), 1 / p),
                    dy -> cost.applyAsDouble(dx, dy)));
    for (int j = 0; j < amounts.length && source.anchor().isEmpty() && !sphere; j++) {
      Location at = problem.customers().get(j).location();
      least = Math.min(least, cost.applyAsDouble(at.x() - centre.x(), at.y() - centre.y()));
    }
    return least;
  }

  /** This projection maps great circles to lines, so the cost stays unimodal along lines. */
  private static Location gnomonic(Location centre, double east, double north) {
    double lat = Math.toRadians(centre.lat());
    double outward = Math.cos(lat) - north * Math.sin(lat);
    double up = Math.sin(lat) + north * Math.cos(lat);
    return Location.latLon(
        Math.toDegrees(Math.atan2(up, Math.sqrt(outward * outward + east * east))),
        centre.lon() + Math.toDegrees(Math.atan2(east, outward)));
  }

  private static double minimum(double reach, DoubleUnaryOperator function) {
    double low = -reach;
    double high = reach;
    double left = function.applyAsDouble(high - GOLDEN * (high - low));
    double right = function.applyAsDouble(low + GOLDEN * (high - low));
    for (int step = 0; step < SECTIONS; step++) {
      if (left < right) {
        high = low + GOLDEN * (high - low);
        right = left;
        left = function.applyAsDouble(high - GOLDEN * (high - low));
      } else {
        low = high - GOLDEN * (high - low);
        left = right;
        right = function.applyAsDouble(low + GOLDEN * (high - low));
      }
    }
    return Math.min(left, right);
  }
}
