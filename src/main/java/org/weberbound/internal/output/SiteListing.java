package org.weberbound.internal.output;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.weberbound.Facility;
import org.weberbound.Location;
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
    boolean onCandidates = !problem.candidates().isEmpty();
    TextTable table =
        new TextTable(
            1,
            "Facility",
            axes.firstName(),
            axes.secondName(),
            "Load",
            "Capacity",
            "Customers",
            onCandidates ? "Candidate" : "");
    int unused = 0;
    for (int i = 0; i < result.sites().size(); i++) {
      Site site = result.sites().get(i);
      Facility facility = problem.facilities().get(i);
      boolean open = result.isOpen(site.facility());
      if (!open && facility.anchor().isEmpty()) {
        unused++;
        continue;
      }
      Location at = open ? site.location() : facility.anchor().orElseThrow();
      table.row(
          site.facility(),
          coordinate(axes, axes.first(at)),
          coordinate(axes, axes.second(at)),
          open ? Numbers.rounded(site.load()) : "closed",
          Double.isFinite(facility.capacity()) ? Numbers.rounded(facility.capacity()) : "unlimited",
          Numbers.rounded(served.getOrDefault(site.facility(), 0L).doubleValue()),
          result.candidate(site.facility()).orElse(""));
    }
    table.print(out);
    if (unused > 0) {
      out.println(
          "("
              + Numbers.counted(unused, "more facility is", "more facilities are")
              + " allowed, but not opened)");
    }
  }

  private static String coordinate(Axes axes, double value) {
    return axes == Axes.GLOBE
        ? String.format(Locale.ROOT, "%.5f", value)
        : Numbers.ungrouped(value);
  }
}
