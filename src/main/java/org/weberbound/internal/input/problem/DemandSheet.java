package org.weberbound.internal.input.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.AmountColumns;
import org.weberbound.internal.input.table.BadRowException;
import org.weberbound.internal.input.table.BadRows;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Coordinates;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.input.table.NumberCells;
import org.weberbound.internal.input.table.Quantity;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.table.StackedHeader;
import org.weberbound.internal.input.table.SummaryRows;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.wording.ReadingOption;

/**
 * Demands that a workbook keeps on a sheet of their own, under the customers' ids or names.
 *
 * @param customerKey the column of the customers' sheet that its column {@code key} refers to
 * @param known the values in that column, as they are compared
 */
record DemandSheet(Header header, int key, int amount, int customerKey, Set<String> known) {
  /**
   * Looks for the demands on the other sheets, and asks if one may hold them but cannot be matched.
   *
   * @param named the column that the user named, if any
   */
  static Optional<DemandSheet> find(Header customers, List<Table> tables, Optional<String> named) {
    List<Header> others =
        tables.stream()
            .filter(
                table -> !table.title().equals(customers.table().title()) && mayHoldDemand(table))
            .flatMap(table -> findHeader(table, named).stream())
            .toList();
    Map<Integer, Set<String>> keys = others.isEmpty() ? Map.of() : keysOf(customers);
    List<DemandSheet> found = new ArrayList<>();
    for (Header other : others) {
      Optional<DemandSheet> joined = join(customers, keys, other, named);
      joined.ifPresent(found::add);
      if (joined.isEmpty() && namesDemand(other)) {
        throw ask(
            customers,
            List.of(other),
            " may hold it, but no ids or names match its rows with the customers");
      }
    }
    if (found.size() > 1) {
      throw ask(customers, found.stream().map(DemandSheet::header).toList(), " could each hold it");
    }
    return found.stream().findFirst();
  }

  /** Returns how a row of the customers' sheet is called on this one. */
  String keyOf(Row customer) {
    return customer.cell(customerKey).key();
  }

  /** Returns the demand for each key. */
  Map<String, BigDecimal> read() {
    Source source = header.source();
    NumberCells numbers =
        new NumberCells(header, Map.of(amount, Quantity.ofDemand(source.options())));
    BadRows bad = new BadRows(header);
    Map<String, BigDecimal> demands = new HashMap<>();
    new SummaryRows(header, numbers, List.of(), Optional.of(amount))
        .forEachDataRow(row -> bad.attempt(row, () -> add(row, numbers, demands)));
    bad.finish(!demands.isEmpty());
    return demands;
  }

  private void add(Row row, NumberCells numbers, Map<String, BigDecimal> demands) {
    String name = row.cell(key).key();
    if (!known.contains(name)) {
      throw new BadRowException(key, "no customer is called " + Source.quote(row.cell(key).text()));
    }
    BigDecimal demand = BigDecimal.valueOf(numbers.read(row, amount));
    if (demands.containsKey(name) && !header.source().options().isOn(ReadingOption.SUM_ROWS)) {
      throw header.error(
          row,
          key,
          "gives a second demand for "
              + Source.quote(row.cell(key).text())
              + "; "
              + ReadingOption.SUM_ROWS.with("true")
              + " adds them up");
    }
    demands.merge(name, demand, BigDecimal::add);
  }

  private static boolean mayHoldDemand(Table table) {
    Heading title = Heading.of(table.title());
    return isAboutDemand(title)
        || !(ColumnRole.FACILITY_SHEET.matches(title) || ColumnRole.COST.matches(title));
  }

  /** A sheet that has its own places is another set of customers, once the user has chosen one. */
  private static Optional<Header> findHeader(Table table, Optional<String> named) {
    boolean chosen = table.source().options().text(ReadingOption.SHEET).isPresent();
    return Header.candidates(table)
        .filter(header -> header.row().filledCells() > 1)
        .filter(
            header ->
                columns(header)
                    .anyMatch(
                        column ->
                            isKey(header, column)
                                || ColumnRole.DEMAND.matches(header.heading(column))))
        .findFirst()
        .or(() -> Header.candidates(table).findFirst().filter(DemandSheet::namesDemand))
        .map(StackedHeader::around)
        .filter(
            header ->
                header.best(ColumnRole.CAPACITY).isEmpty()
                    && !(chosen && Coordinates.areIn(header)))
        .filter(header -> named.map(header::hasName).orElse(true));
  }

  private static Optional<DemandSheet> join(
      Header customers, Map<Integer, Set<String>> keys, Header other, Optional<String> named) {
    for (int key : columns(other).filter(column -> isKey(other, column)).toArray()) {
      for (Map.Entry<Integer, Set<String>> own : keys.entrySet()) {
        if (other.mostly(key, cell -> own.getValue().contains(cell.key()))) {
          Optional<Integer> amount =
              named
                  .map(name -> other.require(name, ReadingOption.DEMAND_COLUMN))
                  .or(() -> DemandColumn.find(other, List.of(key)));
          if (amount.isPresent() && named.isEmpty() && !isAboutCustomers(other, key)) {
            throw customers
                .source()
                .error(
                    "has no demand, though sheet "
                        + Source.quote(other.table().title())
                        + " may hold it; take it with "
                        + ReadingOption.DEMAND_COLUMN.naming(other.name(amount.get()))
                        + ", or "
                        + DemandColumn.NO_DEMAND);
          }
          return amount.map(
              column -> new DemandSheet(other, key, column, own.getKey(), own.getValue()));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the values of each column that could be referred to, as no two rows share one. */
  private static Map<Integer, Set<String>> keysOf(Header customers) {
    Map<Integer, Set<String>> keys = new TreeMap<>();
    columns(customers)
        .filter(column -> isKey(customers, column))
        .forEach(column -> keys.put(column, new HashSet<>()));
    customers
        .table()
        .forEachAfter(
            customers.row().number(),
            row ->
                keys.entrySet()
                    .removeIf(
                        key ->
                            !row.cell(key.getKey()).isEmpty()
                                && !key.getValue().add(row.cell(key.getKey()).key())));
    return keys;
  }

  private static boolean isKey(Header header, int column) {
    Heading heading = header.heading(column);
    return ColumnRole.ID.isNamedBy(heading)
        || heading.isGluedKey()
        || heading.consistsOf(ColumnRole.NAME, ColumnRole.CUSTOMER, ColumnRole.KEY);
  }

  /** Products have ids from 1 and weights too, so matching ids are not enough. */
  private static boolean isAboutCustomers(Header header, int key) {
    Heading title = Heading.of(header.table().title());
    return namesDemand(header)
        || ColumnRole.CUSTOMER.matches(title)
        || ColumnRole.CUSTOMER.matches(header.heading(key))
        || !header.holdsNumbers(key);
  }

  private static boolean namesDemand(Header header) {
    return !AmountColumns.in(header, List.of()).isEmpty()
        && (isAboutDemand(Heading.of(header.table().title()))
            || columns(header).mapToObj(header::heading).anyMatch(ColumnRole.DEMAND::isSurest));
  }

  private static boolean isAboutDemand(Heading title) {
    return ColumnRole.DEMAND.matches(title) || ColumnRole.AMOUNT.matches(title);
  }

  private static InvalidInputException ask(Header customers, List<Header> sheets, String obstacle) {
    return customers
        .source()
        .error(
            "has no demand; "
                + (sheets.size() == 1 ? "sheet " : "sheets ")
                + Source.quoteAll(sheets.stream().map(sheet -> sheet.table().title()).toList())
                + obstacle
                + "; copy it to a column of the customers' sheet, or "
                + DemandColumn.NO_DEMAND);
  }

  private static IntStream columns(Header header) {
    return IntStream.range(0, header.width());
  }
}
