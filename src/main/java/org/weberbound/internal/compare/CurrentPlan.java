package org.weberbound.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.weberbound.CostParts;
import org.weberbound.Customer;
import org.weberbound.Facility;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.Status;
import org.weberbound.internal.compare.CurrentSites.ShippingRule;
import org.weberbound.internal.output.CostPart;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.RuleAudit;
import org.weberbound.internal.output.RuleOutcome;

/**
 * How today's sites serve a problem's customers, at that problem's distances and costs.
 *
 * @param figures of a problem with the same customers, whose facilities are fixed at those sites
 * @param assumptions how the shipments and their cost were arrived at, in sentences
 * @param outcomes how it does against each of the problem's rules
 */
public record CurrentPlan(
    PlanFigures figures, List<String> assumptions, List<RuleOutcome> outcomes) {
  /** How closely an earlier result's amounts and cost must match for it to be of this problem. */
  private static final double TOLERANCE = 1e-6;

  /** Serves the customers at least cost from facilities that stand at their anchors. */
  public static CurrentPlan ofSites(Problem problem, List<Facility> sites) {
    CurrentSites today = new CurrentSites(problem, sites);
    long limited = sites.stream().filter(site -> Double.isFinite(site.capacity())).count();
    String limits =
        limited == 0 ? "with no limit on their capacity" : "within the capacities given for them";
    return allocated(
        problem, today, "Today’s sites serve the customers at least cost, " + limits + ".");
  }

  /** Keeps an earlier result's shipments if they are a plan for this problem, or else its sites. */
  public static CurrentPlan ofResult(Problem problem, Result earlier) {
    List<Site> open =
        earlier.sites().stream().filter(site -> earlier.isOpen(site.facility())).toList();
    CurrentSites today = new CurrentSites(problem, open.stream().map(CurrentPlan::fixed).toList());
    Result kept = withCost(earlier, open, earlier.cost());
    if (meetsDemands(today.unruled(), kept)) {
      PlanFigures figures = new PlanFigures(today.unruled(), kept);
      if (isForThesePlaces(figures, earlier)) {
        double cost = CostPart.total(figures.costParts());
        return audited(
            problem,
            today,
            isClose(cost, earlier.cost())
                ? figures
                : new PlanFigures(today.unruled(), withCost(earlier, open, cost)),
            List.of("Today’s sites and shipments are those of the earlier result."));
      }
    }
    return allocated(
        problem,
        today,
        "The earlier result was for other customers, demands or costs, so only its sites are kept."
            + " They serve these customers at least cost, with no limit on their capacity.");
  }

  /** Returns this plan, with what was assumed in reading its sites put first. */
  public CurrentPlan readWith(List<String> ofReading) {
    return new CurrentPlan(
        figures, Stream.concat(ofReading.stream(), assumptions.stream()).toList(), outcomes);
  }

  /** Returns a sentence for each rule of the problem that today's network breaks. */
  public List<String> brokenRules() {
    return outcomes.stream().filter(one -> !one.kept()).map(RuleOutcome::sentence).toList();
  }

  private static Facility fixed(Site site) {
    return Facility.of(site.facility(), Facility.UNLIMITED).fixedAt(site.location());
  }

  private static Result withCost(Result earlier, List<Site> sites, double cost) {
    return new Result(
        earlier.status(), cost, 0, sites, earlier.shipments(), earlier.statistics(), List.of());
  }

  /**
   * A result does not say where its customers were, but its outbound cost tells. A basic problem's
   * is at a rate of 1 along straight kilometres.
   */
  private static boolean isForThesePlaces(PlanFigures figures, Result earlier) {
    double stated = earlier.costParts().map(CostParts::outbound).orElse(earlier.cost());
    Problem today = figures.problem();
    double plain =
        figures.deliveries().stream()
            .mapToDouble(
                one ->
                    today.unitCost(one.facility(), one.customer()) * one.amount() * one.distance())
            .sum();
    return isClose(figures.costParts().outbound(), stated)
        || isClose(plain / figures.tariff().travelled(1), stated);
  }

  private static CurrentPlan allocated(Problem problem, CurrentSites today, String how) {
    Result result = CurrentShipments.from(today);
    List<String> assumptions = new ArrayList<>(List.of(how));
    if (Arrays.stream(ShippingRule.values()).anyMatch(today::has)) {
      assumptions.add("They keep the plan’s rules wherever a way to do so was found.");
    }
    if (result.status() != Status.OPTIMAL || result.gap() > TOLERANCE) {
      assumptions.add(
          "The search for today’s shipments was cut short, so their cost may be up to "
              + Numbers.gap(result.gap())
              + " too high.");
    }
    return audited(problem, today, new PlanFigures(today.unruled(), result), assumptions);
  }

  private static CurrentPlan audited(
      Problem problem, CurrentSites today, PlanFigures figures, List<String> how) {
    List<RuleOutcome> outcomes = RuleAudit.of(figures, problem, today.minLoads());
    List<String> assumptions = new ArrayList<>(how);
    assumptions.addAll(today.assumptions());
    outcomes.stream()
        .filter(one -> !one.kept())
        .forEach(
            one ->
                assumptions.add(
                    "Today’s network breaks a rule that the plan keeps. " + one.sentence()));
    return new CurrentPlan(figures, List.copyOf(assumptions), outcomes);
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
