package org.weberbound.internal.input.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.text.Measure;
import org.weberbound.internal.input.text.Numeral;
import org.weberbound.internal.wording.ReadingOption;

/**
 * Reads the numbers of one table. Where 1,234 could be either of two, the other numbers of its
 * column decide, then those of the other columns in use, and failing that the user is asked.
 */
public final class NumberCells {
  private final Header header;
  private final Map<Integer, Quantity> quantities;
  private final Map<Integer, Character> markOfColumn = new HashMap<>();
  private final Map<Integer, String> unitOfColumn = new HashMap<>();
  private @Nullable Map<Integer, Set<Character>> provenMarks;
  private boolean noted;

  /** Takes what each column in use holds. */
  public NumberCells(Header header, Map<Integer, Quantity> quantities) {
    this.header = header;
    this.quantities = Map.copyOf(quantities);
  }

  /**
   * Returns a cell's value, or throws a {@link BadRowException} for one missing or out of range.
   */
  public double read(Row row, int column) {
    Quantity quantity = quantity(column);
    TableCell cell = row.cell(column);
    if (cell.isEmpty()) {
      throw new BadRowException(column, "the " + quantity.noun() + " is empty");
    }
    double value = value(row, column).orElse(Double.NaN);
    quantity.check(value, column, cell);
    if (quantity.isAmount() && value != 0 && !cell.isNumber()) {
      cell.measure().ifPresent(measure -> checkUnit(measure.unit(), column));
    }
    return value;
  }

  /** Returns a cell's value if it is a number, in range or not. */
  public Optional<Double> value(Row row, int column) {
    return quantity(column)
        .parse(row.cell(column))
        .map(numeral -> numeral.value(numeral.isAmbiguous() ? mark(row, column, numeral) : '.'));
  }

  /** Among bare numbers a unit is in order if the column's name has it, or if it is money. */
  private void checkUnit(String unit, int column) {
    String usual = unitOfColumn.computeIfAbsent(column, key -> AmountColumns.unitOf(header, key));
    boolean named =
        header.heading(column).words().stream().map(Measure::normalUnit).anyMatch(unit::equals);
    if (usual.isEmpty() && (named || Measure.isCurrency(unit))) {
      unitOfColumn.put(column, unit);
    } else if (!unit.isEmpty() && !unit.equals(usual)) {
      throw new BadRowException(
          column,
          "the "
              + quantity(column).noun()
              + " is in "
              + Source.quote(unit)
              + ", but the rest of the column "
              + (usual.isEmpty() ? "has no unit" : "is in " + Source.quote(usual)));
    }
  }

  private Quantity quantity(int column) {
    return Objects.requireNonNull(quantities.get(column));
  }

  private char mark(Row row, int column, Numeral numeral) {
    return header
        .table()
        .source()
        .options()
        .decimalMark()
        .orElseGet(() -> markOfColumn.computeIfAbsent(column, key -> infer(row, column, numeral)));
  }

  private char infer(Row row, int column, Numeral numeral) {
    String text = Source.quote(row.cell(column).text());
    boolean hasPoint = Math.abs(numeral.withPoint()) < Math.abs(numeral.withComma());
    char separator = header.table().separator();
    Set<Character> marks = evidence(column);
    if (marks.isEmpty()
        && (separator == ',' || (hasPoint && separator != ';' && !hasWholes(column)))) {
      marks = Set.of('.');
    }
    if (marks.size() != 1) {
      throw header.error(
          row,
          column,
          text
              + " is ambiguous: "
              + Source.digits(numeral.withPoint())
              + " with "
              + option('.')
              + ", or "
              + Source.digits(numeral.withComma())
              + " with "
              + option(','));
    }
    char mark = marks.iterator().next();
    if (!noted && !(hasPoint && mark == '.' && separator != ';')) {
      noted = true;
      header
          .source()
          .note(
              header.place(row, column)
                  + ": read "
                  + text
                  + " as "
                  + Source.digits(numeral.value(mark)),
              option(mark == '.' ? ',' : '.') + " reads it the other way");
    }
    return mark;
  }

  /** Beside 700, a 1.234 may well be in thousands; among the likes of 5.678 it hardly is. */
  private boolean hasWholes(int column) {
    return header.sample(column).stream()
        .anyMatch(cell -> cell.text().matches("[^\\d.,]*+\\d++[^.,]*+"));
  }

  private Set<Character> evidence(int column) {
    if (provenMarks == null) {
      provenMarks = scanForMarks();
    }
    Set<Character> own = provenMarks.get(column);
    return own != null
        ? own
        : provenMarks.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
  }

  private Map<Integer, Set<Character>> scanForMarks() {
    Map<Integer, Set<Character>> marks = new HashMap<>();
    Consumer<Row> collector =
        row ->
            quantities.forEach(
                (column, quantity) ->
                    quantity
                        .parse(row.cell(column))
                        .flatMap(Numeral::provenMark)
                        .ifPresent(
                            mark ->
                                marks.computeIfAbsent(column, key -> new HashSet<>()).add(mark)));
    header.table().forEachAfter(header.row().number(), collector);
    return marks;
  }

  private static String option(char mark) {
    return ReadingOption.DECIMAL_MARK.with("'" + mark + "'");
  }
}
