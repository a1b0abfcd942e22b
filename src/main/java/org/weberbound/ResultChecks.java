package org.weberbound;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses a result that is paired with another problem than its own. */
final class ResultChecks {
  private ResultChecks() {}

  /** Compares names only; whether the plan is feasible is for {@link Verifier} to say. */
  static void checkBelongsTo(Problem problem, Result result) {
    List<Facility> facilities = problem.facilities();
    List<Site> sites = result.sites();
    if (sites.size() != facilities.size()) {
      throw mismatch(
          "its number of sites is " + sites.size() + ", and the problem's " + facilities.size());
    }
    Set<String> facilityIds = new HashSet<>();
    for (int i = 0; i < sites.size(); i++) {
      String id = facilities.get(i).id();
      if (!sites.get(i).facility().equals(id)) {
        throw mismatch(
            "sites[" + i + "] is of \"" + sites.get(i).facility() + "\", not \"" + id + "\"");
      }
      facilityIds.add(id);
    }
    Set<String> customerIds = new HashSet<>(2 * problem.customers().size());
    problem.customers().forEach(customer -> customerIds.add(customer.id()));
    for (Shipment shipment : result.shipments()) {
      if (!facilityIds.contains(shipment.facility())) {
        throw mismatch("it ships from the unknown facility \"" + shipment.facility() + "\"");
      }
      if (!result.isOpen(shipment.facility())) {
        throw mismatch("it ships from the closed facility \"" + shipment.facility() + "\"");
      }
      if (!customerIds.contains(shipment.customer())) {
        throw mismatch("it ships to the unknown customer \"" + shipment.customer() + "\"");
      }
    }
  }

  private static InvalidInputException mismatch(String cause) {
    return new InvalidInputException("the result is not one of this problem: " + cause);
  }
}
