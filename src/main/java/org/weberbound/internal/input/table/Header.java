package org.weberbound.internal.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.text.Spelling;
import org.weberbound.internal.wording.ReadingOption;

/** The row that names a table's columns, and the way to the rows below it. */
public final class Header {
  /** What an option says in place of a column's name to take no column. */
  public static final String NO_COLUMN = "none";

  private static final Pattern SPLIT_NUMBER = Pattern.compile("-?\\d{1,3},\\d{3}(\\.\\d*)?");

  private final Table table;
  private final Row row;
  private final List<Row> head;

  /** The rows of the file that the names come from. */
  private final List<Row> ownRows;

  private final List<Heading> headings;
  private final int namedWidth;

  private Header(Table table, Row row, List<Row> head) {
    this(table, row, head, List.of(row));
  }

  private Header(Table table, Row row, List<Row> head, List<Row> ownRows) {
    this.table = table;
    this.row = row;
    this.head = head;
    this.ownRows = ownRows;
    namedWidth = row.width();
    headings = row.cells().stream().map(cell -> Heading.of(cell.text())).toList();
  }

  /** Returns each of the first rows as a possible header. */
  public static Stream<Header> candidates(Table table) {
    List<Row> head = table.head();
    return head.stream().map(row -> new Header(table, row, head));
  }

  /** Returns a header for a table that has none; its columns go by their numbers. */
  public static Header absent(Table table) {
    List<Row> head = table.head();
    int width = head.stream().mapToInt(Row::width).max().orElse(0);
    return new Header(table, new Row(0, Collections.nCopies(width, TableCell.EMPTY)), head);
  }

  public Table table() {
    return table;
  }

  public Source source() {
    return table.source();
  }

  /** Returns a column's name, or else its number. */
  public String name(int column) {
    return row.cell(column).isEmpty() ? Integer.toString(column + 1) : row.cell(column).name();
  }

  /** Returns those of some columns that suggest a role most surely. */
  public List<Integer> bestAmong(List<Integer> columns, ColumnRole role) {
    return role.bestOf(columns.stream().map(this::heading).toList()).stream()
        .map(columns::get)
        .toList();
  }

  public Row row() {
    return row;
  }

  public int width() {
    return headings.size();
  }

  public Heading heading(int column) {
    return headings.get(column);
  }

  public List<Integer> best(ColumnRole role) {
    return role.bestOf(headings);
  }

  /**
   * Returns the column for a role, if there is one.
   *
   * @param cure what the user can do if there are several
   */
  public Optional<Integer> only(ColumnRole role, String noun, String cure) {
    return only(best(role), role.isNumeric(), noun, cure);
  }

  /** Returns the one of these columns, or for a numeric role the one of them that holds numbers. */
  public Optional<Integer> only(List<Integer> columns, boolean numeric, String noun, String cure) {
    if (columns.size() <= 1) {
      return columns.stream().findFirst();
    }
    List<Integer> ofNumbers =
        columns.stream().filter(column -> AmountColumns.holdsAmounts(this, column)).toList();
    if (!numeric || ofNumbers.size() != 1) {
      throw error(labels(columns) + " could each be the " + noun + "; " + cure);
    }
    return Optional.of(ofNumbers.get(0));
  }

  /** Returns the column for a limit. A misspelt one would silently lift it, so that is refused. */
  public Optional<Integer> onlySpelt(ColumnRole role, String noun, String cure) {
    Optional<Integer> found = only(role, noun, cure);
    for (int column = 0; found.isEmpty() && column < width(); column++) {
      Heading heading = heading(column);
      if (!heading.words().contains("value") && Spelling.resembles(heading.bare(), noun)) {
        throw error("unknown column " + label(column) + "; did you mean \"" + noun + "\"?");
      }
    }
    return found;
  }

  public boolean hasName(String name) {
    return !byName(name).isEmpty();
  }

  /** Returns the column that an option names, unless it asks for none. */
  public Optional<Integer> named(String name, ReadingOption option) {
    return name.equalsIgnoreCase(NO_COLUMN) && !hasName(name)
        ? Optional.empty()
        : Optional.of(require(name, option));
  }

  /** Finds a column by its name, or else by its number from 1. */
  public Optional<Integer> find(String name) {
    return byName(name).stream().findFirst().or(() -> byNumber(name.strip()));
  }

  /** Returns the column that an option names. */
  public int require(String name, ReadingOption option) {
    if (byName(name).size() > 1) {
      throw error(
          "several columns are called "
              + Source.quote(name)
              + "; give "
              + option
              + " the number of one, counting from 1");
    }
    return find(name)
        .orElseThrow(
            () ->
                error(
                    option + " names " + Source.quote(name) + ", but the columns are " + labels()));
  }

  /** Returns whether most of a column's first values are numbers. */
  public boolean holdsNumbers(int column) {
    List<TableCell> sample = sample(column);
    return 2 * sample.stream().filter(TableCell::isNumber).count() > sample.size();
  }

  /** Returns whether most of a column's first values pass a test, leaving out the missing ones. */
  public boolean mostly(int column, Predicate<TableCell> test) {
    List<TableCell> values =
        sample(column).stream().filter(cell -> !cell.isBlankOrMissing()).toList();
    return 2 * values.stream().filter(test).count() > values.size();
  }

  boolean isMostlyFilled(int column) {
    return 2L * sample(column).size()
        > head.stream().filter(below -> below.number() > row.number()).count();
  }

  /** Returns the row just above the header's own, unless it is empty. */
  Optional<Row> rowAbove() {
    int first = ownRows.stream().mapToInt(Row::number).min().orElseThrow();
    return laidOutRow(first - 1);
  }

  Optional<Row> rowBelow() {
    return laidOutRow(row.number() + 1);
  }

  /**
   * Returns the header with a further row of its own, and the names that the rows give together.
   */
  Header joined(Row further, Row names) {
    return new Header(
        table, names, head, Stream.concat(ownRows.stream(), Stream.of(further)).toList());
  }

  /** A sheet's header ends at its last name, though columns of data may follow. */
  Header widenedToData() {
    List<TableCell> names = new ArrayList<>(row.cells());
    while (table.separator() == Table.NO_SEPARATOR && isMostlyFilled(names.size())) {
      names.add(TableCell.EMPTY);
    }
    return new Header(table, new Row(row.number(), names), head, ownRows);
  }

  /** Returns a column's first values that are not empty. */
  public List<TableCell> sample(int column) {
    return head.stream()
        .filter(below -> below.number() > row.number())
        .map(below -> below.cell(column))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  /** Visits the rows below the header, and tells the user of those that are not data. */
  public void forEachRow(Consumer<Row> visitor) {
    List<Row> titles =
        head.stream()
            .filter(above -> above.number() < row.number() && !ownRows.contains(above))
            .toList();
    if (!titles.isEmpty()) {
      note(
          "the header is "
              + table.place(row)
              + "; skipped "
              + Source.count(titles.size(), "row")
              + " above it");
    }
    RowList repeats = new RowList(table);
    table.forEachAfter(
        row.number(),
        below -> {
          if (repeatsHeader(below)) {
            repeats.add(below.number());
          } else {
            visitor.accept(below);
          }
        });
    if (repeats.count() > 0) {
      note("skipped " + repeats + ", which " + repeats.verb("repeats", "repeat") + " the header");
    }
  }

  /** Returns the likes of: lat = "N", lon = "E". */
  public String describe(Map<String, Integer> uses) {
    return uses.entrySet().stream()
        .map(use -> use.getKey() + " = " + label(use.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** Returns how messages call a column: its name in quotes, or else its number. */
  public String label(int column) {
    TableCell name = row.cell(column);
    return name.isEmpty() ? Integer.toString(column + 1) : Source.quote(name.text());
  }

  public String labels(List<Integer> columns) {
    return "columns " + columns.stream().map(this::label).collect(Collectors.joining(", "));
  }

  public String labels() {
    return Source.quoteAll(row.cells().stream().map(TableCell::text).toList());
  }

  public void note(String message) {
    table.source().note(message);
  }

  public InvalidInputException error(String message) {
    return row.number() == 0 ? table.source().error(message) : table.error(row, message);
  }

  public InvalidInputException error(Row at, int column, String message) {
    return table.source().error(place(at, column) + ": " + message);
  }

  public String place(Row at, int column) {
    return table.place(at) + ", column " + label(column);
  }

  private boolean repeatsHeader(Row below) {
    for (Row own : ownRows) {
      if (namedWidth > 1 && below.cells().equals(own.cells()) && !own.cell(1).isNumber()) {
        return true;
      }
    }
    return false;
  }

  private Optional<Row> laidOutRow(int number) {
    return head.stream()
        .filter(
            other ->
                table.kind() == Table.RowKind.ROW && row.number() > 0 && other.number() == number)
        .findFirst();
  }

  /** In a header of several rows, a column also goes by each of its cells. */
  private List<Integer> byName(String name) {
    String wanted = TableCell.of(name).name();
    return Stream.concat(Stream.of(row), ownRows.stream())
        .map(
            names ->
                IntStream.range(0, width())
                    .filter(column -> names.cell(column).name().equalsIgnoreCase(wanted))
                    .boxed()
                    .toList())
        .filter(columns -> !columns.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private Optional<Integer> byNumber(String text) {
    return Optional.of(text)
        .filter(number -> number.matches("[1-9]\\d{0,6}"))
        .map(number -> Integer.parseInt(number) - 1)
        .filter(column -> column < width());
  }

  /** A separator within a value shifts the cells after it, and each would be misread. */
  void checkShape(Row below) {
    if (!below.fault().isEmpty()) {
      throw new BadRowException(BadRowException.WHOLE_ROW, below.fault());
    }
    if (table.separator() != Table.NO_SEPARATOR && (spillsOver(below) || splitsNumber(below))) {
      throw new BadRowException(
          BadRowException.WHOLE_ROW,
          "has more cells than the header names",
          "put quotes around a name or number that holds"
              + " the separator, or name the extra column");
    }
  }

  /** A column that has no name is in order if most rows fill it. */
  private boolean spillsOver(Row below) {
    int last = below.width() - 1;
    return last >= namedWidth && (last >= width() || 2 * sample(last).size() <= head.size());
  }

  /** An unquoted 12,500 may push only an empty cell over the edge. */
  private boolean splitsNumber(Row below) {
    int size = below.cells().size();
    return size > width()
        && table.separator() == ','
        && 2 * head.stream().filter(other -> other.cells().size() >= size).count() <= head.size()
        && IntStream.range(1, size)
            .mapToObj(column -> below.cell(column - 1).text() + "," + below.cell(column).text())
            .anyMatch(SPLIT_NUMBER.asMatchPredicate());
  }
}
