package org.weberbound.internal.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberbound.Backend;
import org.weberbound.Customer;
import org.weberbound.Facility;
import org.weberbound.InfeasibleException;
import org.weberbound.InvalidInputException;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.Solver;
import org.weberbound.Status;
import org.weberbound.internal.output.Delivery;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.PlanFigures;

/**
 * How today's sites serve a problem's customers, at that problem's distances and rates.
 *
 * @param figures of a problem with the same customers, whose facilities are fixed at those sites
 * @param assumptions how the shipments were arrived at, in sentences
 */
public record CurrentPlan(PlanFigures figures, List<String> assumptions) {
  /** How closely an earlier result's amounts and cost must match for it to be of this problem. */
  private static final double TOLERANCE = 1e-6;

  /** Serves the customers at least cost from facilities that stand at their anchors. */
  public static CurrentPlan ofSites(Problem problem, List<Facility> sites) {
    Problem today = withSites(problem, sites);
    long limited = sites.stream().filter(site -> Double.isFinite(site.capacity())).count();
    String limits =
        limited == 0 ? "with no limit on their capacity" : "within the capacities given for them";
    return allocated(today, "Today’s sites serve the customers at least cost, " + limits + ".");
  }

  /** Keeps an earlier result's shipments if they are a plan for this problem, or else its sites. */
  public static CurrentPlan ofResult(Problem problem, Result earlier) {
    Problem today = withSites(problem, earlier.sites().stream().map(CurrentPlan::fixed).toList());
    if (meetsDemands(today, earlier)) {
      PlanFigures figures = new PlanFigures(today, earlier);
      double cost = figures.deliveries().stream().mapToDouble(Delivery::cost).sum();
      if (isClose(cost, earlier.cost())) {
        return new CurrentPlan(
            figures, List.of("Today’s sites and shipments are those of the earlier result."));
      }
    }
    return allocated(
        today,
        "The earlier result was for other customers, demands or costs, so only its sites are kept."
            + " They serve these customers at least cost, with no limit on their capacity.");
  }

  /** Returns this plan, with what was assumed in reading its sites put first. */
  public CurrentPlan readWith(List<String> ofReading) {
    return new CurrentPlan(
        figures, Stream.concat(ofReading.stream(), assumptions.stream()).toList());
  }

  private static Facility fixed(Site site) {
    return Facility.of(site.facility(), Facility.UNLIMITED).fixedAt(site.location());
  }

  private static CurrentPlan allocated(Problem today, String how) {
    Result result = CheapestSites.plan(today).orElseGet(() -> solve(today));
    List<String> assumptions = new ArrayList<>(List.of(how));
    if (result.status() != Status.OPTIMAL) {
      assumptions.add(
          "The search for today’s shipments was cut short, so their cost may be up to "
              + Numbers.gap(result.gap())
              + " too high.");
    }
    return new CurrentPlan(new PlanFigures(today, result), List.copyOf(assumptions));
  }

  private static Result solve(Problem today) {
    try (Solver solver = Solver.builder().backend(Backend.JAVA).build()) {
      return solver.solve(today, Options.defaults().withGap(TOLERANCE));
    } catch (InfeasibleException e) {
      throw new InvalidInputException(
          "today's sites cannot serve the customers: " + e.getMessage(), e);
    }
  }

  private static Problem withSites(Problem problem, List<Facility> sites) {
    if (sites.isEmpty()) {
      throw new InvalidInputException("there are no sites to compare with");
    }
    Problem.Builder today = problem.isGeographic() ? Problem.onGlobe() : Problem.inPlane();
    today.distance(problem.distance());
    problem.customers().forEach(today::customer);
    try {
      for (Facility site : sites) {
        String unplaced = "\"" + site.id() + "\" has no place";
        today.facility(
            site.fixedAt(site.anchor().orElseThrow(() -> new InvalidInputException(unplaced))));
      }
      if (problem.hasCosts()) {
        today.costs(rates(problem, sites));
      }
      return today.build();
    } catch (InvalidInputException e) {
      throw new InvalidInputException("today's sites: " + e.getMessage(), e);
    }
  }

  /** A site has the rates of the facility with its id, or those that all facilities share. */
  private static double[][] rates(Problem problem, List<Facility> sites) {
    Map<String, Integer> positions = new HashMap<>();
    problem.facilities().forEach(facility -> positions.put(facility.id(), positions.size()));
    boolean shared = ratesAreShared(problem);
    double[][] rates = new double[sites.size()][];
    for (int s = 0; s < rates.length; s++) {
      String id = sites.get(s).id();
      if (!shared && !positions.containsKey(id)) {
        throw new InvalidInputException(
            "the unit costs differ between facilities, and none is named \"" + id + "\"");
      }
      int i = positions.getOrDefault(id, 0);
      rates[s] = customers(problem).mapToDouble(j -> problem.unitCost(i, j)).toArray();
    }
    return rates;
  }

  private static boolean ratesAreShared(Problem problem) {
    return IntStream.range(1, problem.facilities().size())
        .allMatch(
            i ->
                customers(problem).allMatch(j -> problem.unitCost(i, j) == problem.unitCost(0, j)));
  }

  private static IntStream customers(Problem problem) {
    return IntStream.range(0, problem.customers().size());
  }

  private static boolean meetsDemands(Problem today, Result earlier) {
    Map<String, Double> received = new HashMap<>(2 * today.customers().size());
    Map<String, Double> sent = new HashMap<>();
    for (Shipment shipment : earlier.shipments()) {
      if (!(shipment.amount() > 0)) {
        return false;
      }
      received.merge(shipment.customer(), shipment.amount(), Double::sum);
      sent.merge(shipment.facility(), shipment.amount(), Double::sum);
    }
    for (Customer customer : today.customers()) {
      if (!takes(received, customer.id(), customer.demand())) {
        return false;
      }
    }
    return earlier.sites().stream().allMatch(site -> takes(sent, site.facility(), site.load()))
        && received.isEmpty()
        && sent.isEmpty();
  }

  /** Removes an id's total, and returns whether it was as expected. */
  private static boolean takes(Map<String, Double> totals, String id, double expected) {
    Double total = totals.remove(id);
    return isClose(total == null ? 0 : total, expected);
  }

  private static boolean isClose(double value, double expected) {
    return Math.abs(value - expected) <= TOLERANCE * Math.abs(expected);
  }
}
