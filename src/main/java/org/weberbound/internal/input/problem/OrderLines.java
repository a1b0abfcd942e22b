package org.weberbound.internal.input.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.BadRowException;
import org.weberbound.internal.input.table.BadRows;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.input.table.TableCell;

/** Adds up the rows that have one customer and one place. Returns are negative lines. */
final class OrderLines {
  private record Recipient(String key, Location place) {}

  private record Line(int row, String key, double amount) {}

  /** Decimal sums are exact, so a return cancels its order to the last digit. */
  private static final class Account {
    final int firstRow;
    final CustomerRow customer;
    BigDecimal total = BigDecimal.ZERO;
    int lines;

    Account(int firstRow, CustomerRow customer) {
      this.firstRow = firstRow;
      this.customer = customer;
    }

    void add(double amount) {
      total = total.add(BigDecimal.valueOf(amount));
      lines++;
    }
  }

  private final Header header;
  private final Map<Recipient, Account> accounts = new LinkedHashMap<>();
  private final List<Line> placeless = new ArrayList<>();
  private int summedRows;

  OrderLines(Header header) {
    this.header = header;
  }

  /** An order's number tells the lines apart but not the customers, so it will not do. */
  static Optional<Integer> findCustomerColumn(Header header, Set<Integer> taken) {
    List<Integer> columns =
        IntStream.range(0, header.width())
            .filter(column -> !taken.contains(column) && !header.sample(column).isEmpty())
            .filter(column -> namesCustomer(header, column))
            .boxed()
            .toList();
    return columns.stream().min(Comparator.comparing(column -> !header.heading(column).namesKey()));
  }

  void add(int row, CustomerRow line) {
    // Adding zero makes -0.0 and 0.0 one place.
    Location place = new Location(line.place().x() + 0.0, line.place().y() + 0.0);
    Account account =
        accounts.computeIfAbsent(
            new Recipient(normal(line.key()), place), unseen -> new Account(row, line));
    if (!account.customer.terms().equals(line.terms())) {
      throw new BadRowException(
          BadRowException.WHOLE_ROW,
          "has another rate or distance limit than its customer has in row " + account.firstRow);
    }
    account.add(line.demand());
    header.source().checkLimit("customers", accounts.size(), Problem.MAX_CUSTOMERS);
  }

  /** Takes a line that names its customer but no place, as credit notes often do. */
  void addPlaceless(int row, String key, double amount) {
    placeless.add(new Line(row, normal(key), amount));
    header.source().checkLimit("rows without a place", placeless.size(), Problem.MAX_CUSTOMERS);
  }

  /** Returns each customer with its total. One that returned more than it ordered is a bad row. */
  List<CustomerRow> finish(BadRows bad) {
    settlePlaceless(bad);
    List<CustomerRow> customers = new ArrayList<>();
    for (Account account : accounts.values()) {
      if (account.total.signum() >= 0) {
        customers.add(account.customer.withDemand(account.total.doubleValue()));
        summedRows += account.lines;
      } else {
        String key = account.customer.key();
        bad.add(
            account.firstRow,
            new BadRowException(
                BadRowException.WHOLE_ROW,
                "the rows of "
                    + (key.isEmpty() ? "this place" : Source.quote(key))
                    + " add up to "
                    + account.total.stripTrailingZeros().toPlainString()
                    + ", which is negative"));
      }
    }
    return customers;
  }

  int summedRows() {
    return summedRows;
  }

  private void settlePlaceless(BadRows bad) {
    Map<String, List<Account>> byKey = new HashMap<>();
    placeless.forEach(line -> byKey.putIfAbsent(line.key(), new ArrayList<>()));
    accounts.forEach(
        (recipient, account) ->
            Optional.ofNullable(byKey.get(recipient.key())).ifPresent(own -> own.add(account)));
    for (Line line : placeless) {
      List<Account> own = byKey.getOrDefault(line.key(), List.of());
      if (own.size() == 1) {
        own.get(0).add(line.amount());
      } else {
        bad.add(
            line.row(),
            new BadRowException(
                BadRowException.WHOLE_ROW,
                "has no place, and its customer has "
                    + (own.isEmpty() ? "none" : "several")
                    + " in other rows"));
      }
    }
  }

  private static boolean namesCustomer(Header header, int column) {
    Heading heading = header.heading(column);
    if (heading.consistsOf(ColumnRole.KEY)) {
      // A bare "id" is the customer's only if it repeats.
      List<TableCell> sample = header.sample(column);
      return new HashSet<>(sample).size() < sample.size();
    }
    return heading.isGluedKey()
        || ColumnRole.NAME.isNamedBy(heading)
        || heading.consistsOf(ColumnRole.NAME, ColumnRole.CUSTOMER, ColumnRole.KEY)
        || heading.phrase().matches("(ship|sold|deliver) to( party| name| id| no| code)?");
  }

  private static String normal(String key) {
    return TableCell.of(key).key();
  }
}
