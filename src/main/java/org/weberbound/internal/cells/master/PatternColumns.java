package org.weberbound.internal.cells.master;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.master.PatternProgram.Column;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.CutClasses;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.SiteLinks;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Slack;

/**
 * One node's patterns as the columns of a {@link PatternProgram}. Its rows are the customers, the
 * {@link CountRows}, the cuts and the service levels; a customer's price there is for all of its
 * demand.
 */
final class PatternColumns {
  /** A site with a set of whole customers, ascending. */
  static final class Pattern {
    final int site;
    final int[] customers;
    final Column column;
    double weight;

    Pattern(int site, int[] customers, Column column) {
      this.site = site;
      this.customers = customers;
      this.column = column;
    }
  }

  final List<Pattern> patterns = new ArrayList<>();
  final CountRows counts;
  final double[] target;

  private final Instance instance;
  private final CellNode node;
  private final double[] demand;
  private final List<SiteLinks> links = new ArrayList<>();
  private final Set<List<Object>> known = new HashSet<>();
  private final List<Column> slacks = new ArrayList<>();
  private final CutClasses classes;
  private final int firstCutRow;
  private final int firstLevelRow;

  /** The amount that counts as one in the levels' rows. */
  private final double unit;

  PatternColumns(NodeInstance nodeInstance, CellNode node, CutClasses classes, double unit) {
    instance = nodeInstance.instance;
    this.node = node;
    this.classes = classes;
    this.unit = unit;
    demand = instance.customers.demand;
    counts = new CountRows(instance, node);
    firstCutRow = demand.length + counts.size();
    firstLevelRow = firstCutRow + classes.cuts.size();
    target = new double[firstLevelRow + instance.rules.levels().size()];
    Arrays.setAll(target, this::targetOf);
    for (int row = demand.length; row < target.length; row++) {
      if (!isGroup(row) || node.placements().mayClose(row - demand.length)) {
        slacks.add(new Column(new int[] {row}, new double[] {isGroup(row) ? 1 : -1}, 0));
      }
    }
    for (TrialSite site : node.sites()) {
      links.add(new SiteLinks(nodeInstance, site, new double[0]));
      site.patterns().forEach(customers -> add(links.size() - 1, customers));
    }
  }

  boolean isGroup(int row) {
    return row >= demand.length && row < demand.length + instance.groups().size();
  }

  private double targetOf(int row) {
    if (row < firstCutRow) {
      return row < demand.length ? 1 : counts.target(row - demand.length);
    }
    return row < firstLevelRow
        ? classes.cuts.get(row - firstCutRow).count()
        : -instance.rules.levels().get(row - firstLevelRow).allowance() / unit;
  }

  /** Returns the patterns' columns, and then the slacks. */
  List<Column> columns() {
    return Stream.concat(patterns.stream().map(pattern -> pattern.column), slacks.stream())
        .toList();
  }

  /** Returns the rows' prices for the node's, with 0 for each ν. */
  double[] startingPrices() {
    Prices prices = node.prices();
    double[] row = new double[target.length];
    Arrays.setAll(
        row,
        r ->
            r < demand.length
                ? prices.customer()[r] * demand[r]
                : r < firstCutRow
                    ? counts.price(r - demand.length)
                    : r < firstLevelRow
                        ? prices.cut()[r - firstCutRow]
                        : prices.network().service()[r - firstLevelRow] * unit);
    return row;
  }

  /** Returns the bound at the rows' prices, if no pattern is worth less than its ν. */
  double value(double[] row) {
    return IntStream.range(0, row.length).mapToDouble(r -> row[r] * target[r]).sum();
  }

  Prices read(double[] row) {
    double[] customer = new double[demand.length];
    Arrays.setAll(customer, j -> row[j] / demand[j]);
    double[] service =
        Arrays.stream(row, firstLevelRow, row.length)
            .map(price -> Math.max(0, price) / unit)
            .toArray();
    return counts.read(Arrays.copyOfRange(row, demand.length, row.length), customer, service, 0);
  }

  /** Adds a pattern and returns it, unless it is known, or not allowed at its site. */
  @Nullable Pattern add(int site, int[] customers) {
    TrialSite at = node.sites().get(site);
    FacilityTerms terms = instance.groups().get(at.group()).terms();
    if (!known.add(List.of(site, IntBuffer.wrap(customers)))) {
      return null;
    }
    double[] shipped = new double[target.length - firstCutRow];
    double cost = terms.operation().fixedCost();
    double load = 0;
    for (int j : customers) {
      double distance = links.get(site).distance(j);
      cost += demand[j] * links.get(site).cost(j, distance);
      load += demand[j];
      for (int cut : classes.cutsOf[classes.classOf[j]]) {
        shipped[cut] += demand[j];
      }
      for (int row = firstLevelRow; row < target.length; row++) {
        shipped[row - firstCutRow] +=
            links.get(site).isNear(j, distance, row - firstLevelRow) ? 0 : demand[j];
      }
    }
    if (!Double.isFinite(cost)
        || load > terms.capacity() * (1 + Slack.PLAN_AMOUNT)
        || load < terms.minLoad() * (1 - Slack.PLAN_AMOUNT)) {
      return null;
    }
    patterns.add(new Pattern(site, customers, column(at, customers, shipped, cost)));
    return patterns.get(patterns.size() - 1);
  }

  private Column column(TrialSite site, int[] customers, double[] shipped, double cost) {
    int[] own = new int[counts.mostRowsOfSite()];
    int counted = counts.rowsOf(site, own);
    int[] rows = Arrays.copyOf(customers, customers.length + counted + shipped.length);
    double[] coefficients = new double[rows.length];
    Arrays.fill(coefficients, 1);
    int size = customers.length;
    for (int k = 0; k < counted; k++) {
      rows[size] = demand.length + own[k];
      coefficients[size++] = counts.coefficient(own[k]);
    }
    for (int k = 0; k < shipped.length; k++) {
      if (shipped[k] > 0) {
        rows[size] = firstCutRow + k;
        coefficients[size++] =
            firstCutRow + k < firstLevelRow
                ? classes.credits[site.group()][k].at(shipped[k])
                : -shipped[k] / unit;
      }
    }
    return new Column(Arrays.copyOf(rows, size), Arrays.copyOf(coefficients, size), cost);
  }

  /** Forgets all but so many patterns: those that are cheapest at these prices. */
  void keepBest(int most, double[] prices) {
    if (patterns.size() > most) {
      double[] reduced =
          patterns.stream()
              .mapToDouble(pattern -> pattern.column.reducedCost(prices))
              .sorted()
              .toArray();
      patterns.removeIf(
          pattern ->
              pattern.column.reducedCost(prices) > Math.max(0, reduced[most])
                  && known.remove(List.of(pattern.site, IntBuffer.wrap(pattern.customers))));
    }
  }
}
