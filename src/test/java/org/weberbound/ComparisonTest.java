package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.internal.output.SamplePlans;

/** Everything lies on a line: a at 0, b at 10, c at 20 and d at 100, with demands 3, 1, 2 and 1. */
class ComparisonTest {
  private static final Problem PROBLEM = customers(3).facilities(3, Facility.UNLIMITED).build();

  /** Only b travels, by 10. */
  private static final Result PLAN =
      SamplePlans.result(
          10,
          10,
          List.of(site("f1", 100, 1), site("f2", 0, 4), site("f3", 20, 2)),
          List.of(
              new Shipment("f1", "d", 1),
              new Shipment("f2", "a", 3),
              new Shipment("f2", "b", 1),
              new Shipment("f3", "c", 2)));

  /** The best use of these has b travel 4, c 6 and d 86. */
  private static final List<Facility> TODAY =
      List.of(at("west", 0, 10), at("middle", 14, 10), at("far", -500, 10));

  @TempDir Path folder;

  @Test
  void todaysSitesServeAtLeastCostAndArePairedWithThePlans() {
    Comparison comparison = CurrentNetwork.of(PROBLEM, TODAY).compareWith(PLAN);

    assertThat(comparison.costToday()).isCloseTo(4 + 2 * 6 + 86, within(1e-9));
    assertThat(comparison.saving()).isCloseTo(92, within(1e-9));
    assertThat(comparison.successorOf("west")).hasValue("f2");
    assertThat(comparison.successorOf("middle")).hasValue("f3");
    assertThat(comparison.successorOf("far")).isEmpty();
    assertThat(comparison.customersChangingSite()).containsExactly("b", "d");
    assertThat(comparison.customersWhoseSiteMoves()).containsExactly("c");
  }

  @Test
  void aSiteWithLittleInCommonClosesRatherThanMoves() {
    List<Site> sites = List.of(site("p", 0, 2), site("q", 20, 1), site("r", 90, 4));
    List<Shipment> shipments =
        List.of(
            new Shipment("p", "c", 2),
            new Shipment("q", "b", 1),
            new Shipment("r", "a", 3),
            new Shipment("r", "d", 1));
    Comparison comparison =
        CurrentNetwork.of(PROBLEM, SamplePlans.result(330, 0, sites, shipments)).compareWith(PLAN);

    assertThat(comparison.successorOf("p")).as("its place comes first").hasValue("f2");
    assertThat(comparison.successorOf("r")).as("a quarter of it goes to f1").isEmpty();
  }

  @Test
  void todaysCapacitiesBindOrAreRefused() {
    assertThat(CurrentNetwork.of(PROBLEM, List.of(at("west", 0, 10), at("middle", 14, 3))).cost())
        .isCloseTo(10 + 2 * 6 + 86, within(1e-9));
    assertThatThrownBy(() -> CurrentNetwork.of(PROBLEM, List.of(at("west", 0, 6))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("today's sites cannot serve");
    assertThatThrownBy(() -> CurrentNetwork.of(PROBLEM, List.of(Facility.of("nowhere", 9))))
        .hasMessageContaining("\"nowhere\" has no place");
  }

  @Test
  void theSamePlanUnderOtherIdsChangesNothing() {
    Result renamed =
        SamplePlans.result(
            10,
            10,
            List.of(site("f1", 0, 4), site("f2", 20, 2), site("f3", 100, 1)),
            List.of(
                new Shipment("f1", "a", 3),
                new Shipment("f1", "b", 1),
                new Shipment("f2", "c", 2),
                new Shipment("f3", "d", 1)));

    Comparison comparison = CurrentNetwork.of(PROBLEM, renamed).compareWith(PLAN);

    assertThat(comparison.saving()).isZero();
    assertThat(comparison.customersChangingSite()).isEmpty();
    assertThat(comparison.customersWhoseSiteMoves()).isEmpty();
  }

  @Test
  void anEarlierResultKeepsItsShipmentsOnlyForTheSameProblem() {
    List<Shipment> wasteful =
        List.of(
            new Shipment("f1", "b", 1),
            new Shipment("f1", "c", 2),
            new Shipment("f1", "d", 1),
            new Shipment("f2", "a", 3));
    List<Site> sites = List.of(site("f1", 0, 4), site("f2", 20, 3));
    Result earlier = SamplePlans.result(210, 0, sites, wasteful);
    assertThat(CurrentNetwork.of(PROBLEM, earlier).cost()).isEqualTo(210);

    CurrentNetwork grown = CurrentNetwork.of(customers(5).facilities(1, 9).build(), earlier);
    assertThat(grown.cost()).isCloseTo(10 + 80, within(1e-9));
    assertThat(grown.assumptions().get(0)).contains("only its sites are kept");

    Result ofOtherPlaces = SamplePlans.result(999, 0, sites, wasteful);
    assertThat(CurrentNetwork.of(PROBLEM, ofOtherPlaces).cost()).isCloseTo(90, within(1e-9));
  }

  @Test
  void todaysSitesPayTheRatesOfTheirNamesakesOrOfAll() {
    double[] twice = {2, 2, 2, 2};
    Problem.Builder problem = customers(3).facilities(2, 9);
    Problem shared = problem.costs(new double[][] {twice, twice}).build();
    Problem unequal = problem.costs(new double[][] {{1, 1, 1, 1}, twice}).build();

    assertThat(CurrentNetwork.of(shared, TODAY).cost()).isCloseTo(204, within(1e-9));
    assertThat(CurrentNetwork.of(unequal, List.of(at("f2", 0, 9))).cost())
        .isCloseTo(300, within(1e-9));
    assertThatThrownBy(() -> CurrentNetwork.of(unequal, TODAY))
        .hasMessageContaining("none is named \"west\"");
  }

  @Test
  void theFilesHoldTheComparisonUntilAPlanWithoutOneReplacesThem() throws IOException {
    ResultWriter plain = ResultWriter.of(PROBLEM, PLAN);
    plain.comparedWith(CurrentNetwork.of(PROBLEM, TODAY)).writeFolder(folder);

    assertThat(Files.readAllLines(folder.resolve("comparison.csv")))
        .containsExactly(
            "customer,demand,change,facility_today,facility,distance_today,distance,cost_today,cost",
            "a,3,same_site,west,f2,0,0,0,0",
            "b,1,changes_site,middle,f2,4,10,4,10",
            "c,2,site_moves,middle,f3,6,0,12,0",
            "d,1,changes_site,middle,f1,86,0,86,0");
    assertThat(folder.resolve("result.json")).content().contains("\"saving\": 92,");
    assertThat(ResultFile.read(folder.resolve("result.json")).result().cost()).isEqualTo(10);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains(
            "This plan saves 90.2% of today’s shipping cost.",
            "1 site stays, 1 site moves, 1 site closes, 1 site opens.",
            "2 customers change site. 1 stays with a site that moves.");

    plain.writeFolder(folder);
    assertThat(folder.resolve("comparison.csv")).doesNotExist();
  }

  @Test
  void aDearerPlanIsCalledSo() {
    List<Facility> four = List.of(at("a", 0, 9), at("b", 15, 9), at("c", 20, 9), at("d", 100, 9));
    StringWriter page = new StringWriter();

    ResultWriter.of(PROBLEM, PLAN).comparedWith(CurrentNetwork.of(PROBLEM, four)).writeReport(page);

    assertThat(page.toString()).contains("This plan costs 100% more than today’s network.");
  }

  @Test
  void aNetworkOfOtherCustomersIsRefused() {
    CurrentNetwork other = CurrentNetwork.of(customers(5).facilities(1, 9).build(), TODAY);

    assertThatThrownBy(() -> ResultWriter.of(PROBLEM, PLAN).comparedWith(other))
        .hasMessageContaining("another problem");
  }

  private static Problem.Builder customers(double demandOfA) {
    return Problem.inPlane()
        .customer("a", new Location(0, 0), demandOfA)
        .customer("b", new Location(10, 0), 1)
        .customer("c", new Location(20, 0), 2)
        .customer("d", new Location(100, 0), 1);
  }

  private static Facility at(String id, double x, double capacity) {
    return Facility.of(id, capacity).fixedAt(new Location(x, 0));
  }

  private static Site site(String id, double x, double load) {
    return new Site(id, new Location(x, 0), load, 0);
  }
}
