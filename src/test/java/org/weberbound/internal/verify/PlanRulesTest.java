package org.weberbound.internal.verify;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.weberbound.internal.verify.Rejections.assertRejected;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.weberbound.CandidateSite;
import org.weberbound.CostParts;
import org.weberbound.DistanceUnit;
import org.weberbound.Facility;
import org.weberbound.InboundSupplier;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.ServiceLevel;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.SamplePlans;
import org.weberbound.internal.verify.RejectedException.Reason;

/** Each test breaks one rule of the planner's model, by changing the plan or the rule. */
class PlanRulesTest {
  private static final PlanFigures SOUND = SamplePlans.planned();
  private static final Location ORIGIN = new Location(0, 0);

  private Problem.Builder problem = SOUND.problem().toBuilder();
  private final List<Site> sites = new ArrayList<>(SOUND.result().sites());
  private final List<Shipment> shipments = new ArrayList<>(SOUND.result().shipments());
  private Set<String> closed = Set.of("old", "spare");
  private Map<String, String> candidates = Map.of("new", "yard");
  private CostParts parts = SOUND.result().costParts().orElseThrow();
  private double cost = SOUND.result().cost();

  @Test
  void acceptsASoundResultWhetherOrNotItNamesItsCandidates() {
    assertAccepted();
    candidates = Map.of();
    assertAccepted();
  }

  @Test
  void rejectsClosingAFacilityThatMustRun() {
    change(2, old -> old.withOptional(false));
    assertInfeasible("\"old\" is closed, but is not optional");
  }

  @Test
  void rejectsAShipmentFromAClosedFacility() {
    shipments.set(0, new Shipment("spare", "a", 3));
    assertInfeasible("from \"spare\" to \"a\" leaves a closed facility");
  }

  @Test
  void rejectsTooFewOrTooManyOpenFacilities() {
    problem.minOpen(3);
    assertInfeasible("is 2, but must be at least 3");
    problem.minOpen(0).maxOpen(1);
    assertInfeasible("is 2, but must be at most 1");
  }

  @Test
  void asksAMinimumLoadOfOpenFacilitiesOnly() {
    change(3, spare -> spare.withMinLoad(5));
    change(0, open -> open.withMinLoad(4.0000001));
    assertAccepted();
    change(0, open -> open.withMinLoad(4.00001));
    assertInfeasible("\"new\" ships 4.0, under its minimum load of 4.00001");
  }

  @Test
  void chargesAnOpenFacilityThatShipsNothing() {
    closed = Set.of("spare");
    assertMisstated("costs 1115.5, not 215.5");
  }

  @Test
  void rejectsASplitCustomer() {
    shipments.set(1, new Shipment("new", "b", 0.5));
    shipments.add(new Shipment("kept", "b", 0.5));
    assertInfeasible("\"b\" must have a single source, but gets a second shipment from \"kept\"");
  }

  @Test
  void holdsTheTripAsTravelledToTheLimit() {
    problem.maxDistance(9.9999999);
    assertAccepted();
    problem.maxDistance(9.9999);
    assertInfeasible("\"a\" is served by \"new\" from 10.0 away, beyond its limit of 9.9999");
  }

  @Test
  void holdsACustomerToItsOwnLimit() {
    problem.circuity(2.6).maxDistance(99);
    assertInfeasible("\"b\" is served by \"new\" from 26.0 away, beyond its limit of 25.0");
  }

  @Test
  void rejectsAMissedServiceLevel() {
    problem.serviceLevel(ServiceLevel.of(0.5, 4));
    assertAccepted();
    problem.serviceLevel(ServiceLevel.of(0.51, 9.9999));
    assertInfeasible(
        "service[2] asks for a share of 0.51 of the demand within 9.9999, but gets 0.5");
  }

  @Test
  void rejectsASiteOffTheCandidates() {
    sites.set(0, new Site("new", new Location(1e-6, 0), 4, 0));
    assertInfeasible("\"new\" stands 1.0E-6 from its candidate \"yard\"");
    candidates = Map.of();
    assertInfeasible("\"new\" stands on no candidate");
    candidates = Map.of("new", "moon");
    assertInfeasible("\"new\" names the candidate \"moon\"");
  }

  @Test
  void rejectsTwoOnOneCandidateButNotOnTwoInOnePlace() {
    closed = Set.of("old");
    change(3, spare -> spare.withFixedCost(0));
    assertInfeasible("\"new\" and \"spare\" both stand on the candidate \"yard\"");
    problem.candidate(CandidateSite.of("next door", ORIGIN));
    assertAccepted();
    candidates = Map.of("spare", "yard");
    assertAccepted();
    candidates = Map.of("new", "yard", "spare", "yard");
    assertInfeasible("both stand on the candidate \"yard\"");
  }

  @Test
  void rejectsACostThatLeavesOutARate() {
    problem.rate(1);
    assertMisstated("costs 268.5, not 215.5");
  }

  @Test
  void rejectsPartsThatOnlyAddUp() {
    parts = CostParts.of(53, 54.5, 99, 9);
    assertMisstated("the fixed part of the cost is 100.0, not 99.0");
    parts = CostParts.of(54.5, 53, 100, 8);
    assertMisstated("the outbound part");
  }

  @Test
  void drawsFromTheCheapestSupplierAndMeasuresInMilesWithAStraightRadius() {
    double degree = SamplePlans.DEGREE_KM / 1.609344;
    problem =
        Problem.onGlobe()
            .unit(DistanceUnit.MI)
            .circuity(1.5)
            .rate(2)
            .customer("a", Location.latLon(0, 2), 1)
            .facility(Facility.of("f", 1).within(degree, Location.latLon(1, 0)))
            .supplier(InboundSupplier.of("near", Location.latLon(0, -1)).withRate(4))
            .supplier(InboundSupplier.of("cheap", Location.latLon(0, -3)));
    sites.clear();
    sites.add(new Site("f", ORIGIN, 1, 0));
    shipments.clear();
    shipments.add(new Shipment("f", "a", 1));
    candidates = Map.of();
    parts = CostParts.of(6 * degree, 4.5 * degree, 0, 0);
    cost = 10.5 * degree;
    assertAccepted();
    change(0, tied -> tied.within(0.999 * degree, Location.latLon(1, 0)));
    assertInfeasible("\"f\" stands 69.09");
  }

  private void change(int position, UnaryOperator<Facility> how) {
    List<Facility> facilities = new ArrayList<>(problem.build().facilities());
    facilities.set(position, how.apply(facilities.get(position)));
    problem.clearFacilities();
    facilities.forEach(problem::facility);
  }

  private void assertAccepted() {
    assertThatCode(this::check).doesNotThrowAnyException();
  }

  private void assertInfeasible(String detail) {
    assertRejected(Reason.INFEASIBLE_PLAN, detail, this::check);
  }

  private void assertMisstated(String detail) {
    assertRejected(Reason.MISSTATED_RESULT, detail, this::check);
  }

  private void check() {
    Result result =
        SamplePlans.result(cost, cost, sites, shipments)
            .withClosed(closed)
            .withCandidates(candidates)
            .withCostParts(parts);
    Problem built = problem.build();
    PlanCheck.check(built, result, 0, built.isGeographic());
  }
}
