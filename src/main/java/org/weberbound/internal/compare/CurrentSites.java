package org.weberbound.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.weberbound.CustomerTerms;
import org.weberbound.Facility;
import org.weberbound.InvalidInputException;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.RuleAudit;
import org.weberbound.internal.output.Tariff;

/**
 * Today's sites under a problem's model: all open, each at its place, and paying what the plan's
 * pay.
 */
final class CurrentSites {
  /**
   * The rules that depend on who serves whom, in the order in which they are kept if not all can
   * be.
   */
  enum ShippingRule {
    SINGLE_SOURCE,
    DISTANCE_LIMITS,
    SERVICE_LEVELS,
    MIN_LOADS
  }

  private final Problem problem;
  private final List<Facility> given;
  private final List<Facility> sites = new ArrayList<>();
  private final List<Optional<Facility>> counterparts;
  private final List<String> assumptions = new ArrayList<>();
  private final double[] minLoads;
  private final Problem unruled;

  /**
   * Takes sites that stand at their anchors.
   *
   * @throws InvalidInputException if one has none, or what it pays cannot be told
   */
  CurrentSites(Problem problem, List<Facility> given) {
    if (given.isEmpty()) {
      throw new InvalidInputException("there are no sites to compare with");
    }
    this.problem = problem;
    this.given = given;
    try {
      Tariff tariff = new Tariff(problem);
      counterparts = given.stream().map(site -> counterpart(site, tariff)).toList();
      double[] fixed = costs("fixed cost", Facility::fixedCost);
      double[] handling = costs("handling cost", Facility::handlingCost);
      minLoads =
          IntStream.range(0, given.size())
              .mapToDouble(s -> inherited(s, Facility::minLoad).orElse(0.0))
              .toArray();
      for (int s = 0; s < fixed.length; s++) {
        Facility site = given.get(s);
        sites.add(
            Facility.of(site.id(), site.capacity())
                .fixedAt(placeOf(site))
                .withFixedCost(fixed[s])
                .withHandlingCost(handling[s]));
      }
      unruled = build(Set.of());
    } catch (InvalidInputException e) {
      throw new InvalidInputException("today's sites: " + e.getMessage(), e);
    }
  }

  /** Returns the problem of serving the customers from these sites, with every cost but no rule. */
  Problem unruled() {
    return unruled;
  }

  /** Returns the same with these rules, unless a minimum load is above its site's capacity. */
  Optional<Problem> under(Set<ShippingRule> rules) {
    boolean contradictory =
        rules.contains(ShippingRule.MIN_LOADS)
            && IntStream.range(0, minLoads.length)
                .anyMatch(s -> minLoads[s] > sites.get(s).capacity());
    return contradictory ? Optional.empty() : Optional.of(rules.isEmpty() ? unruled : build(rules));
  }

  boolean has(ShippingRule rule) {
    return switch (rule) {
      case SINGLE_SOURCE -> problem.isSingleSource();
      case DISTANCE_LIMITS -> customers().anyMatch(j -> Double.isFinite(problem.maxDistance(j)));
      case SERVICE_LEVELS -> !problem.serviceLevels().isEmpty();
      case MIN_LOADS -> Arrays.stream(minLoads).anyMatch(least -> least > 0);
    };
  }

  double[] minLoads() {
    return minLoads.clone();
  }

  /** Returns where the sites' own costs were taken from, in sentences. */
  List<String> assumptions() {
    return assumptions;
  }

  /** Starts afresh, since a builder can add rules but not remove them. */
  private Problem build(Set<ShippingRule> rules) {
    Problem.Builder today = problem.isGeographic() ? Problem.onGlobe() : Problem.inPlane();
    today
        .distance(problem.distance())
        .unit(problem.unit())
        .circuity(problem.circuity())
        .rate(problem.rate());
    problem.suppliers().forEach(today::supplier);
    today.singleSource(rules.contains(ShippingRule.SINGLE_SOURCE));
    if (rules.contains(ShippingRule.SERVICE_LEVELS)) {
      problem.serviceLevels().forEach(today::serviceLevel);
    }
    boolean limited = rules.contains(ShippingRule.DISTANCE_LIMITS);
    today.maxDistance(limited ? problem.maxDistance() : Double.POSITIVE_INFINITY);
    for (int j = 0; j < problem.customers().size(); j++) {
      CustomerTerms terms = problem.customerTerms(j);
      today.customer(
          problem.customers().get(j),
          limited ? terms : CustomerTerms.defaults().withRate(terms.rate()));
    }
    for (int s = 0; s < minLoads.length; s++) {
      today.facility(
          sites.get(s).withMinLoad(rules.contains(ShippingRule.MIN_LOADS) ? minLoads[s] : 0));
    }
    if (problem.hasCosts()) {
      today.costs(rates());
    }
    return today.build();
  }

  private static Location placeOf(Facility site) {
    return site.anchor()
        .orElseThrow(() -> new InvalidInputException("\"" + site.id() + "\" has no place"));
  }

  /** Returns the problem's facility with the site's id, or else one that is tied to its place. */
  private Optional<Facility> counterpart(Facility site, Tariff tariff) {
    Location place = placeOf(site);
    return problem.facilities().stream()
        .filter(one -> one.id().equals(site.id()))
        .findFirst()
        .or(
            () ->
                problem.facilities().stream()
                    .filter(
                        one ->
                            one.anchor()
                                .filter(at -> RuleAudit.isWithin(tariff.straight(at, place), 0))
                                .isPresent())
                    .findFirst());
  }

  /** A kind of cost counts for both networks or for neither, or the saving would be false. */
  private double[] costs(String name, ToDoubleFunction<Facility> cost) {
    boolean ownCosts = given.stream().mapToDouble(cost).anyMatch(value -> value != 0);
    if (ownCosts && problem.facilities().stream().mapToDouble(cost).anyMatch(value -> value > 0)) {
      assumptions.add("Today’s sites pay the " + name + "s given for them.");
      return given.stream().mapToDouble(cost).toArray();
    }
    double[] costs = new double[given.size()];
    for (int s = 0; s < costs.length; s++) {
      String unknown =
          "the %ss differ between facilities, and none is named \"%s\"; give today's sites %ss of their own"
              .formatted(name, given.get(s).id(), name);
      costs[s] = inherited(s, cost).orElseThrow(() -> new InvalidInputException(unknown));
    }
    if (ownCosts) {
      assumptions.add("The " + name + "s of today’s sites are left out, since the plan has none.");
    } else if (Arrays.stream(costs).distinct().count() > 1) {
      assumptions.add(
          "Each of today’s sites pays the " + name + " of the facility with its id or place.");
    } else if (costs[0] > 0) {
      assumptions.add(
          "Each of today’s sites pays a "
              + name
              + " of "
              + Numbers.rounded(costs[0])
              + ", as in the plan.");
    }
    return costs;
  }

  /** Returns the term that all the problem's facilities share, or else that of the counterpart. */
  private Optional<Double> inherited(int site, ToDoubleFunction<Facility> term) {
    boolean shared = problem.facilities().stream().mapToDouble(term).distinct().count() == 1;
    return (shared ? Optional.of(problem.facilities().get(0)) : counterparts.get(site))
        .map(term::applyAsDouble);
  }

  /** A site has the rates of the facility with its id, or those that all facilities share. */
  private double[][] rates() {
    Map<String, Integer> positions = new HashMap<>();
    problem.facilities().forEach(facility -> positions.put(facility.id(), positions.size()));
    boolean shared = ratesAreShared();
    double[][] rates = new double[sites.size()][];
    for (int s = 0; s < rates.length; s++) {
      String id = sites.get(s).id();
      if (!shared && !positions.containsKey(id)) {
        throw new InvalidInputException(
            "the unit costs differ between facilities, and none is named \"" + id + "\"");
      }
      int i = positions.getOrDefault(id, 0);
      rates[s] = customers().mapToDouble(j -> problem.unitCost(i, j)).toArray();
    }
    return rates;
  }

  private boolean ratesAreShared() {
    return IntStream.range(1, problem.facilities().size())
        .allMatch(i -> customers().allMatch(j -> problem.unitCost(i, j) == problem.unitCost(0, j)));
  }

  private IntStream customers() {
    return IntStream.range(0, problem.customers().size());
  }
}
