package org.weberbound.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.weberbound.InboundSupplier;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.geometry.Metric;

/**
 * How long a problem's trips are and what they cost. All that is shown of a plan gets its unit,
 * circuity and rates from here.
 */
public final class Tariff {
  private final Problem problem;
  private final Metric metric;
  private final double[] rates;
  private final double shares;

  public Tariff(Problem problem) {
    this.problem = problem;
    metric = new Metric(problem.distance());
    rates = new double[problem.customers().size()];
    Arrays.setAll(rates, j -> problem.rate() * problem.customerTerms(j).rate());
    shares = problem.suppliers().stream().mapToDouble(one -> one.share().orElse(0)).sum();
  }

  /** Returns the distance that a radius limits, in the problem's unit. */
  public double straight(Location from, Location to) {
    return metric.distance(from.x(), from.y(), to.x(), to.y()) / problem.unit().kilometres();
  }

  /** Returns the distance that is paid for, and that limits and service levels speak of. */
  public double travelled(Location from, Location to) {
    return travelled(metric.distance(from.x(), from.y(), to.x(), to.y()));
  }

  /** Returns the trip for a length that the problem's {@link Metric} gave. */
  public double travelled(double length) {
    return length / problem.unit().kilometres() * problem.circuity();
  }

  /** Returns how far a straight distance reaches along the y axis: in degrees on the sphere. */
  public double reach(double straight) {
    return metric.reach(straight * problem.unit().kilometres());
  }

  /** Returns the cost per unit of amount and distance; not finite if the link is forbidden. */
  public double rate(int facility, int customer) {
    return rates[customer] * problem.unitCost(facility, customer);
  }

  /** Returns the positive flows that bring a load to a facility at this site. */
  public List<SupplierFlow> inbound(int facility, Location site, double load) {
    List<SupplierFlow> flows = new ArrayList<>();
    for (InboundSupplier supplier : problem.suppliers()) {
      double amount = shares > 0 ? load * supplier.share().orElse(0) / shares : load;
      double distance = travelled(supplier.location(), site);
      flows.add(
          new SupplierFlow(
              flows.size(), facility, amount, distance, supplier.rate() * amount * distance));
    }
    flows.removeIf(flow -> !(flow.amount() > 0));
    return shares > 0
        ? flows
        : flows.stream().min(Comparator.comparingDouble(SupplierFlow::cost)).stream().toList();
  }
}
