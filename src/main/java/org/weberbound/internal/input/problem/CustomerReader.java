package org.weberbound.internal.input.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.weberbound.Customer;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Ids;
import org.weberbound.internal.input.table.NumberCells;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.table.SummaryRows;
import org.weberbound.internal.input.table.Table;

/** Reads customers from a table. */
final class CustomerReader {
  private CustomerReader() {}

  /** Reads the one table, or the sheet that holds the customers. */
  static Contents read(List<Table> tables, String name) {
    Header header = Sheets.forCustomers(tables);
    Source source = header.table().source();
    CustomerColumns columns = CustomerColumns.of(header);
    LabelColumns labels = LabelColumns.of(header);
    List<String> names = new ArrayList<>();
    List<String> cities = new ArrayList<>();
    List<Customer> named =
        readRows(
            columns,
            row -> {
              labels.name().ifPresent(column -> names.add(row.cell(column).name()));
              labels.city().ifPresent(column -> cities.add(row.cell(column).name()));
            });
    if (named.isEmpty()) {
      throw header.error("there are no customers below the header");
    }
    source.note(Source.count(named.size(), "customer") + "; " + columns.describe());
    List<String> ids = Ids.assign(named.stream().map(Customer::id).toList(), "c", source);
    List<Customer> customers =
        IntStream.range(0, ids.size())
            .mapToObj(j -> new Customer(ids.get(j), named.get(j).location(), named.get(j).demand()))
            .toList();
    return Contents.ofCustomers(
        name,
        columns.coordinates().geographic(),
        customers,
        new CustomerDetails(columns.names(), columns.demand().isEmpty(), names, cities));
  }

  private static List<Customer> readRows(CustomerColumns columns, Consumer<Row> listener) {
    Header header = columns.header();
    NumberCells numbers = new NumberCells(header, columns.quantities());
    SummaryRows summaries =
        new SummaryRows(header, numbers, Optional.of(columns.coordinates()), columns.demand());
    List<Customer> customers = new ArrayList<>();
    header.forEachRow(
        row -> {
          if (summaries.isData(row)) {
            header
                .table()
                .source()
                .checkLimit("customers", customers.size() + 1L, Problem.MAX_CUSTOMERS);
            listener.accept(row);
            customers.add(
                new Customer(
                    columns.id().map(column -> row.cell(column).name()).orElse(""),
                    columns.coordinates().read(row, numbers),
                    columns.demand().map(column -> numbers.read(row, column)).orElse(1.0)));
          }
        });
    return customers;
  }
}
