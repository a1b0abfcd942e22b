package org.weberbound.internal.verify;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.weberbound.Customer;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.internal.verify.RejectedException.Reason;

/** Checks that a plan is feasible, and that a result's figures are those of its plan. */
public final class PlanCheck {
  /** The relative error allowed in amounts, radii and the cost, and the absolute one in the gap. */
  private static final double TOLERANCE = 1e-7;

  /** On the sphere, rounding moves a place by up to this many kilometres. */
  private static final double SPHERE_ROUNDING = 1e-11;

  /** A gap is a difference of rounded numbers near 1. */
  private static final double GAP_ROUNDING = 1e-15;

  private final Problem problem;
  private final Result result;
  private final Tangents metric;
  private final Map<String, Integer> facilityIndex;
  private final Map<String, Integer> customerIndex;
  private final Map<String, Site> sites = new HashMap<>();
  private final double[] shipped;
  private final double[] received;
  private final Sum cost = new Sum();
  private final double distanceError;
  private double costError;

  private PlanCheck(Problem problem, Result result) {
    this.problem = problem;
    this.result = result;
    metric = Tangents.of(problem.distance());
    facilityIndex = index(problem.facilities(), Facility::id);
    customerIndex = index(problem.customers(), Customer::id);
    shipped = new double[problem.facilities().size()];
    received = new double[problem.customers().size()];
    distanceError = isSphere() ? SPHERE_ROUNDING : 0;
  }

  /**
   * Checks all of a result but its lower bound, which need only be at most the cost.
   *
   * @param statedGap the gap in the result's file
   * @param geographic whether the file gives the sites as latitudes and longitudes
   * @throws RejectedException naming the first fault
   */
  public static void check(Problem problem, Result result, double statedGap, boolean geographic) {
    if (geographic != problem.isGeographic() && !result.sites().isEmpty()) {
      throw infeasible(
          "its sites have %s, unlike the instance", geographic ? "lat and lon" : "x and y");
    }
    PlanCheck check = new PlanCheck(problem, result);
    result.sites().forEach(check::addSite);
    problem.facilities().forEach(check::checkPlace);
    result.shipments().forEach(check::addShipment);
    check.checkAmounts();
    check.checkFigures(statedGap);
  }

  /**
   * Checks what the status "optimal" claims.
   *
   * @throws RejectedException if the bound is further below the cost than the gap allows
   */
  public static void checkGapIsMet(double cost, double bound, double gap) {
    if (!(cost - bound <= cost * (gap + GAP_ROUNDING))) {
      throw misstated(
          "the status is optimal, but the gap %s is above the %s asked for",
          (cost - bound) / cost, gap);
    }
  }

  private void addSite(Site site) {
    if (!facilityIndex.containsKey(site.facility())) {
      throw infeasible("the instance has no facility \"%s\"", site.facility());
    }
    if (sites.put(site.facility(), site) != null) {
      throw infeasible("facility \"%s\" has two sites", site.facility());
    }
  }

  private void checkPlace(Facility facility) {
    Location at = siteOf(facility.id()).location();
    boolean exists =
        isSphere()
            ? Math.abs(at.lat()) <= 90 && Math.abs(at.lon()) <= 360
            : Double.isFinite(at.x()) && Double.isFinite(at.y());
    if (!exists) {
      throw infeasible("facility \"%s\" stands at no real place", facility.id());
    }
    reject(facility, Terms.faultOfSite(facility, at, metric, TOLERANCE, distanceError));
  }

  private static void reject(Facility facility, Optional<String> fault) {
    if (fault.isPresent()) {
      throw infeasible("facility \"%s\" %s", facility.id(), fault.get());
    }
  }

  private void addShipment(Shipment shipment) {
    Integer from = facilityIndex.get(shipment.facility());
    Integer to = customerIndex.get(shipment.customer());
    if (from == null || to == null) {
      throw wrongShipment(shipment, "has an end that is not in the instance");
    }
    double unitCost = problem.unitCost(from, to);
    if (unitCost == Problem.FORBIDDEN) {
      throw wrongShipment(shipment, "uses a forbidden link");
    }
    if (!(shipment.amount() > 0)) {
      throw wrongShipment(shipment, "has an amount that is not positive");
    }
    shipped[from] += shipment.amount();
    received[to] += shipment.amount();
    Location site = siteOf(shipment.facility()).location();
    double weight = unitCost * shipment.amount();
    cost.add(weight * metric.distance(site, problem.customers().get(to).location()));
    costError += weight * distanceError;
  }

  private void checkAmounts() {
    for (int j = 0; j < received.length; j++) {
      Customer customer = problem.customers().get(j);
      if (!isClose(received[j], customer.demand(), 0)) {
        throw infeasible(
            "customer \"%s\" receives %s, but needs %s",
            customer.id(), received[j], customer.demand());
      }
    }
    for (int i = 0; i < shipped.length; i++) {
      Facility facility = problem.facilities().get(i);
      reject(facility, Terms.faultOfLoad(facility, shipped[i], TOLERANCE));
    }
  }

  private void checkFigures(double statedGap) {
    for (int i = 0; i < shipped.length; i++) {
      Site site = siteOf(problem.facilities().get(i).id());
      if (!isClose(site.load(), shipped[i], 0)) {
        throw misstated(
            "facility \"%s\" ships %s, but its load is given as %s",
            site.facility(), shipped[i], site.load());
      }
    }
    if (!isClose(result.cost(), cost.value(), costError)) {
      throw misstated("the plan costs %s, not %s", cost.value(), result.cost());
    }
    if (!(result.lowerBound() <= result.cost())) {
      throw new RejectedException(
          Reason.RAISED_BOUND,
          "the lower bound %s is above the plan's own cost %s"
              .formatted(result.lowerBound(), result.cost()));
    }
    if (!(Math.abs(statedGap - result.gap()) <= TOLERANCE)) {
      throw misstated(
          "the cost and the lower bound leave a gap of %s, not %s", result.gap(), statedGap);
    }
  }

  private Site siteOf(String facility) {
    Site site = sites.get(facility);
    if (site == null) {
      throw infeasible("facility \"%s\" has no site", facility);
    }
    return site;
  }

  private boolean isSphere() {
    return problem.distance().kind() == Distance.Kind.GREAT_CIRCLE;
  }

  private static boolean isClose(double value, double truth, double error) {
    return Double.isFinite(truth) && Math.abs(value - truth) <= TOLERANCE * truth + error;
  }

  private static <T> Map<String, Integer> index(List<T> items, Function<T, String> id) {
    Map<String, Integer> index = new HashMap<>();
    items.forEach(item -> index.put(id.apply(item), index.size()));
    return index;
  }

  private static RejectedException wrongShipment(Shipment shipment, String fault) {
    return infeasible(
        "the shipment from \"%s\" to \"%s\" %s", shipment.facility(), shipment.customer(), fault);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The checker takes no library, even for annotations.
  private static RejectedException infeasible(String format, Object... values) {
    return new RejectedException(Reason.INFEASIBLE_PLAN, format.formatted(values));
  }

  @SuppressWarnings("AnnotateFormatMethod") // As above.
  private static RejectedException misstated(String format, Object... values) {
    return new RejectedException(Reason.MISSTATED_RESULT, format.formatted(values));
  }
}
