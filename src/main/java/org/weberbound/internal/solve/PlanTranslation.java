package org.weberbound.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.internal.heuristic.allocation.CapacityValues;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/** States an instance's plan in the problem's own terms. */
final class PlanTranslation {
  private static final int INDEX_BITS = 24;

  private PlanTranslation() {}

  /** Returns a site for every facility as if it shipped nothing. */
  static List<Site> idleSites(Problem problem) {
    Location anywhere = problem.customers().get(0).location();
    return problem.facilities().stream()
        .map(facility -> new Site(facility.id(), facility.anchor().orElse(anywhere), 0, 0))
        .toList();
  }

  static List<Site> sites(Problem problem, Instance instance, Plan plan) {
    double[] load = new double[instance.facilityCount];
    for (int k = 0; k < plan.from.length; k++) {
      load[plan.from[k]] += plan.amount[k];
    }
    double[] value = CapacityValues.of(instance, plan);
    List<Site> sites = new ArrayList<>(idleSites(problem));
    for (int i = 0; i < load.length; i++) {
      Facility facility = problem.facilities().get(instance.facilitySource[i]);
      Location found = new Location(plan.x[i], plan.y[i]);
      Location location = facility.radius() == 0 ? facility.anchor().orElse(found) : found;
      sites.set(instance.facilitySource[i], new Site(facility.id(), location, load[i], value[i]));
    }
    return sites;
  }

  static List<Shipment> shipments(Problem problem, Instance instance, Plan plan) {
    long[] keys = new long[plan.from.length];
    for (int k = 0; k < keys.length; k++) {
      long link =
          (long) plan.from[k] * problem.customers().size() + instance.customers.source[plan.to[k]];
      keys[k] = (link << INDEX_BITS) | k;
    }
    Arrays.sort(keys);
    List<Shipment> shipments = new ArrayList<>(keys.length);
    for (long key : keys) {
      int k = (int) (key & ((1 << INDEX_BITS) - 1));
      shipments.add(
          new Shipment(
              problem.facilities().get(instance.facilitySource[plan.from[k]]).id(),
              problem.customers().get(instance.customers.source[plan.to[k]]).id(),
              plan.amount[k]));
    }
    return shipments;
  }
}
