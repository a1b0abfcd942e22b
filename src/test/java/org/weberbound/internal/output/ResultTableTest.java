package org.weberbound.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weberbound.Result;
import org.weberbound.Shipment;

class ResultTableTest {
  private static final PlanFigures PLANE = SamplePlans.plane();

  @Test
  void showsThePlanAndRoundsTheBoundDown() {
    assertThat(print(PLANE.result()))
        .isEqualToNormalizingNewlines(
            """
            Facility    x   y  Load   Capacity  Customers
            west        0   0     5          5          2
            east        6  10     3  unlimited          1
            idle      -19   0     0          1          0

            From  To  Amount
            west  a        3
            west  b        2
            east  b        3

            Cost         47
            Lower bound  46.99999 (proven)
            Gap          0.000000213%
            Status       time limit: a longer --time-limit may narrow the gap
            Search       25 nodes in 0.13 s, cells on java (2 threads)
            """);
  }

  @Test
  void showsClosedSitesSuppliersRulesAndThePartsOfTheCost() {
    PlanFigures plan = SamplePlans.planned();
    StringWriter out = new StringWriter();

    ResultTable.print(plan.problem(), plan.result(), new PrintWriter(out));

    assertThat(out.toString().lines().map(line -> line.strip().replaceAll(" {2,}", "|")))
        .containsSubsequence(
            "new|0|0|4|5|2|yard",
            "old|-9|9|closed|9|0",
            "(1 more facility is allowed, but not opened)",
            "mill|kept|3",
            "Demand within 10|at least 80%|87.5%",
            "Length of trips|each customer's limit|none too far",
            "Open facilities|2 to 3|2",
            "Trips|8.25 on average, 20 at most",
            "Cost|215.5",
            "outbound|53",
            "inbound|54.5",
            "fixed|100",
            "handling|8")
        .noneMatch(line -> line.startsWith("spare"));
  }

  @Test
  void showsTheLargestOfManyShipmentsAndSaysHowToGetAll() {
    List<Shipment> many =
        IntStream.rangeClosed(1, 1200).mapToObj(k -> new Shipment("west", "c" + k, k)).toList();

    assertThat(print(with(many)))
        .contains("c1200", "c1191", "the 10 largest of 1,200 shipments; --json or --out DIR")
        .doesNotContain("c1190");
  }

  @Test
  void keepsControlsOutOfTheTerminalAndColumnsInLine() {
    String controls = "a\033[2J\r\n\u009b" + Character.toString(0x202E) + "z";
    String text =
        print(
            with(
                List.of(
                    new Shipment("west", controls, 1),
                    new Shipment("west", "東京", 2),
                    new Shipment("west", "x".repeat(500) + "end", 3))));

    assertThat(text.lines())
        .contains(
            "west  a?[2J????z" + " ".repeat(36) + "1",
            "west  東京" + " ".repeat(42) + "2",
            "west  " + "x".repeat(18) + "..." + "x".repeat(15) + "end       3");
  }

  private static Result with(List<Shipment> shipments) {
    return SamplePlans.result(1, 0, PLANE.result().sites(), shipments);
  }

  private static String print(Result result) {
    StringWriter out = new StringWriter();
    ResultTable.print(PLANE.problem(), result, new PrintWriter(out));
    return out.toString();
  }
}
