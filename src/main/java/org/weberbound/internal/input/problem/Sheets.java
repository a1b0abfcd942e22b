package org.weberbound.internal.input.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.weberbound.internal.input.format.Workbook;
import org.weberbound.internal.input.source.ReadSettings;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Coordinates;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.input.table.PlaceColumns;
import org.weberbound.internal.input.table.PointColumn;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.wording.ReadingOption;

/**
 * Picks the sheet of a workbook that holds customers, facilities, costs, candidates or suppliers.
 */
final class Sheets {
  private Sheets() {}

  /** Returns the header of the sheet that an option names, or of the only one that fits. */
  static Header forCustomers(List<Table> tables) {
    Table first = tables.get(0);
    ReadSettings options = first.source().options();
    if (first.title().isEmpty() && options.text(ReadingOption.SHEET).isPresent()) {
      throw first
          .source()
          .error("is not a workbook, so " + ReadingOption.SHEET + " does not apply");
    }
    List<Table> allowed = allowedBy(ReadingOption.SHEET, tables);
    List<Header> headers =
        allowed.stream().flatMap(table -> PlaceFinder.findHeader(table).stream()).toList();
    if (headers.isEmpty()) {
      throw PlaceFinder.noHeader(allowed.get(0));
    }
    headers = prefer(headers, header -> !isChosen(header.table(), ReadingOption.FACILITY_SHEET));
    headers = prefer(headers, header -> !isClaimed(header.table()));
    headers = prefer(headers, header -> isTitled(header.table(), ColumnRole.CUSTOMER));
    headers = prefer(headers, header -> !isTitled(header.table(), ColumnRole.FACILITY_SHEET));
    headers = prefer(headers, header -> !hasCapacity(header));
    if (options.facilityTable().or(options::existingTable).isPresent()) {
      headers = prefer(headers, header -> !isTitled(header.table(), ColumnRole.EXISTING));
      headers = prefer(headers, header -> !header.best(ColumnRole.DEMAND).isEmpty());
    }
    Header chosen = only(headers, Header::table, "customers", ReadingOption.SHEET);
    tables.stream().filter(table -> !table.equals(chosen.table())).forEach(Sheets::offer);
    return chosen;
  }

  /**
   * Returns the header of the sheet that an option names, or of the one that fits facilities best.
   */
  static Header forFacilities(List<Table> tables, FacilityContext context, boolean existing) {
    List<Table> allowed = allowedBy(ReadingOption.FACILITY_SHEET, tables);
    allowed = prefer(allowed, table -> !table.head().isEmpty());
    allowed = prefer(allowed, table -> !table.title().equals(context.customerSheet()));
    allowed = prefer(allowed, table -> !isClaimed(table));
    List<Table> titled =
        prefer(
            allowed,
            table ->
                isTitled(table, ColumnRole.FACILITY_SHEET) || isTitled(table, ColumnRole.EXISTING));
    titled = prefer(titled, table -> isTitled(table, ColumnRole.EXISTING) == existing);
    List<Header> headers =
        titled.stream().flatMap(table -> FacilityReader.findHeader(table).stream()).toList();
    if (headers.isEmpty()) {
      throw titled
          .get(0)
          .source()
          .error("no header names any of the columns id, name, capacity, lat and lon, or x and y");
    }
    headers = prefer(headers, Sheets::hasCapacity);
    headers = prefer(headers, header -> !isTitled(header.table(), ColumnRole.CUSTOMER));
    headers =
        prefer(
            headers,
            header ->
                Coordinates.areIn(header) || PointColumn.findHeader(header.table()).isPresent());
    return only(headers, Header::table, "facilities", ReadingOption.FACILITY_SHEET);
  }

  /** Returns the sheet that an option names, the only one that has rows, or the one titled so. */
  static Table forCosts(List<Table> tables) {
    List<Table> titled =
        prefer(
            allowedBy(ReadingOption.COST_SHEET, tables), table -> isTitled(table, ColumnRole.COST));
    List<Table> filled = prefer(titled, table -> !table.head().isEmpty());
    return only(filled, table -> table, "costs", ReadingOption.COST_SHEET);
  }

  /**
   * Returns the header of the sheet of candidates or suppliers. In a workbook of several sheets
   * only a title or an option tells it, since any table of places would fit.
   */
  static Header forPlaces(
      List<Table> tables,
      FacilityContext context,
      ColumnRole title,
      ReadingOption option,
      String contents) {
    List<Table> allowed = prefer(allowedBy(option, tables), table -> !table.head().isEmpty());
    List<Table> titled =
        prefer(
            prefer(allowed, table -> isTitled(table, title)),
            table -> title.isSurest(Heading.of(table.title())));
    Table table = only(titled, one -> one, contents, option);
    boolean customers = !table.title().isEmpty() && table.title().equals(context.customerSheet());
    if (customers && !isChosen(table, option)) {
      throw table
          .source()
          .error(
              "holds the customers; name the sheet of %s with %s"
                  .formatted(contents, option.with("NAME")));
    }
    return PlaceFinder.findSideHeader(table, context.geographic())
        .orElseThrow(
            () ->
                table
                    .source()
                    .error(
                        "no header names the columns %s, which %s need"
                            .formatted(PlaceColumns.kind(context.geographic()), contents)));
  }

  /** Returns whether the options ask for candidates or suppliers, and this is their sheet. */
  static boolean isClaimed(Table table) {
    ReadSettings options = table.source().options();
    return isChosen(table, ReadingOption.CANDIDATE_SHEET)
        || isChosen(table, ReadingOption.SUPPLIER_SHEET)
        || (options.isOn(ReadingOption.CANDIDATE_TABLE) && isTitled(table, ColumnRole.CANDIDATE))
        || (options.isOn(ReadingOption.SUPPLIER_TABLE) && isTitled(table, ColumnRole.SUPPLIER));
  }

  private static void offer(Table table) {
    offer(table, ColumnRole.CANDIDATE, ReadingOption.CANDIDATE_TABLE);
    offer(table, ColumnRole.SUPPLIER, ReadingOption.SUPPLIER_TABLE);
  }

  private static void offer(Table table, ColumnRole title, ReadingOption option) {
    if (title.isSurest(Heading.of(table.title())) && !table.source().options().isOn(option)) {
      table.source().advise("is read only if " + option + " names this file too");
    }
  }

  private static List<Table> allowedBy(ReadingOption option, List<Table> tables) {
    Source source = tables.get(0).source();
    Optional<String> name = source.options().text(option);
    if (name.isEmpty() || tables.get(0).title().isEmpty()) {
      return tables;
    }
    List<String> titles = tables.stream().map(Table::title).toList();
    return List.of(
        tables.stream()
            .filter(table -> isChosen(table, option))
            .findFirst()
            .orElseThrow(
                () ->
                    source.error(
                        option
                            + " names "
                            + Source.quote(name.get())
                            + ", but the sheets are "
                            + Source.quoteAll(titles))));
  }

  private static boolean isChosen(Table table, ReadingOption option) {
    return Workbook.isChosen(table.title(), table.source().options(), option);
  }

  private static boolean hasCapacity(Header header) {
    return !header.best(ColumnRole.CAPACITY).isEmpty()
        || IntStream.range(0, header.width())
            .mapToObj(header::heading)
            .anyMatch(CapacityColumn::namesLimit);
  }

  private static boolean isTitled(Table table, ColumnRole role) {
    return role.matches(Heading.of(table.title()));
  }

  private static <T> List<T> prefer(List<T> all, Predicate<T> preferred) {
    List<T> some = all.size() > 1 ? all.stream().filter(preferred).toList() : all;
    return some.isEmpty() ? all : some;
  }

  private static <T> T only(
      List<T> candidates, Function<T, Table> tableOf, String contents, ReadingOption option) {
    if (candidates.size() > 1) {
      List<String> titles = candidates.stream().map(tableOf).map(Table::title).toList();
      throw tableOf
          .apply(candidates.get(0))
          .source()
          .error(
              "sheets "
                  + Source.quoteAll(titles)
                  + " could each hold the "
                  + contents
                  + "; choose with "
                  + option.with("NAME"));
    }
    return candidates.get(0);
  }
}
