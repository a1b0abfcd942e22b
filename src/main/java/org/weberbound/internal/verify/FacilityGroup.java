package org.weberbound.internal.verify;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Problem;
import org.weberbound.internal.verify.RejectedException.Reason;

/**
 * Facilities that have been shown to be interchangeable, so that one floor serves them all.
 *
 * @param number its position among the groups
 * @param name the id of the first member, for messages
 */
record FacilityGroup(
    int number, String name, int size, Terms terms, Distance distance, Demands demands) {

  /** Checks that the groups are sound, and hold once each facility that can ship anything. */
  static List<FacilityGroup> of(Problem problem, Demands demands, List<BitSet> memberships) {
    List<FacilityGroup> groups = new ArrayList<>();
    BitSet seen = new BitSet();
    Map<Double, DoubleBuffer> plainCosts = new HashMap<>();
    for (BitSet members : memberships) {
      if (members.isEmpty() || members.intersects(seen)) {
        throw new RejectedException(Reason.WRONG_GROUPS, "a group is empty or repeats a facility");
      }
      seen.or(members);
      int first = members.nextSetBit(0);
      String name = problem.facilities().get(first).id();
      Terms terms = Terms.of(problem, demands, first, plainCosts);
      for (int i = members.nextSetBit(first + 1); i >= 0; i = members.nextSetBit(i + 1)) {
        if (!Terms.of(problem, demands, i, plainCosts).equals(terms)) {
          throw new RejectedException(
              Reason.WRONG_GROUPS,
              "facilities \"%s\" and \"%s\" are not interchangeable"
                  .formatted(name, problem.facilities().get(i).id()));
        }
      }
      groups.add(
          new FacilityGroup(
              groups.size(), name, members.cardinality(), terms, problem.distance(), demands));
    }
    for (int i = 0; i < problem.facilities().size(); i++) {
      Facility facility = problem.facilities().get(i);
      if (!seen.get(i) && (facility.capacity() > 0 || !problem.isBasic())) {
        throw new RejectedException(
            Reason.WRONG_GROUPS, "facility \"" + facility.id() + "\" is in no group");
      }
    }
    return groups;
  }
}
