package org.weberbound.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.weberbound.CostParts;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.internal.heuristic.allocation.CapacityValues;
import org.weberbound.internal.model.Candidates;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.model.PlanAudit;

/** States an instance's plan in the problem's own terms. */
final class PlanTranslation {

  private PlanTranslation() {}

  /** Returns a site for every facility as if it shipped nothing. */
  static List<Site> idleSites(Problem problem) {
    Location anywhere = problem.customers().get(0).location();
    return problem.facilities().stream()
        .map(facility -> new Site(facility.id(), facility.anchor().orElse(anywhere), 0, 0))
        .toList();
  }

  /**
   * Adds what the model has beyond its basic form: closed facilities, candidates and the parts of
   * the cost.
   */
  static Result withNetwork(Result result, Problem problem, Instance instance, Plan plan) {
    if (problem.isBasic()) {
      return result;
    }
    Set<String> closed = new HashSet<>();
    Map<String, String> candidates = new HashMap<>();
    Map<Integer, Integer> taken = new HashMap<>();
    for (int i = 0; i < plan.open.length; i++) {
      String id = problem.facilities().get(instance.facilitySource[i]).id();
      if (!plan.open[i]) {
        closed.add(id);
      } else if (instance.terms(i).region() instanceof Candidates places) {
        int place = places.placeAt(plan.x[i], plan.y[i]);
        candidates.put(
            id,
            problem
                .candidates()
                .get(places.sources[place][taken.merge(place, 1, Integer::sum) - 1])
                .id());
      }
    }
    PlanAudit audit = new PlanAudit(instance, plan, plan.open);
    return result
        .withClosed(closed)
        .withCandidates(candidates)
        .withCostParts(CostParts.of(audit.outbound, audit.inbound, audit.fixed, audit.handling));
  }

  static List<Site> sites(Problem problem, Instance instance, Plan plan) {
    double[] load = plan.loads();
    double[] value = CapacityValues.of(instance, plan);
    List<Site> sites = new ArrayList<>(idleSites(problem));
    for (int i = 0; i < load.length; i++) {
      Facility facility = problem.facilities().get(instance.facilitySource[i]);
      Location found =
          plan.open[i]
              ? new Location(plan.x[i], plan.y[i])
              : sites.get(instance.facilitySource[i]).location();
      Location location = facility.radius() == 0 ? facility.anchor().orElse(found) : found;
      sites.set(instance.facilitySource[i], new Site(facility.id(), location, load[i], value[i]));
    }
    return sites;
  }

  /**
   * Returns them by facility and then by customer. They are made in the customers' order, which
   * spares a cache miss for each.
   */
  static List<Shipment> shipments(Problem problem, Instance instance, Plan plan) {
    int[] customer = new int[plan.to.length];
    Arrays.setAll(customer, k -> instance.customers.source[plan.to[k]]);
    int[] nextOfCustomer = starts(customer, problem.customers().size());
    int[] byCustomer = new int[customer.length];
    for (int k = 0; k < customer.length; k++) {
      byCustomer[nextOfCustomer[customer[k]]++] = k;
    }
    int[] nextOfFacility = starts(plan.from, instance.facilityCount);
    Shipment[] shipments = new Shipment[customer.length];
    for (int k : byCustomer) {
      shipments[nextOfFacility[plan.from[k]]++] =
          new Shipment(
              problem.facilities().get(instance.facilitySource[plan.from[k]]).id(),
              problem.customers().get(customer[k]).id(),
              plan.amount[k]);
    }
    return List.of(shipments);
  }

  /** Returns where each value's run would start if these were sorted. */
  private static int[] starts(int[] values, int range) {
    int[] starts = new int[range + 1];
    for (int value : values) {
      starts[value + 1]++;
    }
    for (int value = 0; value < range; value++) {
      starts[value + 1] += starts[value];
    }
    return starts;
  }
}
