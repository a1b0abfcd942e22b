package org.weberbound.internal.input.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.weberbound.internal.input.source.DetectionParameters;

/** Passes over the rows of units and totals that sheets have around their data, and says so. */
public final class SummaryRows {
  private static final String TOTAL_WORD =
      "(?:(?:grand |sub ?-?|sous-)?totals?|sum|(?:zwischen|gesamt)?summe|gesamt|(?:gesamt|teil)?ergebnis|totale|(?:eind|sub)?totaal|totalt|summa)";
  private static final Pattern TOTAL = Pattern.compile("(?i)" + TOTAL_WORD + "\\h*+:?");
  private static final Pattern GROUP_THEN_TOTAL =
      Pattern.compile("(?is).*[\\h-]" + TOTAL_WORD + "\\h*+:?");
  private static final Pattern TOTAL_THEN_GROUP =
      Pattern.compile("(?is)" + TOTAL_WORD + "[\\h:].*");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[]\\D*[)\\]]|°[NE]?|(decimal )?deg(rees?)?|k?m|mi|ft|met(er|re)s|kg|t|units?");
  private static final int MAX_LABEL_LENGTH = 100;

  /** How sure a row's text is that it holds a total, from the least up. */
  private enum Label {
    OTHER,
    NO_TEXT,
    /** As in "Total West", but also "Total Wine". */
    LEADING,
    /** As in "West Total". */
    TRAILING,
    ALONE
  }

  /** The state of the running sum where a total stood, and so where a group may begin. */
  private record Boundary(double sum, int rows) {}

  /** A total that may stand above its group, as in a pivot table's compact form. */
  private record Claim(Row row, double total, Boundary start) {}

  private final Header header;
  private final NumberCells numbers;
  private final List<Integer> places;
  private final Optional<Integer> amount;
  private final RowList totals;
  private final Deque<Boundary> boundaries = new ArrayDeque<>();
  private final List<Claim> claims = new ArrayList<>();
  private int dataRows;
  private double sum;
  private double xSum;

  /** Takes the columns of the place, and the one that a total would add up, if there are such. */
  public SummaryRows(
      Header header, NumberCells numbers, Collection<Integer> places, Optional<Integer> amount) {
    this.header = header;
    this.numbers = numbers;
    this.places = List.copyOf(places);
    this.amount = amount;
    totals = new RowList(header.table());
  }

  /** Visits the rows of data. Those that looked like totals but added up nothing come last. */
  public void forEachDataRow(Consumer<Row> visitor) {
    header.forEachRow(
        row -> {
          if (dataRows == 0 && holdsUnits(row)) {
            header.note("skipped " + header.table().place(row) + ", which holds units");
          } else if (!holdsTotals(row, visitor)) {
            dataRows++;
            sum += amountOf(row).filter(Double::isFinite).orElse(0.0);
            xSum += xOf(row).orElse(0.0);
            visitor.accept(row);
          }
        });
    settleClaims();
    claims.forEach(claim -> visitor.accept(claim.row()));
    if (totals.count() > 0) {
      header.note("skipped " + totals + ", which " + totals.verb("holds", "hold") + " totals");
    }
  }

  /** Returns whether a row has nothing but units, or a label that says it holds totals. */
  public static boolean looksLikeSummary(Row row) {
    return hasOnlyUnits(row)
        || row.cells().stream().anyMatch(cell -> labelOf(cell).compareTo(Label.TRAILING) >= 0);
  }

  private static boolean hasOnlyUnits(Row row) {
    return row.cells().stream()
        .allMatch(cell -> cell.isEmpty() || cell.text().equals("-") || isUnit(cell));
  }

  private boolean holdsUnits(Row row) {
    if (row.isEmpty() || row.cells().stream().anyMatch(TableCell::isNumber)) {
      return false;
    }
    return hasOnlyUnits(row)
        || (!places.isEmpty() && places.stream().map(row::cell).allMatch(SummaryRows::isUnit));
  }

  /** A customer can be called Total, so the label alone is not enough. */
  private boolean holdsTotals(Row row, Consumer<Row> visitor) {
    boolean placeless = true;
    for (int column : places) {
      placeless &= row.cell(column).isBlankOrMissing() || labelOf(row.cell(column)) != Label.OTHER;
    }
    Label label = labelOf(row, placeless);
    if (label == Label.OTHER) {
      return false;
    }
    Optional<Double> total = amountOf(row);
    boolean lacksPlace = placeless && !places.isEmpty();
    settleClaims();
    if (isTotal(row, label, placeless)) {
      totals.add(row.number());
    } else if (total.isPresent() && lacksPlace && label != Label.NO_TEXT) {
      if (claims.size() == DetectionParameters.CURRENT.totalGroups()) {
        visitor.accept(claims.remove(1).row());
      }
      claims.add(new Claim(row, total.get(), new Boundary(sum, dataRows)));
    } else {
      return false;
    }
    if (boundaries.size() == DetectionParameters.CURRENT.totalGroups()) {
      boundaries.removeLast();
    }
    boundaries.addFirst(new Boundary(sum, dataRows));
    return true;
  }

  private boolean isTotal(Row row, Label label, boolean placeless) {
    // A sum that was dragged across the sheet adds up the coordinates too.
    if (label == Label.ALONE
        && dataRows > 1
        && xOf(row).filter(x -> xSum != 0 && isNear(x, xSum)).isPresent()) {
      return true;
    }
    int leastRows = leastRows(label, placeless);
    return amountOf(row)
        .map(total -> addsUp(total, leastRows))
        .orElse(leastRows == 1 && dataRows > 0);
  }

  /** The less a row looks like a total, the more rows it must add up to be taken for one. */
  private int leastRows(Label label, boolean placeless) {
    if (!placeless) {
      return 3;
    }
    return label == Label.ALONE || (label == Label.TRAILING && !places.isEmpty()) ? 1 : 2;
  }

  private boolean addsUp(double total, int leastRows) {
    return Stream.concat(boundaries.stream(), Stream.of(new Boundary(0, 0)))
        .anyMatch(
            start ->
                dataRows - start.rows() >= leastRows && isSumSince(start, total, leastRows == 1));
  }

  private void settleClaims() {
    List<Claim> met =
        claims.stream()
            .filter(
                claim ->
                    dataRows > claim.start().rows()
                        && isSumSince(claim.start(), claim.total(), false))
            .toList();
    met.forEach(claim -> totals.add(claim.row().number()));
    claims.removeAll(met);
  }

  private boolean isSumSince(Boundary start, double total, boolean mayBeRounded) {
    double added = sum - start.sum();
    // Each of the rows, and the total itself, may be shown rounded to a whole number.
    double rounding =
        Math.min(
            (dataRows - start.rows() + 1) / 2.0,
            DetectionParameters.CURRENT.roundingShare() * Math.abs(added));
    return isNear(total, added) || (mayBeRounded && Math.abs(total - added) <= rounding);
  }

  private static boolean isNear(double total, double added) {
    return Math.abs(total - added)
        <= DetectionParameters.CURRENT.totalTolerance() * Math.abs(added);
  }

  private Optional<Double> amountOf(Row row) {
    return amount.flatMap(column -> numbers.value(row, column));
  }

  private Optional<Double> xOf(Row row) {
    return places.size() == 2 ? numbers.value(row, places.get(0)) : Optional.empty();
  }

  private Label labelOf(Row row, boolean placeless) {
    Label label = Label.OTHER;
    for (TableCell cell : row.cells()) {
      Label own = labelOf(cell);
      label = own.compareTo(label) > 0 ? own : label;
    }
    if (label == Label.OTHER
        && placeless
        && !places.isEmpty()
        && row.cells().stream().allMatch(cell -> cell.isEmpty() || cell.measure().isPresent())
        && row.cell(0).isEmpty()) {
      return Label.NO_TEXT;
    }
    return label == Label.LEADING && !placeless ? Label.OTHER : label;
  }

  private static Label labelOf(TableCell cell) {
    String text = cell.text();
    if (cell.typed() || text.length() > MAX_LABEL_LENGTH || !mayHoldTotalWord(text)) {
      return Label.OTHER;
    }
    if (TOTAL.matcher(text).matches()) {
      return Label.ALONE;
    }
    if (GROUP_THEN_TOTAL.matcher(text).matches()) {
      return Label.TRAILING;
    }
    return TOTAL_THEN_GROUP.matcher(text).matches() ? Label.LEADING : Label.OTHER;
  }

  /** Spares nearly every cell the patterns. */
  private static boolean mayHoldTotalWord(String text) {
    for (int k = 0; k < text.length(); k++) {
      String stem =
          switch (text.charAt(k)) {
            case 't', 'T' -> "tota";
            case 's', 'S' -> "sum";
            case 'g', 'G' -> "gesamt";
            case 'e', 'E' -> "ergebnis";
            default -> "";
          };
      if (!stem.isEmpty() && text.regionMatches(true, k, stem, 0, stem.length())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isUnit(TableCell cell) {
    return UNIT.matcher(cell.text()).matches()
        || ColumnRole.AMOUNT.isNamedBy(Heading.of(cell.text()))
        || cell.text().matches("\\p{Sc}");
  }
}
