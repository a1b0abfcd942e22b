package org.weberbound.internal.verify;

import static org.weberbound.internal.verify.PlanFaults.TOLERANCE;
import static org.weberbound.internal.verify.PlanFaults.infeasible;
import static org.weberbound.internal.verify.PlanFaults.isClose;

import java.util.List;
import org.weberbound.Customer;
import org.weberbound.Problem;
import org.weberbound.ServiceLevel;
import org.weberbound.Shipment;

/** Checks what customers are promised: their demand, from how many sources, and from how far. */
final class ServiceCheck {
  private final Problem problem;
  private final double distanceError;
  private final double[] received;
  private final List<Sum> withinLevel;

  ServiceCheck(Problem problem, Ruler ruler) {
    this.problem = problem;
    distanceError = ruler.travelledError();
    received = new double[problem.customers().size()];
    withinLevel = problem.serviceLevels().stream().map(level -> new Sum()).toList();
  }

  /** Takes a positive shipment to the customer at this position, which travels this far. */
  void add(Shipment shipment, int customer, double length) {
    if (problem.isSingleSource() && received[customer] > 0) {
      throw infeasible(
          "customer \"%s\" must have a single source, but gets a second shipment from \"%s\"",
          shipment.customer(), shipment.facility());
    }
    if (!isWithin(length, problem.maxDistance(customer))) {
      throw infeasible(
          "customer \"%s\" is served by \"%s\" from %s away, beyond its limit of %s",
          shipment.customer(), shipment.facility(), length, problem.maxDistance(customer));
    }
    received[customer] += shipment.amount();
    for (int k = 0; k < withinLevel.size(); k++) {
      if (isWithin(length, problem.serviceLevels().get(k).distance())) {
        withinLevel.get(k).add(shipment.amount());
      }
    }
  }

  /** Checks what all the shipments add up to. */
  void checkTotals() {
    Sum total = new Sum();
    for (int j = 0; j < received.length; j++) {
      Customer customer = problem.customers().get(j);
      if (!isClose(received[j], customer.demand(), 0)) {
        throw infeasible(
            "customer \"%s\" receives %s, but needs %s",
            customer.id(), received[j], customer.demand());
      }
      total.add(customer.demand());
    }
    for (int k = 0; k < withinLevel.size(); k++) {
      ServiceLevel level = problem.serviceLevels().get(k);
      double near = withinLevel.get(k).value();
      if (near < level.share() * total.value() * (1 - TOLERANCE)) {
        throw infeasible(
            "service[%s] asks for a share of %s of the demand within %s, but gets %s",
            k, level.share(), level.distance(), near / total.value());
      }
    }
  }

  private boolean isWithin(double length, double limit) {
    return length <= limit * (1 + TOLERANCE) + distanceError;
  }
}
