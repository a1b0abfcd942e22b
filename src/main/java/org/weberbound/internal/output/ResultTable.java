package org.weberbound.internal.output;

import java.io.PrintWriter;
import java.util.Comparator;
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
    printShipments(result.shipments(), out);
    out.println();
    printVerdict(result, out);
    out.flush();
  }

  private static void printShipments(List<Shipment> all, PrintWriter out) {
    List<Shipment> shown =
        all.size() <= MAX_SHIPMENTS_IN_FULL
            ? all
            : all.stream()
                .sorted(Comparator.comparingDouble(Shipment::amount).reversed())
                .limit(SHIPMENTS_WHEN_SHORTENED)
                .toList();
    TextTable table = new TextTable(2, "From", "To", "Amount");
    for (Shipment shipment : shown) {
      table.row(shipment.facility(), shipment.customer(), Numbers.rounded(shipment.amount()));
    }
    table.print(out);
    if (shown.size() < all.size()) {
      out.printf(
          Locale.ROOT,
          "(the %d largest of %,d shipments; --json or --out DIR gives them all)%n",
          shown.size(),
          all.size());
    }
  }

  private static void printVerdict(Result result, PrintWriter out) {
    Statistics statistics = result.statistics();
    out.println("Cost         " + Numbers.rounded(result.cost()));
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
