package org.weberbound.internal.input.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.weberbound.Customer;
import org.weberbound.CustomerTerms;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.BadRowException;
import org.weberbound.internal.input.table.BadRows;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Ids;
import org.weberbound.internal.input.table.NumberCells;
import org.weberbound.internal.input.table.PlaceChecks;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.table.SummaryRows;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.wording.ReadingOption;

/** Reads customers from a table. */
final class CustomerReader {
  private final CustomerColumns columns;
  private final Header header;
  private final Source source;
  private final LabelColumns labels;
  private final NumberCells numbers;
  private final PlaceChecks places;
  private final BadRows bad;
  private final Map<String, BigDecimal> sheetDemands;

  /** The text in the id column of each row, bad ones too, so that skipping renames no other. */
  private final List<String> keys = new ArrayList<>();

  private final BitSet good = new BitSet();
  private final List<CustomerRow> rows = new ArrayList<>();

  private CustomerReader(CustomerColumns columns) {
    this.columns = columns;
    header = columns.header();
    source = header.source();
    labels = LabelColumns.of(columns);
    numbers = new NumberCells(header, columns.quantities());
    places = new PlaceChecks(header, columns.places(), numbers);
    bad = new BadRows(header);
    sheetDemands = columns.demandSheet().map(DemandSheet::read).orElse(Map.of());
  }

  /** Reads the one table, or the sheet that holds the customers. */
  static Contents read(List<Table> tables, String name) {
    return new CustomerReader(CustomerColumns.of(Sheets.forCustomers(tables), tables))
        .readRows(name);
  }

  private Contents readRows(String name) {
    SummaryRows table =
        new SummaryRows(header, numbers, columns.places().columns(), columns.demand());
    int summed = 0;
    if (source.options().isOn(ReadingOption.SUM_ROWS) && columns.demandSheet().isEmpty()) {
      summed = sumLines(table);
    } else {
      table.forEachDataRow(this::add);
    }
    int skipped = bad.finish(!rows.isEmpty());
    if (rows.isEmpty()) {
      throw header.error("there are no customers below the header");
    }
    source.note(Source.count(rows.size(), "customer") + "; " + columns.describe());
    if (summed > 0) {
      source.note(
          "added up "
              + Source.count(summed, "row")
              + " by "
              + columns.id().map(column -> header.label(column) + " and ").orElse("")
              + "place");
    }
    List<Customer> customers = withIds();
    places.warnOfOrigin();
    places.warnOfDegrees();
    CustomerDetails details =
        new CustomerDetails(
            columns.names(),
            !columns.hasDemand(),
            skipped,
            summed,
            rows.stream().map(CustomerRow::name).toList(),
            rows.stream().map(CustomerRow::city).toList());
    FacilityContext context =
        new FacilityContext(
            columns.places().geographic(), header.table().title(), columns.demandUnit());
    List<CustomerTerms> terms = rows.stream().map(CustomerRow::terms).toList();
    return Contents.ofCustomers(name, context, customers, terms, details);
  }

  private void add(Row row) {
    source.checkLimit("customers", rows.size() + 1L, Problem.MAX_CUSTOMERS);
    keys.add(keyOf(row));
    bad.attempt(
        row,
        () -> {
          rows.add(customerOf(row));
          good.set(keys.size() - 1);
        });
  }

  /** Returns how many rows went into the sums. */
  private int sumLines(SummaryRows table) {
    OrderLines lines = new OrderLines(header);
    table.forEachDataRow(
        row ->
            bad.attempt(
                row,
                () -> {
                  if (columns.places().areEmpty(row) && !keyOf(row).isEmpty()) {
                    lines.addPlaceless(row.number(), keyOf(row), demandOf(row));
                  } else {
                    lines.add(row.number(), customerOf(row));
                  }
                }));
    rows.addAll(lines.finish(bad));
    rows.forEach(row -> keys.add(row.key()));
    good.set(0, rows.size());
    return lines.summedRows();
  }

  private CustomerRow customerOf(Row row) {
    Location place = places.read(row);
    return new CustomerRow(
        keyOf(row),
        place,
        demandOf(row),
        columns.terms().read(row, numbers),
        labels.nameOf(row),
        labels.cityOf(row));
  }

  private String keyOf(Row row) {
    return columns.id().map(column -> row.cell(column).name()).orElse("");
  }

  private double demandOf(Row row) {
    if (columns.demandSheet().isEmpty()) {
      return columns.demand().map(column -> numbers.read(row, column)).orElse(1.0);
    }
    DemandSheet sheet = columns.demandSheet().get();
    BigDecimal demand = sheetDemands.get(sheet.keyOf(row));
    if (demand == null || demand.signum() < 0) {
      throw new BadRowException(
          sheet.customerKey(),
          "sheet "
              + Source.quote(sheet.header().table().title())
              + " gives it "
              + (demand == null ? "no demand" : "a negative total"));
    }
    return demand.doubleValue();
  }

  private List<Customer> withIds() {
    List<String> ids = Ids.assign(keys, "c", source);
    List<Customer> customers = new ArrayList<>(rows.size());
    Set<List<Object>> repeated = new HashSet<>();
    int[] positions = good.stream().toArray();
    for (int j = 0; j < positions.length; j++) {
      CustomerRow row = rows.get(j);
      customers.add(new Customer(ids.get(positions[j]), row.place(), row.demand()));
      if (!row.key().isEmpty() && !row.key().equals(ids.get(positions[j]))) {
        repeated.add(List.of(row.key(), row.place()));
      }
    }
    if (!repeated.isEmpty()
        && customers.stream()
            .anyMatch(first -> repeated.contains(List.of(first.id(), first.location())))) {
      source.note(
          "took rows with the same name and place as separate customers",
          ReadingOption.SUM_ROWS.with("true") + " adds them up");
    }
    labels
        .unusedKey()
        .ifPresent(
            column ->
                source.note(
                    "numbered the customers c1, c2 and so on",
                    ReadingOption.ID_COLUMN.naming(header.name(column))
                        + " takes their ids from that column"));
    return customers;
  }
}
