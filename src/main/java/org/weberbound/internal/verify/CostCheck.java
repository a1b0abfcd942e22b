package org.weberbound.internal.verify;

import static org.weberbound.internal.verify.PlanFaults.TOLERANCE;
import static org.weberbound.internal.verify.PlanFaults.isClose;
import static org.weberbound.internal.verify.PlanFaults.misstated;

import java.util.Comparator;
import java.util.List;
import org.weberbound.CostParts;
import org.weberbound.Facility;
import org.weberbound.InboundSupplier;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;

/** Adds up what a plan costs, and holds a result to it. */
final class CostCheck {
  private final Problem problem;
  private final Ruler ruler;
  private final Sum outbound = new Sum();
  private final Sum inbound = new Sum();
  private final Sum fixed = new Sum();
  private final Sum handling = new Sum();

  /** What the cost would change by if every trip were one unit longer. */
  private double weight;

  CostCheck(Problem problem, Ruler ruler) {
    this.problem = problem;
    this.ruler = ruler;
  }

  void addShipment(int facility, int customer, double amount, double length) {
    double rate = problem.rate() * problem.customerTerms(customer).rate();
    addTrip(outbound, rate * problem.unitCost(facility, customer) * amount, length);
  }

  void addOpenFacility(Facility facility, Location site, double load) {
    fixed.add(facility.fixedCost());
    handling.add(facility.handlingCost() * load);
    List<InboundSupplier> suppliers = problem.suppliers();
    double shares = suppliers.stream().mapToDouble(one -> one.share().orElse(0)).sum();
    if (shares > 0) {
      suppliers.forEach(one -> addSupply(one, site, load * (one.share().orElse(0) / shares)));
    } else {
      suppliers.stream()
          .min(
              Comparator.comparingDouble(one -> one.rate() * ruler.travelled(site, one.location())))
          .ifPresent(cheapest -> addSupply(cheapest, site, load));
    }
  }

  void check(Result result) {
    double total = outbound.value() + inbound.value() + fixed.value() + handling.value();
    double error = weight * ruler.travelledError();
    if (!isClose(result.cost(), total, error)) {
      throw misstated("the plan costs %s, not %s", total, result.cost());
    }
    if (result.costParts().isPresent()) {
      CostParts parts = result.costParts().get();
      double allowed = TOLERANCE * total + error;
      checkPart("outbound", parts.outbound(), outbound, allowed);
      checkPart("inbound", parts.inbound(), inbound, allowed);
      checkPart("fixed", parts.fixed(), fixed, allowed);
      checkPart("handling", parts.handling(), handling, allowed);
    }
  }

  private void addSupply(InboundSupplier supplier, Location site, double amount) {
    addTrip(inbound, supplier.rate() * amount, ruler.travelled(site, supplier.location()));
  }

  private void addTrip(Sum part, double perDistance, double length) {
    part.add(perDistance * length);
    weight += perDistance;
  }

  private static void checkPart(String name, double stated, Sum truth, double allowed) {
    if (!(Math.abs(stated - truth.value()) <= allowed)) {
      throw misstated("the %s part of the cost is %s, not %s", name, truth.value(), stated);
    }
  }
}
