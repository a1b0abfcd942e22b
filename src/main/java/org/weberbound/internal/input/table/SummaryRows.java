package org.weberbound.internal.input.table;

import java.util.Optional;
import java.util.regex.Pattern;
import org.weberbound.internal.input.source.DetectionParameters;

/** Recognises the rows of units and totals that sheets have around their data, and says so. */
public final class SummaryRows {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand |sub ?-?)?totals?|sum|summe|gesamt|totale|totaal)\\h*:?");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[]\\D*[)\\]]|°[NE]?|(decimal )?deg(rees?)?|k?m|mi|ft|met(er|re)s|kg|t|units?");

  private final Header header;
  private final NumberCells numbers;
  private final Optional<Coordinates> coordinates;
  private final Optional<Integer> amount;
  private int dataRows;
  private double sum;
  private double sumSinceTotal;

  /** Takes the column that a total would add up, if there is one. */
  public SummaryRows(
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
  public boolean isData(Row row) {
    boolean first = dataRows == 0;
    if (first ? holdsUnits(row) : holdsTotals(row)) {
      header.note(
          "skipped " + header.table().place(row) + ", which holds " + (first ? "units" : "totals"));
      return false;
    }
    dataRows++;
    double value = amountOf(row).orElse(0.0);
    sum += value;
    sumSinceTotal += value;
    return true;
  }

  private boolean holdsUnits(Row row) {
    if (row.isEmpty() || row.cells().stream().anyMatch(TableCell::isNumber)) {
      return false;
    }
    return row.cells().stream()
            .allMatch(cell -> cell.isEmpty() || cell.text().equals("-") || isUnit(cell))
        || coordinates
            .filter(at -> isUnit(row.cell(at.x())) && isUnit(row.cell(at.y())))
            .isPresent();
  }

  /** A customer can be called Total, so the label alone is not enough. */
  private boolean holdsTotals(Row row) {
    if (row.cells().stream().noneMatch(SummaryRows::isTotalLabel)) {
      return false;
    }
    boolean placeless =
        coordinates.map(at -> isVacant(row, at.x()) && isVacant(row, at.y())).orElse(true);
    boolean totals =
        amountOf(row)
            .map(
                total ->
                    (isNear(total, sum) && (placeless || dataRows > 2))
                        || (placeless && isNear(total, sumSinceTotal)))
            .orElse(placeless);
    if (totals) {
      sumSinceTotal = 0;
    }
    return totals;
  }

  private Optional<Double> amountOf(Row row) {
    return amount.flatMap(column -> numbers.value(row, column));
  }

  private static boolean isNear(double total, double added) {
    return Math.abs(total - added) <= DetectionParameters.CURRENT.totalTolerance() * added;
  }

  private static boolean isVacant(Row row, int column) {
    return row.cell(column).isEmpty() || isTotalLabel(row.cell(column));
  }

  private static boolean isTotalLabel(TableCell cell) {
    return !cell.isEmpty()
        && Character.isLetter(cell.text().charAt(0))
        && TOTAL.matcher(cell.text()).matches();
  }

  private static boolean isUnit(TableCell cell) {
    return UNIT.matcher(cell.text()).matches();
  }
}
