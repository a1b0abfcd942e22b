package org.weberbound.internal.output;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Site;

/** Each facility's place and load, as plain text. */
public final class SiteListing {
  private SiteListing() {}

  public static void print(Problem problem, Result result, PrintWriter out) {
    Axes axes = Axes.of(problem);
    Map<String, Long> served =
        result.shipments().stream()
            .collect(Collectors.groupingBy(Shipment::facility, Collectors.counting()));
    TextTable table =
        new TextTable(
            1, "Facility", axes.firstName(), axes.secondName(), "Load", "Capacity", "Customers");
    for (int i = 0; i < result.sites().size(); i++) {
      Site site = result.sites().get(i);
      double capacity = problem.facilities().get(i).capacity();
      table.row(
          site.facility(),
          coordinate(axes, axes.first(site.location())),
          coordinate(axes, axes.second(site.location())),
          Numbers.rounded(site.load()),
          Double.isFinite(capacity) ? Numbers.rounded(capacity) : "unlimited",
          Numbers.rounded(served.getOrDefault(site.facility(), 0L).doubleValue()));
    }
    table.print(out);
  }

  private static String coordinate(Axes axes, double value) {
    return axes == Axes.GLOBE
        ? String.format(Locale.ROOT, "%.5f", value)
        : Numbers.ungrouped(value);
  }
}
