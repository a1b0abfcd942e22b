package org.weberbound.internal.verify;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;

/**
 * All that the model says of one facility, as far as a bound depends on it. Facilities with equal
 * terms are interchangeable. The rules that a plan must obey stand here too.
 *
 * @param capacity infinite if it can never bind
 * @param unitCosts for each of the {@link Demands}; a buffer, since arrays compare by identity
 * @param extent the sides of a closed rectangle that holds a best site for any shipments
 * @param anchor the centre of the ball that it must stay in, if the extent alone is not exact
 */
record Terms(
    double capacity,
    DoubleBuffer unitCosts,
    Cell extent,
    Optional<Location> anchor,
    double radius) {
  /** Covers the rounding of the total demand. */
  private static final double NEARLY_ALL = 1 - 1e-15;

  /** Covers the rounding of the sides of a ball's box. */
  private static final double WIDENING = 1 + 1e-12;

  /**
   * Reads a facility's terms.
   *
   * @param plainCosts those of a problem without a cost matrix, which all its facilities share
   */
  static Terms of(Problem problem, Demands demands, int index, DoubleBuffer plainCosts) {
    Facility facility = problem.facilities().get(index);
    boolean sphere = problem.distance().kind() == Distance.Kind.GREAT_CIRCLE;
    Optional<Location> tie =
        facility
            .anchor()
            .map(at -> sphere ? Location.latLon(at.lat(), SphereTangents.longitude(at)) : at);
    return new Terms(
        // Ignoring a capacity is always safe; this ignores those that make no difference.
        facility.capacity() < demands.total * NEARLY_ALL ? facility.capacity() : Facility.UNLIMITED,
        problem.hasCosts() ? costsOf(problem, demands, index) : plainCosts,
        extentOf(problem.distance(), demands, tie, facility.radius()),
        tie.filter(unused -> facility.radius() > 0),
        facility.radius() + 0.0);
  }

  static DoubleBuffer costsOf(Problem problem, Demands demands, int facility) {
    return DoubleBuffer.wrap(
        Arrays.stream(demands.source)
            .mapToDouble(j -> problem.unitCost(facility, j) + 0.0)
            .toArray());
  }

  /** Returns how a site breaks the facility's terms, if it does. */
  static Optional<String> faultOfSite(
      Facility facility, Location site, Ruler ruler, double tolerance) {
    double away = facility.anchor().map(anchor -> ruler.straight(site, anchor)).orElse(0.0);
    return away <= facility.radius() * (1 + tolerance) + ruler.straightError()
        ? Optional.empty()
        : Optional.of(
            "stands %s from its place, and may move %s".formatted(away, facility.radius()));
  }

  /** Returns how the load of an open facility breaks its terms, if it does. */
  static Optional<String> faultOfLoad(Facility facility, double load, double tolerance) {
    if (load < facility.minLoad() * (1 - tolerance)) {
      return Optional.of(
          "ships %s, under its minimum load of %s".formatted(load, facility.minLoad()));
    }
    return load <= facility.capacity() * (1 + tolerance)
        ? Optional.empty()
        : Optional.of("ships %s, over its capacity of %s".formatted(load, facility.capacity()));
  }

  /** In the plane, moving a free site into the customers' bounding box lengthens no distance. */
  private static Cell extentOf(
      Distance distance, Demands demands, Optional<Location> tie, double radius) {
    if (tie.isPresent() && radius == 0) {
      return new Cell(tie.get().x(), tie.get().x(), tie.get().y(), tie.get().y());
    }
    if (distance.kind() == Distance.Kind.GREAT_CIRCLE) {
      return new Cell(-180, 180, -90, 90);
    }
    if (tie.isEmpty()) {
      return demands.bounds;
    }
    double reach =
        WIDENING * (distance.kind() == Distance.Kind.SQUARED ? Math.sqrt(radius) : radius);
    return new Cell(
        Math.nextDown(tie.get().x() - reach),
        Math.nextUp(tie.get().x() + reach),
        Math.nextDown(tie.get().y() - reach),
        Math.nextUp(tie.get().y() + reach));
  }
}
