package org.weberbound.internal.output;

import static org.weberbound.internal.output.Numbers.counted;
import static org.weberbound.internal.output.Numbers.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.ServiceLevel;

/** Holds a network, the plan's or today's, against a problem's rules, to show how it does. */
public final class RuleAudit {
  /** That of the checker, so that a plan which it accepts keeps every rule here too. */
  private static final double TOLERANCE = 1e-7;

  /** Rounding may leave this much of a trip between two names for one place. */
  private static final double NO_DISTANCE = 1e-9;

  private final PlanFigures network;
  private final Problem rules;
  private final Units units;
  private final List<RuleOutcome> outcomes = new ArrayList<>();

  private RuleAudit(PlanFigures network, Problem rules) {
    this.network = network;
    this.rules = rules;
    units = new Units(rules);
  }

  /** Returns an outcome for each rule that the plan's own problem has. */
  public static List<RuleOutcome> of(PlanFigures plan) {
    return of(
        plan,
        plan.problem(),
        plan.problem().facilities().stream().mapToDouble(Facility::minLoad).toArray());
  }

  /**
   * Returns an outcome for each rule of a problem with the network's customers.
   *
   * @param minLoads for each of the network's facilities
   */
  public static List<RuleOutcome> of(PlanFigures network, Problem rules, double[] minLoads) {
    RuleAudit audit = new RuleAudit(network, rules);
    rules.serviceLevels().forEach(audit::addServiceLevel);
    audit.addDistanceLimits();
    audit.addSingleSource();
    audit.addCount();
    audit.addMinLoads(minLoads);
    audit.addCandidates();
    return List.copyOf(audit.outcomes);
  }

  /** Returns whether a trip obeys a limit. */
  public static boolean isWithin(double distance, double limit) {
    return distance <= limit * (1 + TOLERANCE) + (limit == 0 ? NO_DISTANCE : 0);
  }

  private void addServiceLevel(ServiceLevel level) {
    double near =
        network.deliveries().stream()
            .filter(one -> isWithin(one.distance(), level.distance()))
            .mapToDouble(Delivery::amount)
            .sum();
    double total = network.totalDemand();
    double share = total > 0 ? near / total : 1;
    boolean kept = share >= level.share() * (1 - TOLERANCE);
    double target = 100 * level.share();
    add(
        "Demand within " + units.limit(level.distance()),
        "at least " + rounded(target) + "%",
        Numbers.beside(target, kept ? Math.max(target, 100 * share) : 100 * share) + "%",
        kept);
  }

  private void addDistanceLimits() {
    DoubleSummaryStatistics limits =
        customers().mapToDouble(rules::maxDistance).summaryStatistics();
    double limit = limits.getMin();
    if (Double.isInfinite(limit)) {
      return;
    }
    long far =
        network.deliveries().stream()
            .filter(one -> !isWithin(one.distance(), rules.maxDistance(one.customer())))
            .mapToInt(Delivery::customer)
            .distinct()
            .count();
    String faults = far == 0 ? "none too far" : counted(far, "customer", "customers") + " too far";
    if (limit < limits.getMax()) {
      add("Length of trips", "each customer's limit", faults, far == 0);
      return;
    }
    double longest = network.deliveries().isEmpty() ? 0 : network.longestDistance();
    String length =
        Numbers.beside(limit, far == 0 ? Math.min(limit, longest) : longest) + units.suffix();
    add(
        "Longest trip",
        "at most " + units.limit(limit),
        far == 0 ? length : length + ", " + faults,
        far == 0);
  }

  private void addSingleSource() {
    if (rules.isSingleSource()) {
      long split = customers().filter(network::isSplit).count();
      add("Split customers", "none", split == 0 ? "none" : rounded((double) split), split == 0);
    }
  }

  private void addCount() {
    int least = rules.minOpen();
    int most = rules.maxOpen();
    String target;
    if (most == Integer.MAX_VALUE) {
      target = "at least " + least;
    } else if (least == 0) {
      target = "at most " + most;
    } else {
      target = least == most ? "exactly " + least : least + " to " + most;
    }
    int open = network.openFacilities().size();
    if (least > 0 || most < Integer.MAX_VALUE) {
      add("Open facilities", target, Integer.toString(open), least <= open && open <= most);
    }
  }

  private void addMinLoads(double[] minLoads) {
    if (Arrays.stream(minLoads).anyMatch(least -> least > 0)) {
      List<FacilityFigures> all = network.facilities();
      long small =
          IntStream.range(0, minLoads.length)
              .filter(
                  i ->
                      all.get(i).open() && all.get(i).site().load() < minLoads[i] * (1 - TOLERANCE))
              .count();
      add(
          "Sites under their minimum load",
          "none",
          small == 0 ? "none" : rounded((double) small),
          small == 0);
    }
  }

  private void addCandidates() {
    if (!rules.candidates().isEmpty()) {
      long off =
          network.openFacilities().stream()
              .filter(one -> one.candidate().isEmpty() && !isAllowed(one.site().location()))
              .count();
      add("Sites off the candidates", "none", off == 0 ? "none" : rounded((double) off), off == 0);
    }
  }

  /** A facility with a place of its own needs no candidate. */
  private boolean isAllowed(Location site) {
    return rules.facilities().stream()
            .anyMatch(one -> one.anchor().filter(at -> isNear(site, at, one.radius())).isPresent())
        || rules.candidates().stream().anyMatch(one -> isNear(site, one.location(), 0));
  }

  private boolean isNear(Location site, Location place, double radius) {
    return isWithin(network.tariff().straight(site, place), radius);
  }

  private IntStream customers() {
    return IntStream.range(0, rules.customers().size());
  }

  private void add(String subject, String target, String actual, boolean kept) {
    outcomes.add(new RuleOutcome(subject, target, actual, kept));
  }
}
