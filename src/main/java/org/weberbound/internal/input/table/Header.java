package org.weberbound.internal.input.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.wording.ReadingOption;

/** The row that names a table's columns, and the way to the rows below it. */
public final class Header {
  private static final Pattern SPLIT_NUMBER = Pattern.compile("-?\\d{1,3},\\d{3}(\\.\\d*)?");

  private final Table table;
  private final Row row;
  private final List<Row> head;
  private final List<Heading> headings;
  private final int namedWidth;

  private Header(Table table, Row row, List<Row> head) {
    this.table = table;
    this.row = row;
    this.head = head;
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
    List<Integer> columns = best(role);
    if (columns.size() > 1
        && columns.stream().filter(this::holdsNumbers).count() == 1
        && role.isNumeric()) {
      return columns.stream().filter(this::holdsNumbers).findFirst();
    }
    if (columns.size() > 1) {
      throw error(labels(columns) + " could each be the " + noun + "; " + cure);
    }
    return columns.stream().findFirst();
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
    List<Row> titles = head.stream().filter(above -> above.number() < row.number()).toList();
    if (!titles.isEmpty()) {
      note(
          "the header is "
              + table.place(row)
              + "; skipped "
              + Source.count(titles.size(), "row")
              + " above it");
    }
    table.forEachAfter(
        row.number(),
        below -> {
          if (namedWidth > 1 && below.cells().equals(row.cells()) && !row.cell(1).isNumber()) {
            note("skipped " + table.place(below) + ", which repeats the header");
          } else {
            checkWidth(below);
            visitor.accept(below);
          }
        });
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

  private List<Integer> byName(String name) {
    String wanted = TableCell.of(name).name();
    return IntStream.range(0, width())
        .filter(column -> row.cell(column).name().equalsIgnoreCase(wanted))
        .boxed()
        .toList();
  }

  private Optional<Integer> byNumber(String text) {
    return Optional.of(text)
        .filter(number -> number.matches("[1-9]\\d{0,6}"))
        .map(number -> Integer.parseInt(number) - 1)
        .filter(column -> column < width());
  }

  /** A separator within a value shifts the cells after it, and each would be misread. */
  private void checkWidth(Row below) {
    if (table.separator() != Table.NO_SEPARATOR && (spillsOver(below) || splitsNumber(below))) {
      throw table.error(
          below,
          "has more cells than the header names; put quotes around a name or number that holds"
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
