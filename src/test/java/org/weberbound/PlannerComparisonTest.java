package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.SamplePlans;

/** Today's network under the planner's model. Customers lie on a line: 3 at 0, 1 at 10, 2 at 20. */
class PlannerComparisonTest {
  private static final List<Facility> TODAY = List.of(at("west", 0), at("east", 16));

  @Test
  void todayPaysAllThatThePlanPays() {
    Problem problem =
        customers()
            .facility(Facility.of("f1", 9).withFixedCost(50).withHandlingCost(1))
            .supplier(InboundSupplier.of("port", new Location(-1, 0)).withRate(0.5))
            .circuity(2)
            .rate(3)
            .build();

    CurrentNetwork today = CurrentNetwork.of(problem, TODAY);

    // East pays 17 a unit for its supply, and west 1. That decides b's site only at a low rate.
    assertThat(today.costParts()).isEqualTo(CostParts.of(6 * (6 + 2 * 4), 3 + 3 * 17, 100, 6));
    assertThat(today.cost()).isCloseTo(244, within(1e-9));
    assertThat(today.brokenRules()).isEmpty();
    assertThat(CurrentNetwork.of(problem.toBuilder().rate(1).build(), TODAY).shipments())
        .contains(new Shipment("west", "b", 1));
  }

  @Test
  void aSitePaysItsOwnFixedCostOrThatOfItsCounterpart() {
    Problem problem =
        customers()
            .facility(Facility.of("west", 9).withFixedCost(100))
            .facility(at("depot", 16).withFixedCost(7))
            .build();
    List<Facility> own = List.of(at("west", 0).withFixedCost(2), at("other", 9));

    assertThat(CurrentNetwork.of(problem, TODAY).costParts().fixed()).isEqualTo(107);
    assertThat(CurrentNetwork.of(problem, own).costParts().fixed()).isEqualTo(2);
    assertThatThrownBy(() -> CurrentNetwork.of(problem, List.of(at("other", 9))))
        .hasMessageContaining(
            "the fixed costs differ between facilities, and none is named \"other\"");

    CurrentNetwork againstNone = CurrentNetwork.of(customers().facilities(1, 9).build(), own);
    assertThat(againstNone.costParts().fixed()).isZero();
    assertThat(againstNone.assumptions()).anyMatch(line -> line.contains("are left out"));
  }

  @Test
  void anEarlierResultKeepsItsShipmentsAtTheNewRatesAndNamesTheRulesThatItBreaks() {
    Problem problem =
        customers()
            .facility(Facility.of("f1", 9).withFixedCost(5).withMinLoad(2))
            .circuity(2)
            .singleSource(true)
            .maxDistance(30)
            .serviceLevel(ServiceLevel.of(0.9, 5))
            .maxOpen(1)
            .candidatesAtCustomers(true)
            .build();
    List<Site> sites = List.of(site("p", 0, 5), site("q", 19, 1), site("shut", 10, 0));
    List<Shipment> shipments =
        List.of(
            new Shipment("p", "a", 3),
            new Shipment("p", "b", 1),
            new Shipment("p", "c", 1),
            new Shipment("q", "c", 1));

    CurrentNetwork today =
        CurrentNetwork.of(
            problem, SamplePlans.result(31, 0, sites, shipments).withClosed(Set.of("shut")));

    assertThat(today.shipments()).isEqualTo(shipments);
    assertThat(today.sites()).hasSize(2);
    assertThat(today.cost()).isEqualTo(62 + 10);
    assertThat(today.brokenRules())
        .containsExactly(
            "Demand within 5: 66.7% (target: at least 90%).",
            "Longest trip: 40, 1 customer too far (target: at most 30).",
            "Split customers: 1 (target: none).",
            "Open facilities: 2 (target: at most 1).",
            "Sites under their minimum load: 1 (target: none).",
            "Sites off the candidates: 1 (target: none).");
  }

  @Test
  void todayKeepsTheRulesThatItCanAndNamesTheOthers() {
    Problem.Builder problem =
        customers().facility(Facility.of("f1", 9).withMinLoad(3)).singleSource(true);
    List<Facility> sites = List.of(at("west", 0), at("east", 21));

    // Left alone, b would go west, at 10 instead of 11.
    CurrentNetwork lawful = CurrentNetwork.of(problem.build(), sites);
    assertThat(lawful.cost()).isCloseTo(11 + 2, within(1e-9));
    assertThat(lawful.brokenRules()).isEmpty();

    CurrentNetwork tooFar = CurrentNetwork.of(problem.maxDistance(5).build(), sites);
    assertThat(tooFar.cost()).isCloseTo(11 + 2, within(1e-9));
    assertThat(tooFar.brokenRules())
        .containsExactly("Longest trip: 11, 1 customer too far (target: at most 5).");

    CurrentNetwork torn = CurrentNetwork.of(problem.maxDistance(10).build(), sites);
    assertThat(torn.cost()).isCloseTo(10 + 2, within(1e-9));
    assertThat(torn.brokenRules())
        .containsExactly("Sites under their minimum load: 1 (target: none).");
  }

  @Test
  void aPlanAgainstItselfSavesNothingAndItsClosedSitesPlayNoPart() {
    PlanFigures plan = SamplePlans.planned();
    CurrentNetwork today = CurrentNetwork.of(plan.problem(), plan.result());

    assertThat(today.compareWith(plan.result()).saving()).isZero();
    assertThat(today.compareWith(plan.result()).successorOf("new")).hasValue("new");
    assertThat(today.brokenRules()).isEmpty();
  }

  @Test
  void theReportSaysThatASiteClosesAndThatTodayBreaksRules() {
    PlanFigures plan = SamplePlans.planned();
    List<Shipment> shipments =
        plan.problem().customers().stream()
            .map(one -> new Shipment("old", one.id(), one.demand()))
            .toList();
    Location old = new Location(-9, 9);
    double cost = 3 * 13 + Math.hypot(15, 1) + 4 * Math.hypot(20, 7);
    CurrentNetwork today =
        CurrentNetwork.of(
            plan.problem(),
            SamplePlans.result(cost, 0, List.of(new Site("old", old, 8, 0)), shipments));
    ResultWriter writer = ResultWriter.of(plan.problem(), plan.result()).comparedWith(today);
    StringWriter page = new StringWriter();
    StringWriter json = new StringWriter();

    writer.writeReport(page);
    writer.writeJson(json);

    assertThat(today.compareWith(plan.result()).successorOf("old")).isEmpty();
    assertThat(page.toString())
        .contains(
            "of today’s total cost. Today’s network breaks 3 rules that the plan keeps:",
            "1 site closes, 2 sites open.");
    assertThat(json.toString())
        .contains("\"fixed\": 900", "\"rules_broken_today\": [\"Demand within 10: 0%");
  }

  @Test
  void aNetworkCostedAtOtherRatesIsRefused() {
    PlanFigures plan = SamplePlans.planned();
    CurrentNetwork today = CurrentNetwork.of(plan.problem(), plan.result());
    Problem.Builder copy = plan.problem().toBuilder();

    assertThat(ResultWriter.of(copy.build(), plan.result()).comparedWith(today)).isNotNull();
    assertThatThrownBy(
            () -> ResultWriter.of(copy.rate(9).build(), plan.result()).comparedWith(today))
        .hasMessageContaining("another problem");
  }

  private static Problem.Builder customers() {
    return Problem.inPlane()
        .customer("a", new Location(0, 0), 3)
        .customer("b", new Location(10, 0), 1)
        .customer("c", new Location(20, 0), 2);
  }

  private static Facility at(String id, double x) {
    return Facility.of(id, Facility.UNLIMITED).fixedAt(new Location(x, 0));
  }

  private static Site site(String id, double x, double load) {
    return new Site(id, new Location(x, 0), load, 0);
  }
}
