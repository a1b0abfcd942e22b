package org.weberbound.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.verify.RejectedException.Reason;

/** Facilities that have been shown to be interchangeable, so that one floor serves them all. */
final class FacilityGroup {
  /** Covers the rounding of the total demand. */
  private static final double NEARLY_ALL = 1 - 1e-15;

  /** Covers the rounding of the sides of a ball's box. */
  private static final double WIDENING = 1 + 1e-12;

  final Distance distance;
  final Demands demands;

  /** Its position among the groups. */
  final int number;

  /** The id of the first member, for messages. */
  final String name;

  final int size;

  /** Infinite if it can never bind. */
  final double capacity;

  /** For each of {@link #demands}. Nobody changes the array. */
  final double[] unitCosts;

  /** The sides of a closed rectangle that holds a best site for any shipments. */
  final Cell extent;

  /** The centre of the ball that they must stay in, if {@link #extent} alone is not exact. */
  final Optional<Location> anchor;

  final double radius;

  private FacilityGroup(
      Problem problem, Demands demands, int number, BitSet members, double[] unitCosts) {
    this.number = number;
    Facility first = problem.facilities().get(members.nextSetBit(0));
    distance = problem.distance();
    this.demands = demands;
    this.unitCosts = unitCosts;
    name = first.id();
    size = members.cardinality();
    capacity = bindingCapacity(first, demands);
    extent = extentOf(first);
    radius = first.radius();
    anchor = first.anchor().filter(unused -> first.radius() > 0);
  }

  /** Checks that the groups are sound, and hold once each facility that can ship anything. */
  static List<FacilityGroup> of(Problem problem, Demands demands, List<BitSet> memberships) {
    List<FacilityGroup> groups = new ArrayList<>();
    BitSet seen = new BitSet();
    double[] costs = {};
    for (BitSet members : memberships) {
      if (members.isEmpty() || members.intersects(seen)) {
        throw new RejectedException(Reason.WRONG_GROUPS, "a group is empty or repeats a facility");
      }
      seen.or(members);
      if (groups.isEmpty() || problem.hasCosts()) {
        costs = costsOf(problem, demands, members.nextSetBit(0));
      }
      FacilityGroup group = new FacilityGroup(problem, demands, groups.size(), members, costs);
      members.stream().skip(1).forEach(member -> group.checkMember(problem, member));
      groups.add(group);
    }
    for (int i = 0; i < problem.facilities().size(); i++) {
      Facility facility = problem.facilities().get(i);
      if (!seen.get(i) && facility.capacity() > 0) {
        throw new RejectedException(
            Reason.WRONG_GROUPS, "facility \"" + facility.id() + "\" is in no group");
      }
    }
    return groups;
  }

  private void checkMember(Problem problem, int member) {
    Facility facility = problem.facilities().get(member);
    boolean same =
        bindingCapacity(facility, demands) == capacity
            && facility.radius() == radius
            && extentOf(facility).equals(extent)
            && (radius == 0 || facility.anchor().map(this::plain).equals(anchor.map(this::plain)))
            && (!problem.hasCosts() || Arrays.equals(costsOf(problem, demands, member), unitCosts));
    if (!same) {
      throw new RejectedException(
          Reason.WRONG_GROUPS,
          "facilities \"%s\" and \"%s\" are not interchangeable".formatted(name, facility.id()));
    }
  }

  /** Ignoring a capacity is always safe; this ignores those that make no difference. */
  private static double bindingCapacity(Facility facility, Demands demands) {
    return facility.capacity() < demands.total * NEARLY_ALL
        ? facility.capacity()
        : Facility.UNLIMITED;
  }

  private static double[] costsOf(Problem problem, Demands demands, int facility) {
    return Arrays.stream(demands.source)
        .mapToDouble(j -> problem.unitCost(facility, j) + 0.0)
        .toArray();
  }

  private boolean isSphere() {
    return distance.kind() == Distance.Kind.GREAT_CIRCLE;
  }

  private Location plain(Location place) {
    return isSphere() ? Location.latLon(place.lat(), SphereTangents.longitude(place)) : place;
  }

  /** In the plane, moving a free site into the customers' bounding box lengthens no distance. */
  private Cell extentOf(Facility facility) {
    Optional<Location> tie = facility.anchor().map(this::plain);
    if (tie.isPresent() && facility.radius() == 0) {
      return new Cell(tie.get().x(), tie.get().x(), tie.get().y(), tie.get().y());
    }
    if (isSphere()) {
      return new Cell(-180, 180, -90, 90);
    }
    if (tie.isEmpty()) {
      return demands.bounds;
    }
    boolean squared = distance.kind() == Distance.Kind.SQUARED;
    double reach = WIDENING * (squared ? Math.sqrt(facility.radius()) : facility.radius());
    return new Cell(
        Math.nextDown(tie.get().x() - reach),
        Math.nextUp(tie.get().x() + reach),
        Math.nextDown(tie.get().y() - reach),
        Math.nextUp(tie.get().y() + reach));
  }
}
