package org.weberbound.internal.verify;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.weberbound.Distance;
import org.weberbound.InboundSupplier;
import org.weberbound.Location;
import org.weberbound.Problem;

/**
 * The rules beyond the basic model that all facilities share, as a bound needs them: in straight
 * distances, with costs rounded down and limits rounded up. Nobody changes the arrays.
 */
final class Network {
  /** Far more than a few conversions can round a limit by, or a sum of amounts. */
  static final double STRETCH = 1e-12;

  /** The distance travelled, in the problem's unit, for a straight unit. */
  final double travelled;

  final boolean singleSource;

  /**
   * Whether some bound depends on more than capacities, unit costs and the values of whole
   * facilities.
   */
  final boolean chargesLinks;

  /** As {@link Tangents#aim} takes them. */
  final double[] supplierPoints;

  /** For a unit of load and of straight distance, with the share in it. */
  final double[] supplierRate;

  final boolean suppliersShare;

  // By service level.
  final double[] levelDistance;
  final double[] levelAllowance;

  /** The place of each candidate, with longitudes from −180 to 180. */
  final List<Location> candidates;

  /** How many candidates stand at each place. */
  final Map<Location, Long> room;

  Network(Problem problem, double totalDemand) {
    travelled = problem.circuity() / problem.unit().kilometres();
    singleSource = problem.isSingleSource();
    Tangents tangents = Tangents.of(problem.distance());
    List<InboundSupplier> suppliers = problem.suppliers();
    supplierPoints =
        suppliers.stream()
            .flatMapToDouble(supplier -> Arrays.stream(tangents.point(supplier.location())))
            .toArray();
    suppliersShare = suppliers.stream().allMatch(supplier -> supplier.share().isPresent());
    double shares =
        suppliersShare
            ? suppliers.stream().mapToDouble(supplier -> supplier.share().orElse(1)).sum()
            : 1;
    supplierRate =
        suppliers.stream()
            .mapToDouble(
                supplier ->
                    supplier.share().orElse(1)
                        / shares
                        * supplier.rate()
                        * travelled
                        * (1 - 0x1p-44))
            .toArray();
    levelDistance =
        problem.serviceLevels().stream().mapToDouble(level -> straight(level.distance())).toArray();
    levelAllowance =
        problem.serviceLevels().stream()
            .mapToDouble(level -> (1 - level.share() + STRETCH) * totalDemand)
            .toArray();
    candidates =
        problem.candidates().stream()
            .map(candidate -> normalised(problem, candidate.location()))
            .toList();
    room =
        candidates.stream()
            .collect(Collectors.groupingBy(at -> at, LinkedHashMap::new, Collectors.counting()));
    chargesLinks =
        !suppliers.isEmpty()
            || levelDistance.length > 0
            || IntStream.range(0, problem.customers().size())
                .anyMatch(j -> Double.isFinite(problem.maxDistance(j)))
            || problem.facilities().stream()
                .anyMatch(facility -> facility.handlingCost() > 0 || facility.minLoad() > 0);
  }

  /** Returns a straight distance that no trip within a limit exceeds. */
  double straight(double limit) {
    return limit / travelled * (1 + STRETCH);
  }

  static Location normalised(Problem problem, Location at) {
    boolean sphere = problem.distance().kind() == Distance.Kind.GREAT_CIRCLE;
    return new Location((sphere ? SphereTangents.longitude(at) : at.x()) + 0.0, at.y() + 0.0);
  }
}
