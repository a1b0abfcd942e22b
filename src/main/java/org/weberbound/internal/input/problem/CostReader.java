package org.weberbound.internal.input.problem;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberbound.Customer;
import org.weberbound.Facility;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.BadRowException;
import org.weberbound.internal.input.table.BadRows;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.IdIndex;
import org.weberbound.internal.input.table.Ids;
import org.weberbound.internal.input.table.NumberCells;
import org.weberbound.internal.input.table.Quantity;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.table.RowList;
import org.weberbound.internal.input.table.SummaryRows;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.input.table.TableCell;

/** Reads unit costs from a table: one link a row, a matrix with names, or a matrix without. */
final class CostReader {
  private static final String RENAME = "rename the others";

  private final Table table;
  private final IdIndex facilities;
  private final IdIndex customers;
  private final CostMatrix matrix;

  private CostReader(Table table, IdIndex facilities, IdIndex customers) {
    this.table = table;
    this.facilities = facilities;
    this.customers = customers;
    matrix = new CostMatrix(table.source(), facilities, customers);
  }

  /** Returns a row for each facility and a column for each customer. */
  static double[][] read(List<Table> tables, List<Facility> facilities, List<Customer> customers) {
    return new CostReader(
            Sheets.forCosts(tables),
            new IdIndex("facility", facilities.stream().map(Facility::id).toList()),
            new IdIndex("customer", customers.stream().map(Customer::id).toList()))
        .readAnyLayout();
  }

  private double[][] readAnyLayout() {
    Optional<Header> links = Header.candidates(table).filter(this::namesLinkColumns).findFirst();
    if (links.isPresent()) {
      return readLinks(links.get());
    }
    if (isBareMatrix()) {
      return readBareMatrix();
    }
    Header header =
        Header.candidates(table)
            .filter(row -> known(row, customers) + known(row, facilities) > 0)
            .findFirst()
            .orElseThrow(this::unknownLayout);
    boolean customersAcross =
        known(header, customers) + knownBelow(header, facilities)
            >= known(header, facilities) + knownBelow(header, customers);
    return readNamedMatrix(header, customersAcross);
  }

  private boolean namesLinkColumns(Header header) {
    List<List<Integer>> columns =
        Stream.of(ColumnRole.FACILITY, ColumnRole.CUSTOMER, ColumnRole.COST)
            .map(header::best)
            .toList();
    return known(header, customers) + known(header, facilities) == 0
        && columns.stream().noneMatch(List::isEmpty)
        && columns.stream().map(found -> found.get(0)).distinct().count() == columns.size();
  }

  private double[][] readLinks(Header header) {
    int from = header.only(ColumnRole.FACILITY, "facility", RENAME).orElseThrow();
    int to = header.only(ColumnRole.CUSTOMER, "customer", RENAME).orElseThrow();
    int cost = header.only(ColumnRole.COST, "cost", RENAME).orElseThrow();
    NumberCells numbers = new NumberCells(header, Map.of(cost, Quantity.COST));
    BadRows bad = new BadRows(header);
    forEachDataRow(
        header,
        row -> facilities.has(row.cell(from)) && customers.has(row.cell(to)),
        row ->
            bad.attempt(
                row,
                () ->
                    matrix.set(
                        facilities.require(row.cell(from).name(), from),
                        customers.require(row.cell(to).name(), to),
                        matrix.cost(row, cost, numbers),
                        table,
                        row)));
    return matrix.finish(
        bad,
        "facility = "
            + header.label(from)
            + ", customer = "
            + header.label(to)
            + ", cost = "
            + header.label(cost));
  }

  private double[][] readNamedMatrix(Header header, boolean customersAcross) {
    IdIndex across = customersAcross ? customers : facilities;
    IdIndex down = customersAcross ? facilities : customers;
    int width = header.row().width();
    int idColumn =
        IntStream.range(0, width)
            .filter(
                column ->
                    !across.has(header.row().cell(column)) && header.mostly(column, down::has))
            .findFirst()
            .orElse(0);
    BadRows bad = new BadRows(header);
    Map<Integer, Integer> targets = findTargets(header, idColumn, across, bad);
    NumberCells numbers = costColumns(header, 0, width);
    Map<String, Integer> occurrences = new HashMap<>();
    forEachDataRow(
        header,
        row -> down.has(row.cell(idColumn)),
        row ->
            bad.attempt(
                row,
                () -> {
                  int own =
                      down.require(
                          numbered(row.cell(idColumn).name(), occurrences, down), idColumn);
                  targets.forEach(
                      (column, other) ->
                          setCell(
                              customersAcross ? own : other,
                              customersAcross ? other : own,
                              row,
                              column,
                              numbers,
                              bad));
                }));
    return matrix.finish(bad, "a row for each " + (customersAcross ? "facility" : "customer"));
  }

  /** Returns whom each column of costs is for. One of remarks is passed over. */
  private static Map<Integer, Integer> findTargets(
      Header header, int idColumn, IdIndex across, BadRows bad) {
    List<Integer> columns =
        IntStream.range(0, header.row().width())
            .filter(column -> column != idColumn)
            .boxed()
            .toList();
    Iterator<String> names =
        Ids.distinct(
                columns.stream().map(column -> header.row().cell(column).name()).toList(),
                "column ")
            .iterator();
    Map<Integer, Integer> targets = new TreeMap<>();
    for (int column : columns) {
      String name = names.next();
      if (across.find(name).isEmpty()
          && header.sample(column).stream().noneMatch(CostMatrix::isCost)) {
        header.note("passed over column " + header.label(column) + ", which holds no costs");
      } else {
        bad.attempt(header.row(), () -> targets.put(column, across.require(name, column)));
      }
    }
    return targets;
  }

  /** A row of units or totals is told from a link by its label, and by naming no one. */
  private static void forEachDataRow(
      Header header, Predicate<Row> namesIds, Consumer<Row> visitor) {
    RowList summaries = new RowList(header.table());
    header.forEachRow(
        row -> {
          if (!namesIds.test(row) && SummaryRows.looksLikeSummary(row)) {
            summaries.add(row.number());
          } else {
            visitor.accept(row);
          }
        });
    if (summaries.count() > 0) {
      header.note(
          "skipped "
              + summaries
              + ", which "
              + summaries.verb("holds", "hold")
              + " units or totals");
    }
  }

  /** A bad cell leaves the rest of its row in force. */
  private void setCell(
      int facility, int customer, Row row, int column, NumberCells numbers, BadRows bad) {
    try {
      matrix.set(facility, customer, matrix.cost(row, column, numbers), table, row);
    } catch (BadRowException fault) {
      bad.add(row.number(), fault);
    }
  }

  /** A name that several customers share stands for each of them in turn. */
  private static String numbered(String name, Map<String, Integer> occurrences, IdIndex ids) {
    String numbered = name + " (" + occurrences.merge(name, 1, Integer::sum) + ")";
    return ids.find(numbered).isPresent() ? numbered : name;
  }

  /** Ids can be numbers, so only the shape tells this from a matrix with names. */
  private boolean isBareMatrix() {
    List<Row> head = table.head();
    return !head.isEmpty()
        && head.size() <= facilities.size()
        && head.stream().allMatch(row -> row.width() <= customers.size())
        && head.get(0).cells().stream().allMatch(CostMatrix::isCost)
        && head.stream().allMatch(row -> CostMatrix.isCost(row.cell(0)));
  }

  private double[][] readBareMatrix() {
    Header header = Header.absent(table);
    NumberCells numbers = costColumns(header, 0, customers.size());
    BadRows bad = new BadRows(header);
    int[] rowsRead = {0};
    table.forEachAfter(
        0,
        row -> {
          // Only a workbook leaves out the empty cells that end a row.
          boolean cutShort = table.title().isEmpty() && row.cells().size() < customers.size();
          if (rowsRead[0] == facilities.size() || row.width() > customers.size() || cutShort) {
            throw table.error(row, bareShape());
          }
          for (int j = 0; j < customers.size(); j++) {
            setCell(rowsRead[0], j, row, j, numbers, bad);
          }
          rowsRead[0]++;
        });
    if (rowsRead[0] < facilities.size()) {
      throw table
          .source()
          .error("has " + Source.count(rowsRead[0], "row") + ", but " + bareShape());
    }
    return matrix.finish(
        bad, "a row for each facility and a column for each customer, in their order");
  }

  private static NumberCells costColumns(Header header, int from, int to) {
    return new NumberCells(
        header,
        IntStream.range(from, to)
            .boxed()
            .collect(Collectors.toMap(column -> column, column -> Quantity.COST)));
  }

  private static long known(Header header, IdIndex ids) {
    return known(header.row().cells().stream().skip(1), ids);
  }

  private static long known(Stream<TableCell> cells, IdIndex ids) {
    return cells.filter(ids::has).count();
  }

  private static long knownBelow(Header header, IdIndex ids) {
    return known(header.sample(0).stream(), ids);
  }

  private String bareShape() {
    return "a matrix without names needs "
        + Source.count(facilities.size(), "row")
        + " of "
        + Source.count(customers.size(), "cost");
  }

  private InvalidInputException unknownLayout() {
    return table
        .source()
        .error(
            "a cost table needs the columns facility, customer and cost, or a header of ids such as "
                + customers.describe(0)
                + " or "
                + facilities.describe(0)
                + "; "
                + bareShape());
  }
}
