package org.weberbound.internal.report;

import static org.weberbound.internal.report.Html.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberbound.internal.output.Numbers;

/** A table that tables.js can sort and shorten, and whose rows a narrow window stacks. */
final class HtmlTable {
  /**
   * A cell.
   *
   * @param value what a number is sorted by; text has none, and is flush left
   */
  record Cell(Html shown, Optional<Double> value) {
    /** Returns text over small notes, of which empty ones are left out. */
    static Cell text(String text, String... notes) {
      return new Cell(annotated(element("bdi", text), notes), Optional.empty());
    }

    static Cell number(double value, String text, String... notes) {
      return new Cell(
          annotated(Html.text(text), notes), Optional.of(Double.isFinite(value) ? value : 0));
    }

    static Cell number(double value) {
      return number(value, Numbers.rounded(value));
    }

    private static Html annotated(Html main, String... notes) {
      List<Html> parts = new ArrayList<>(List.of(main));
      for (String note : notes) {
        if (!note.isEmpty()) {
          parts.add(element("small", note));
        }
      }
      return Html.join(parts);
    }
  }

  private final String id;
  private final List<String> headings;
  private final List<Html> rows = new ArrayList<>();
  private List<Cell> lastCells = List.of();

  HtmlTable(String id, String... headings) {
    this.id = id;
    this.headings = List.of(headings);
  }

  /** Adds a row; {@code attributes} are names and values in turn. */
  void add(List<Cell> cells, String... attributes) {
    rows.add(row(cells, attributes));
    lastCells = cells;
  }

  /** Returns the table. Each heading is aligned as the total below it is. */
  Html withTotals(List<Cell> totals) {
    Html parts = Html.join(headAndBody(totals), element("tfoot", row(totals)));
    return element("table", parts, "id", id, "class", "listing");
  }

  /** Returns a table of a few rows, which keeps its order and its columns in any window. */
  Html brief() {
    return element("table", headAndBody(lastCells), "id", id, "class", "brief");
  }

  private Html headAndBody(List<Cell> aligned) {
    List<Html> header = new ArrayList<>();
    for (Cell cell : aligned) {
      String alignment = cell.value().isPresent() ? "number" : "text";
      header.add(element("th", headings.get(header.size()), "scope", "col", "class", alignment));
    }
    return Html.join(
        element("thead", element("tr", Html.join(header))), element("tbody", Html.join(rows)));
  }

  private Html row(List<Cell> cells, String... attributes) {
    List<Html> parts =
        new ArrayList<>(List.of(element("th", cells.get(0).shown(), "scope", "row")));
    for (Cell cell : cells.subList(1, cells.size())) {
      String label = headings.get(parts.size());
      Optional<String> value = cell.value().map(Numbers::exact);
      parts.add(
          value.isPresent()
              ? element("td", cell.shown(), "data-label", label, "data-value", value.get())
              : element("td", cell.shown(), "data-label", label, "class", "text"));
    }
    return element("tr", Html.join(parts), attributes);
  }
}
