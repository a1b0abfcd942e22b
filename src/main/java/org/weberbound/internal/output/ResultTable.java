package org.weberbound.internal.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Statistics;

/** A result as a short table for the terminal. The verdict comes last, where the eye rests. */
public final class ResultTable {
  private static final int MAX_SHIPMENTS_IN_FULL = 40;
  private static final int SHIPMENTS_WHEN_SHORTENED = 10;

  private ResultTable() {}

  public static void print(Problem problem, Result result, PrintWriter out) {
    SiteListing.print(problem, result, out);
    out.println();
    printFlows("From", "shipments; --json or --out DIR gives", result.shipments(), out);
    out.println();
    if (problem.isBasic()) {
      out.println("Cost         " + Numbers.rounded(result.cost()));
    } else {
      PlanFigures plan = new PlanFigures(problem, result);
      printSupplierFlows(plan, out);
      printRules(RuleAudit.of(plan), out);
      printCost(plan, out);
    }
    printVerdict(result, out);
    out.flush();
  }

  private static void printSupplierFlows(PlanFigures plan, PrintWriter out) {
    List<Shipment> flows =
        plan.supplierFlows().stream()
            .map(
                one ->
                    new Shipment(
                        plan.supplierId(one.supplier()),
                        plan.facilityId(one.facility()),
                        one.amount()))
            .toList();
    if (!flows.isEmpty()) {
      printFlows("Supplier", "flows; --out DIR gives", flows, out);
      out.println();
    }
  }

  private static void printRules(List<RuleOutcome> outcomes, PrintWriter out) {
    if (!outcomes.isEmpty()) {
      TextTable table = new TextTable(3, "Rule", "Target", "Plan");
      outcomes.forEach(one -> table.row(one.subject(), one.target(), one.actual()));
      table.print(out);
      out.println();
    }
  }

  private static void printCost(PlanFigures plan, PrintWriter out) {
    double total = plan.result().cost();
    Units units = new Units(plan.problem());
    if (!plan.deliveries().isEmpty()) {
      out.printf(
          "Trips        %s on average, %s at most%n",
          units.distance(plan.meanDistance()), units.distance(plan.longestDistance()));
    }
    String whole = Numbers.rounded(total);
    out.println("Cost         " + whole);
    List<CostPart> parts = CostPart.usedBy(plan.problem());
    if (parts.size() > 1) {
      for (CostPart part : parts) {
        String value = Numbers.partOf(total, part.of(plan.costParts()));
        String padding = " ".repeat(Math.max(0, whole.length() - value.length()));
        out.printf("  %-11s%s%s%n", JsonOutput.name(part), padding, value);
      }
    }
  }

  private static void printFlows(
      String source, String whereAll, List<Shipment> all, PrintWriter out) {
    List<Shipment> shown = all.size() <= MAX_SHIPMENTS_IN_FULL ? all : largest(all);
    TextTable table = new TextTable(2, source, "To", "Amount");
    for (Shipment shipment : shown) {
      table.row(shipment.facility(), shipment.customer(), Numbers.rounded(shipment.amount()));
    }
    table.print(out);
    if (shown.size() < all.size()) {
      out.printf(
          Locale.ROOT, "(the %d largest of %,d %s them all)%n", shown.size(), all.size(), whereAll);
    }
  }

  /** Returns the few largest in order. Sorting a million would hold up the answer to Ctrl-C. */
  private static List<Shipment> largest(List<Shipment> all) {
    List<Shipment> largest = new ArrayList<>();
    for (Shipment shipment : all) {
      int place = largest.size();
      while (place > 0 && largest.get(place - 1).amount() < shipment.amount()) {
        place--;
      }
      if (place < SHIPMENTS_WHEN_SHORTENED) {
        largest.add(place, shipment);
        largest.subList(Math.min(largest.size(), SHIPMENTS_WHEN_SHORTENED), largest.size()).clear();
      }
    }
    return largest;
  }

  private static void printVerdict(Result result, PrintWriter out) {
    Statistics statistics = result.statistics();
    out.println("Lower bound  " + Numbers.bound(result.lowerBound()) + " (proven)");
    out.println("Gap          " + Numbers.gap(result.gap()));
    out.println("Status       " + describe(result));
    out.printf(
        Locale.ROOT,
        "Search       %s in %.2f s, %s on %s (%s)%n",
        Numbers.counted(statistics.nodes(), "node", "nodes"),
        statistics.seconds(),
        JsonOutput.name(statistics.method()),
        JsonOutput.name(statistics.backend()),
        TextTable.printable(statistics.device()));
  }

  private static String describe(Result result) {
    if (result.isOutOfMemory()) {
      return "interrupted: out of memory; this is the best plan and bound so far";
    }
    return switch (result.status()) {
      case OPTIMAL -> "optimal: the gap asked for is proven";
      case TIME_LIMIT -> "time limit: a longer --time-limit may narrow the gap";
      case INTERRUPTED -> "interrupted: this is the best plan and bound so far";
    };
  }
}
