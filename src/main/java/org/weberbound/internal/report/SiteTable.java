package org.weberbound.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberbound.Site;
import org.weberbound.internal.output.FacilityFigures;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.Units;
import org.weberbound.internal.report.HtmlTable.Cell;

/** The table of a network's sites: the plan's, or today's. */
final class SiteTable {
  private static final int VALUE_DIGITS = 3;

  private final PlanFigures network;
  private final Names names;
  private final Units units;

  SiteTable(PlanFigures network) {
    this.network = network;
    names = new Names(network);
    units = new Units(network.problem());
  }

  /** Returns the plan's table; {@code remark} adds to what a facility's first cell says. */
  Html ofPlan(IntFunction<String> remark) {
    // Whole customers cannot use one more unit, so its value would say nothing.
    boolean limited =
        !network.problem().isSingleSource()
            && network.problem().facilities().stream()
                .anyMatch(one -> Double.isFinite(one.capacity()));
    List<String> headings = headings("Facility");
    List<Cell> totals = totals();
    if (limited) {
      headings.add("Value of one more unit");
      totals.add(Cell.number(0, ""));
    }
    HtmlTable table = new HtmlTable("facilities", headings.toArray(String[]::new));
    for (int i = 0; i < network.facilities().size(); i++) {
      FacilityFigures figures = network.facilities().get(i);
      if (!figures.open()) {
        continue;
      }
      List<Cell> cells = cells(i, tie(i), remark.apply(i));
      if (limited) {
        double value = figures.site().capacityValue();
        cells.add(Cell.number(value, Numbers.rounded(value, VALUE_DIGITS)));
      }
      table.add(cells, "data-facility", Integer.toString(i), "tabindex", "0");
    }
    return Html.join(
        Stream.of(table.withTotals(totals), closedSites(), unusedFacilities())
            .filter(part -> !part.equals(Html.NOTHING))
            .toList());
  }

  /** Names the existing sites that the plan does without. */
  private Html closedSites() {
    List<String> closed =
        IntStream.range(0, network.facilities().size())
            .filter(
                i -> !network.facilities().get(i).open() && network.facilities().get(i).hasPlace())
            .mapToObj(
                i ->
                    names.site(i)
                        + (names.whereabouts(i).isEmpty() ? "" : " (" + names.whereabouts(i) + ")"))
            .toList();
    if (closed.isEmpty()) {
      return Html.NOTHING;
    }
    Html words =
        Html.join(Html.element("strong", "Closed:"), Html.text(String.join("; ", closed) + "."));
    return Html.element("p", words, "class", "aside");
  }

  private Html unusedFacilities() {
    long unused = network.facilities().stream().filter(one -> !one.hasPlace()).count();
    return unused == 0
        ? Html.NOTHING
        : Html.element(
            "p",
            Numbers.counted(unused, "more facility was", "more facilities were")
                + " allowed, but not opened.",
            "class",
            "aside");
  }

  /** Returns today's table, whose last column says what becomes of each site. */
  Html ofToday(IntFunction<Cell> future) {
    List<String> headings = headings("Site");
    headings.add("In the plan");
    HtmlTable table = new HtmlTable("sites-today", headings.toArray(String[]::new));
    for (int i = 0; i < network.facilities().size(); i++) {
      List<Cell> cells = cells(i, "", "");
      cells.add(future.apply(i));
      table.add(cells, "data-facility", Integer.toString(i), "tabindex", "0");
    }
    List<Cell> totals = totals();
    totals.add(Cell.text(""));
    return table.withTotals(totals);
  }

  private static List<String> headings(String first) {
    return new ArrayList<>(
        List.of(first, "Load", "Customers", "Mean distance", "Longest distance", "Cost"));
  }

  private List<Cell> cells(int index, String tie, String remark) {
    FacilityFigures figures = network.facilities().get(index);
    String about =
        String.join(
            " · ",
            List.of(names.whereabouts(index), tie, remark).stream()
                .filter(part -> !part.isEmpty())
                .toList());
    return new ArrayList<>(
        List.of(
            Cell.text(names.site(index), about, names.reference(index)),
            load(figures.site().load(), figures.facility().capacity()),
            Cell.number(figures.customers()),
            distance(figures.meanDistance()),
            distance(figures.longestDistance()),
            cost(figures.cost())));
  }

  private List<Cell> totals() {
    int customers = network.problem().customers().size();
    long served = IntStream.range(0, customers).filter(j -> network.supplierCount(j) > 0).count();
    long split = IntStream.range(0, customers).filter(network::isSplit).count();
    return new ArrayList<>(
        List.of(
            Cell.text("Total", Numbers.counted(network.openFacilities().size(), "site", "sites")),
            load(
                network.result().sites().stream().mapToDouble(Site::load).sum(),
                network.openFacilities().stream()
                    .mapToDouble(one -> one.facility().capacity())
                    .sum()),
            Cell.number(
                (double) served,
                Numbers.rounded((double) served),
                split == 0 ? "" : Numbers.rounded((double) split) + " split"),
            distance(network.meanDistance()),
            distance(network.longestDistance()),
            cost(network.result().cost())));
  }

  private String tie(int index) {
    FacilityFigures figures = network.facilities().get(index);
    return switch (figures.placement()) {
      case FREE -> names.candidate(index);
      case FIXED -> "fixed";
      case WITHIN_RADIUS -> "may move " + units.distance(figures.facility().radius());
    };
  }

  private static Cell load(double load, double capacity) {
    if (capacity == 0 || Double.isInfinite(capacity)) {
      return Cell.number(load, Numbers.rounded(load), capacity == 0 ? "no capacity" : "");
    }
    // Rounded down, so that only a full facility reads 100%.
    int percent = (int) (100 * load / capacity + 1e-6);
    return Cell.number(load, Numbers.rounded(load), percent + "% of " + Numbers.rounded(capacity));
  }

  private Cell distance(double value) {
    return Cell.number(value, units.distance(value));
  }

  private Cell cost(double value) {
    return Cell.number(value, Numbers.partOf(network.result().cost(), value));
  }
}
