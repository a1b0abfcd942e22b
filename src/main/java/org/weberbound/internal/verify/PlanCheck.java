package org.weberbound.internal.verify;

import static org.weberbound.internal.verify.PlanFaults.TOLERANCE;
import static org.weberbound.internal.verify.PlanFaults.infeasible;
import static org.weberbound.internal.verify.PlanFaults.isClose;
import static org.weberbound.internal.verify.PlanFaults.misstated;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.weberbound.Customer;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.internal.verify.RejectedException.Reason;

/** Checks that a plan is feasible, and that a result's figures are those of its plan. */
public final class PlanCheck {
  /** A gap is a difference of rounded numbers near 1. */
  private static final double GAP_ROUNDING = 1e-15;

  private final Problem problem;
  private final Result result;
  private final Ruler ruler;
  private final Map<String, Integer> facilityIndex;
  private final Map<String, Integer> customerIndex;
  private final Map<String, Site> sites = new HashMap<>();
  private final double[] shipped;
  private final ServiceCheck service;
  private final CostCheck cost;

  private PlanCheck(Problem problem, Result result) {
    this.problem = problem;
    this.result = result;
    ruler = new Ruler(problem);
    facilityIndex = index(problem.facilities(), Facility::id);
    customerIndex = index(problem.customers(), Customer::id);
    shipped = new double[problem.facilities().size()];
    service = new ServiceCheck(problem, ruler);
    cost = new CostCheck(problem, ruler);
  }

  /**
   * Checks all of a result but its lower bound, which need only be at most the cost.
   *
   * @param statedGap the gap in the result's file
   * @param geographic whether the file gives the sites as latitudes and longitudes
   * @throws RejectedException naming the first fault
   */
  public static void check(Problem problem, Result result, double statedGap, boolean geographic) {
    boolean anyOpen = result.sites().stream().anyMatch(site -> result.isOpen(site.facility()));
    if (geographic != problem.isGeographic() && anyOpen) {
      throw infeasible(
          "its sites have %s, unlike the instance", geographic ? "lat and lon" : "x and y");
    }
    PlanCheck check = new PlanCheck(problem, result);
    result.sites().forEach(check::addSite);
    check.checkSites();
    result.shipments().forEach(check::addShipment);
    check.service.checkTotals();
    check.addLoads();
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

  private void checkSites() {
    int open = 0;
    List<Site> unanchored = new ArrayList<>();
    for (Facility facility : problem.facilities()) {
      Site site = siteOf(facility.id());
      if (result.isOpen(facility.id())) {
        open++;
        checkPlace(facility, site.location());
        if (facility.anchor().isEmpty()) {
          unanchored.add(site);
        }
      } else if (!facility.isOptional()) {
        throw infeasible("facility \"%s\" is closed, but is not optional", facility.id());
      }
    }
    if (open < problem.minOpen()) {
      throw infeasible(
          "the number of open facilities is %s, but must be at least %s", open, problem.minOpen());
    }
    if (open > problem.maxOpen()) {
      throw infeasible(
          "the number of open facilities is %s, but must be at most %s", open, problem.maxOpen());
    }
    CandidateCheck.check(problem, result, ruler, unanchored);
  }

  private void checkPlace(Facility facility, Location at) {
    if (!ruler.isRealPlace(at)) {
      throw infeasible("facility \"%s\" stands at no real place", facility.id());
    }
    reject(facility, Terms.faultOfSite(facility, at, ruler, TOLERANCE));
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
    if (!result.isOpen(shipment.facility())) {
      throw wrongShipment(shipment, "leaves a closed facility");
    }
    if (problem.unitCost(from, to) == Problem.FORBIDDEN) {
      throw wrongShipment(shipment, "uses a forbidden link");
    }
    if (!(shipment.amount() > 0)) {
      throw wrongShipment(shipment, "has an amount that is not positive");
    }
    shipped[from] += shipment.amount();
    Location site = siteOf(shipment.facility()).location();
    double length = ruler.travelled(site, problem.customers().get(to).location());
    service.add(shipment, to, length);
    cost.addShipment(from, to, shipment.amount(), length);
  }

  private void addLoads() {
    for (int i = 0; i < shipped.length; i++) {
      Facility facility = problem.facilities().get(i);
      if (result.isOpen(facility.id())) {
        reject(facility, Terms.faultOfLoad(facility, shipped[i], TOLERANCE));
        cost.addOpenFacility(facility, siteOf(facility.id()).location(), shipped[i]);
      }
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
    cost.check(result);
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

  private static <T> Map<String, Integer> index(List<T> items, Function<T, String> id) {
    Map<String, Integer> index = new HashMap<>();
    items.forEach(item -> index.put(id.apply(item), index.size()));
    return index;
  }

  private static RejectedException wrongShipment(Shipment shipment, String fault) {
    return infeasible(
        "the shipment from \"%s\" to \"%s\" %s", shipment.facility(), shipment.customer(), fault);
  }
}
