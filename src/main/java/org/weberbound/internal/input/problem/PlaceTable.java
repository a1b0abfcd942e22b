package org.weberbound.internal.input.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.weberbound.Customer;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.AmountColumns;
import org.weberbound.internal.input.table.BadRows;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Ids;
import org.weberbound.internal.input.table.NumberCells;
import org.weberbound.internal.input.table.PlaceChecks;
import org.weberbound.internal.input.table.PlaceColumns;
import org.weberbound.internal.input.table.Quantity;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.table.SummaryRows;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.wording.ReadingOption;

/** A table of candidates or suppliers: each row has a place of the customers' kind. */
final class PlaceTable {
  /** What the rows are. */
  enum Kind {
    CANDIDATES(ColumnRole.CANDIDATE, ReadingOption.CANDIDATE_SHEET, "k", Problem.MAX_CUSTOMERS),
    SUPPLIERS(ColumnRole.SUPPLIER, ReadingOption.SUPPLIER_SHEET, "s", Problem.MAX_SUPPLIERS);

    private final ColumnRole role;
    private final ReadingOption sheet;
    private final String idPrefix;
    private final int limit;

    Kind(ColumnRole role, ReadingOption sheet, String idPrefix, int limit) {
      this.role = role;
      this.sheet = sheet;
      this.idPrefix = idPrefix;
      this.limit = limit;
    }

    String plural() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A row that could be read, and what else than its place was taken from it. */
  record Entry<T>(String id, Location place, T rest) {}

  private final Kind kind;
  private final Header header;
  private final PlaceColumns places;
  private final List<Customer> customers;

  PlaceTable(Kind kind, List<Table> tables, FacilityContext context, List<Customer> customers) {
    this.kind = kind;
    this.customers = customers;
    header = Sheets.forPlaces(tables, context, kind.role, kind.sheet, kind.plural());
    places = PlaceFinder.ofPlaces(header, context.geographic(), kind.plural());
  }

  Header header() {
    return header;
  }

  /** Returns the columns of numbers that are neither places nor among these. */
  List<Integer> otherAmounts(Collection<Integer> used) {
    return AmountColumns.in(header, withPlaces(used));
  }

  /**
   * Reads the rows, and says how they were understood.
   *
   * @param further the other columns of numbers in use; a row of totals adds up the share
   * @param rest reads those, or throws a {@link BadRowException}
   */
  <T> List<Entry<T>> read(Map<Quantity, Integer> further, BiFunction<Row, NumberCells, T> rest) {
    Map<Integer, Quantity> quantities = new HashMap<>(places.quantities());
    further.forEach((quantity, column) -> quantities.put(column, quantity));
    NumberCells numbers = new NumberCells(header, quantities);
    PlaceChecks checks = new PlaceChecks(header, places, numbers);
    Optional<Integer> id = findId(withPlaces(further.values()));
    Optional<Integer> key = id.filter(column -> header.heading(column).namesKey());
    Map<String, Integer> rowOfKey = new HashMap<>();
    List<String> names = new ArrayList<>();
    Map<Integer, Entry<T>> good = new LinkedHashMap<>();
    BadRows bad = new BadRows(header);
    new SummaryRows(
            header, numbers, places.columns(), Optional.ofNullable(further.get(Quantity.SHARE)))
        .forEachDataRow(
            row -> {
              header.source().checkLimit(kind.plural(), names.size() + 1L, kind.limit);
              key.ifPresent(column -> claim(rowOfKey, row, column));
              names.add(id.map(column -> row.cell(column).name()).orElse(""));
              bad.attempt(
                  row,
                  () ->
                      good.put(
                          names.size() - 1,
                          new Entry<>("", checks.read(row), rest.apply(row, numbers))));
            });
    bad.finish(!good.isEmpty());
    if (good.isEmpty()) {
      throw header.error("there are no " + kind.plural() + " below the header");
    }
    List<String> ids = Ids.assign(names, kind.idPrefix, header.source());
    List<Entry<T>> entries = new ArrayList<>();
    good.forEach((k, entry) -> entries.add(new Entry<>(ids.get(k), entry.place(), entry.rest())));
    header.note(describe(entries.size(), further, id));
    checks.warnOfOrigin();
    SwappedSites.warn(
        entries.stream().map(entry -> Map.entry(entry.id(), entry.place())),
        customers,
        header.source());
    return entries;
  }

  /** Towns may share a name, and are then numbered; a key that repeats is a mistake. */
  private void claim(Map<String, Integer> rowOfKey, Row row, int column) {
    String key = row.cell(column).name();
    Integer earlier = key.isEmpty() ? null : rowOfKey.putIfAbsent(key, row.number());
    if (earlier != null) {
      throw header.error(
          row, column, "the id " + Source.quote(key) + " repeats that of row " + earlier);
    }
  }

  private Optional<Integer> findId(Set<Integer> taken) {
    Optional<Integer> usual = Ids.findColumn(header, taken);
    return usual
        .filter(column -> ColumnRole.ID.isSurest(header.heading(column)))
        .or(
            () ->
                header.best(kind.role).stream()
                    .filter(column -> kind.role.isNamedBy(header.heading(column)))
                    .findFirst())
        .or(() -> usual);
  }

  private Set<Integer> withPlaces(Collection<Integer> columns) {
    Set<Integer> all = new HashSet<>(places.columns());
    all.addAll(columns);
    return all;
  }

  private String describe(int count, Map<Quantity, Integer> further, Optional<Integer> id) {
    Map<String, Integer> uses = new LinkedHashMap<>(places.uses());
    further.forEach(
        (quantity, column) -> uses.put(quantity.name().toLowerCase(Locale.ROOT), column));
    id.ifPresent(column -> uses.put("id", column));
    return Source.count(count, kind.plural().replaceFirst("s$", "")) + "; " + header.describe(uses);
  }
}
