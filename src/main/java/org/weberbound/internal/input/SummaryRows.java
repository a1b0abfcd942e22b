package org.weberbound.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises the rows of units and totals that sheets have around their data, and says so. */
final class SummaryRows {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand |sub ?-?)?totals?|sum|summe|gesamt|totale|totaal)\\h*:?");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[]\\D*[)\\]]|°[NE]?|(decimal )?deg(rees?)?|k?m|mi|ft|met(er|re)s|kg|t|units?");

  /** A total may be shown rounded. */
  private static final double TOTAL_TOLERANCE = 1e-4;

  private final Header header;
  private final NumberCells numbers;
  private final Optional<Coordinates> coordinates;
  private final Optional<Integer> amount;
  private int dataRows;
  private double sum;

  /** Takes the column that a total would add up, if there is one. */
  SummaryRows(
      Header header,
      NumberCells numbers,
      Optional<Coordinates> coordinates,
      Optional<Integer> amount) {
    this.header = header;
    this.numbers = numbers;
    this.coordinates = coordinates;
    this.amount = amount;
  }

  /** Returns whether the next row is data. Must see every row, in order. */
  boolean isData(Row row) {
    if (dataRows == 0 ? holdsUnits(row) : holdsTotals(row)) {
      header.note(
          "skipped "
              + header.table().place(row)
              + ", which holds "
              + (dataRows == 0 ? "units" : "totals"));
      return false;
    }
    dataRows++;
    sum += amountOf(row).orElse(0.0);
    return true;
  }

  private boolean holdsUnits(Row row) {
    List<Integer> columns =
        coordinates.map(at -> List.of(at.x(), at.y())).orElseGet(() -> amount.stream().toList());
    return row.cells().stream().noneMatch(Cell::isNumber)
        && !columns.isEmpty()
        && columns.stream().allMatch(column -> UNIT.matcher(row.cell(column).text()).matches());
  }

  /** A customer can be called Total, so the label alone is not enough. */
  private boolean holdsTotals(Row row) {
    if (row.cells().stream().noneMatch(cell -> TOTAL.matcher(cell.text()).matches())) {
      return false;
    }
    boolean placeless = coordinates.map(at -> at.areEmpty(row)).orElse(true);
    boolean addsUp =
        amountOf(row).filter(total -> Math.abs(total - sum) <= TOTAL_TOLERANCE * sum).isPresent();
    boolean labelInPlace =
        coordinates.filter(at -> !row.cell(at.x()).isNumber() && isLabel(row, at)).isPresent();
    return (addsUp && (placeless || labelInPlace || dataRows > 2))
        || (placeless && amountOf(row).isEmpty());
  }

  private static boolean isLabel(Row row, Coordinates at) {
    return TOTAL.matcher(row.cell(at.x()).text() + row.cell(at.y()).text()).matches();
  }

  private Optional<Double> amountOf(Row row) {
    return amount.flatMap(column -> numbers.value(row, column));
  }
}
