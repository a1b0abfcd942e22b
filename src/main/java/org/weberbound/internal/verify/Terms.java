package org.weberbound.internal.verify;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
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
 * @param onCandidates whether it must stand on a candidate
 */
record Terms(
    double capacity,
    DoubleBuffer unitCosts,
    Cell extent,
    Optional<Location> anchor,
    double radius,
    boolean onCandidates,
    boolean optional,
    double fixedCost,
    double handlingCost,
    double minLoad) {
  /** A customer that needs this much more than a capacity cannot be its single source's. */
  private static final double TOO_LARGE = 1 + 1e-11;

  /** Covers the rounding of a product of rates. */
  private static final double CHEAPER = 1 - 0x1p-49;

  /** Covers the rounding of the total demand. */
  private static final double NEARLY_ALL = 1 - 1e-15;

  /** Covers the rounding of the sides of a ball's box. */
  private static final double WIDENING = 1 + 1e-12;

  /**
   * Reads a facility's terms.
   *
   * @param plainCosts the rows of a problem without a cost matrix, by the largest demand that they
   *     serve
   */
  static Terms of(
      Problem problem, Demands demands, int index, Map<Double, DoubleBuffer> plainCosts) {
    Facility facility = problem.facilities().get(index);
    boolean sphere = problem.distance().kind() == Distance.Kind.GREAT_CIRCLE;
    Optional<Location> tie =
        facility
            .anchor()
            .map(at -> sphere ? Location.latLon(at.lat(), SphereTangents.longitude(at)) : at);
    boolean onCandidates = tie.isEmpty() && !problem.candidates().isEmpty();
    double radius = facility.radius() * problem.unit().kilometres();
    double capacity = inLots(facility.capacity(), demands, Math::floor);
    double largest =
        capacity == 0 || problem.isSingleSource()
            ? Math.min(demands.largest, capacity * TOO_LARGE)
            : demands.largest;
    return new Terms(
        // Ignoring a capacity is always safe; this ignores those that make no difference.
        capacity > 0 && capacity < demands.total * NEARLY_ALL ? capacity : Facility.UNLIMITED,
        problem.hasCosts()
            ? costsOf(problem, demands, index, largest)
            : plainCosts.computeIfAbsent(
                largest, unused -> costsOf(problem, demands, index, largest)),
        onCandidates
            ? Cell.around(demands.network.room.keySet())
            : extentOf(problem.distance(), demands, tie, radius),
        tie.filter(unused -> radius > 0),
        radius + 0.0,
        onCandidates,
        facility.isOptional(),
        facility.fixedCost() + 0.0,
        facility.handlingCost() + 0.0,
        inLots(facility.minLoad(), demands, Math::ceil) + 0.0);
  }

  private static double inLots(double limit, Demands demands, DoubleUnaryOperator rounding) {
    return demands.lot > 0 && limit <= demands.total
        ? demands.lot * rounding.applyAsDouble(limit / demands.lot)
        : limit;
  }

  /**
   * Returns the unit costs with the rates in them. Links to customers above the largest demand are
   * forbidden.
   */
  private static DoubleBuffer costsOf(
      Problem problem, Demands demands, int facility, double largest) {
    double[] costs = new double[demands.count];
    for (int j = 0; j < costs.length; j++) {
      double entry = problem.unitCost(facility, demands.source[j]);
      double rate =
          problem.rate()
              * problem.customerTerms(demands.source[j]).rate()
              * demands.network.travelled;
      costs[j] =
          entry == Problem.FORBIDDEN || demands.amount[j] > largest
              ? Problem.FORBIDDEN
              : entry * rate + 0.0;
    }
    if (!problem.isBasic()) {
      Arrays.setAll(costs, j -> costs[j] * CHEAPER);
    }
    return DoubleBuffer.wrap(costs);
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

  /**
   * In the plane, moving a free site into the bounding box of customers and suppliers lengthens no
   * distance.
   */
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
