package org.weberbound.internal.input.problem;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.BadRows;
import org.weberbound.internal.input.table.IdIndex;
import org.weberbound.internal.input.table.NumberCells;
import org.weberbound.internal.input.table.Quantity;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.input.table.TableCell;
import org.weberbound.internal.wording.ReadingOption;

/** Unit costs as they are collected, with each link given at most once. */
final class CostMatrix {
  private static final Pattern FORBIDDING =
      Pattern.compile("(?i)forbidden|null|no|x|-|–|inf|infinity|∞");

  private final Source source;
  private final IdIndex facilities;
  private final IdIndex customers;

  /** NaN marks a link that has not been given. */
  private final double[][] costs;

  private long emptyCells;
  private boolean anyGiven;

  CostMatrix(Source source, IdIndex facilities, IdIndex customers) {
    this.source = source;
    this.facilities = facilities;
    this.customers = customers;
    costs = new double[facilities.size()][customers.size()];
    Arrays.stream(costs).forEach(row -> Arrays.fill(row, Double.NaN));
  }

  /** Returns whether a cell could be a cost, as opposed to a name. */
  static boolean isCost(TableCell cell) {
    return cell.isEmpty()
        || Quantity.COST.parse(cell).isPresent()
        || FORBIDDING.matcher(cell.text()).matches();
  }

  /** Returns a cell's cost. An empty cell forbids the link, as null does in JSON. */
  double cost(Row row, int column, NumberCells numbers) {
    TableCell cell = row.cell(column);
    if (cell.isEmpty()) {
      emptyCells++;
      return source.options().missingCost().orElse(Problem.FORBIDDEN);
    }
    return FORBIDDING.matcher(cell.text()).matches()
        ? Problem.FORBIDDEN
        : numbers.read(row, column);
  }

  void set(int facility, int customer, double cost, Table table, Row row) {
    if (!Double.isNaN(costs[facility][customer])) {
      throw table.error(row, "gives a second cost for " + link(facility, customer));
    }
    costs[facility][customer] = cost;
    anyGiven = true;
  }

  /** Fills in the links that were not given, and says how the table was read. */
  double[][] finish(BadRows bad, String layout) {
    bad.finish(anyGiven);
    long forbidden = 0;
    for (int i = 0; i < costs.length; i++) {
      for (int j = 0; j < costs[i].length; j++) {
        if (Double.isNaN(costs[i][j])) {
          costs[i][j] = missingCost(i, j);
        }
        forbidden += costs[i][j] == Problem.FORBIDDEN ? 1 : 0;
      }
    }
    source.note("costs with " + layout + "; " + Source.count(forbidden, "link") + " forbidden");
    if (emptyCells > 0 && source.options().missingCost().isEmpty()) {
      source.note(
          "took " + Source.count(emptyCells, "empty cell") + " to forbid the link",
          ReadingOption.MISSING_COST.with("C") + " gives a cost instead");
    }
    return costs;
  }

  private double missingCost(int facility, int customer) {
    return source
        .options()
        .missingCost()
        .orElseThrow(
            () ->
                source.error(
                    "gives no cost for "
                        + link(facility, customer)
                        + "; say what unlisted links cost with "
                        + ReadingOption.MISSING_COST.with("1")
                        + " or "
                        + ReadingOption.MISSING_COST.with("Problem.FORBIDDEN")));
  }

  private String link(int facility, int customer) {
    return facilities.describe(facility) + " and " + customers.describe(customer);
  }
}
