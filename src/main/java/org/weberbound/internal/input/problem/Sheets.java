package org.weberbound.internal.input.problem;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.input.table.TableCell;
import org.weberbound.internal.wording.ReadingOption;

/** Picks the sheet of a workbook that holds customers, facilities or costs. */
final class Sheets {
  private Sheets() {}

  /** Returns the header of the sheet that an option names, or of the only one that fits. */
  static Header forCustomers(List<Table> tables) {
    Table first = tables.get(0);
    List<Table> allowed =
        first
            .source()
            .options()
            .text(ReadingOption.SHEET)
            .map(name -> List.of(named(tables, name)))
            .orElse(tables);
    List<Header> headers =
        allowed.stream().flatMap(table -> CustomerColumns.findHeader(table).stream()).toList();
    if (headers.isEmpty()) {
      throw CustomerColumns.noHeader(allowed.get(0));
    }
    headers = prefer(headers, header -> isTitled(header.table(), ColumnRole.CUSTOMER));
    headers = prefer(headers, header -> !isTitled(header.table(), ColumnRole.FACILITY));
    headers = prefer(headers, header -> header.best(ColumnRole.CAPACITY).isEmpty());
    return only(
        headers,
        Header::table,
        "could each hold the customers; choose with " + ReadingOption.SHEET.with("NAME"));
  }

  /** Returns the header of the only sheet that fits, or of the one titled for facilities. */
  static Header forFacilities(List<Table> tables) {
    List<Table> titled = prefer(tables, table -> isTitled(table, ColumnRole.FACILITY));
    List<Header> headers =
        titled.stream().flatMap(table -> FacilityReader.findHeader(table).stream()).toList();
    if (headers.isEmpty()) {
      throw titled
          .get(0)
          .source()
          .error("no header names any of the columns id, name, capacity, lat and lon, or x and y");
    }
    headers = prefer(headers, header -> !header.best(ColumnRole.CAPACITY).isEmpty());
    return only(headers, Header::table, "could each hold the facilities; call one \"facilities\"");
  }

  /** Returns the only sheet that has rows, or the one titled for costs. */
  static Table forCosts(List<Table> tables) {
    List<Table> titled = prefer(tables, table -> isTitled(table, ColumnRole.COST));
    List<Table> filled = prefer(titled, table -> !table.head().isEmpty());
    return only(filled, table -> table, "could each hold the costs; call one \"costs\"");
  }

  private static Table named(List<Table> tables, String name) {
    Source source = tables.get(0).source();
    List<String> titles = tables.stream().map(Table::title).toList();
    if (titles.get(0).isEmpty()) {
      throw source.error("is not a workbook, so " + ReadingOption.SHEET + " does not apply");
    }
    return tables.stream()
        .filter(
            table -> TableCell.of(table.title()).name().equalsIgnoreCase(TableCell.of(name).name()))
        .findFirst()
        .orElseThrow(
            () ->
                source.error(
                    ReadingOption.SHEET
                        + " names "
                        + Source.quote(name)
                        + ", but the sheets are "
                        + Source.quoteAll(titles)));
  }

  private static boolean isTitled(Table table, ColumnRole role) {
    return role.matches(Heading.of(table.title()));
  }

  private static <T> List<T> prefer(List<T> all, Predicate<T> preferred) {
    List<T> some = all.size() > 1 ? all.stream().filter(preferred).toList() : all;
    return some.isEmpty() ? all : some;
  }

  private static <T> T only(List<T> candidates, Function<T, Table> tableOf, String complaint) {
    if (candidates.size() > 1) {
      List<String> titles = candidates.stream().map(tableOf).map(Table::title).toList();
      throw tableOf
          .apply(candidates.get(0))
          .source()
          .error("sheets " + Source.quoteAll(titles) + " " + complaint);
    }
    return candidates.get(0);
  }
}
