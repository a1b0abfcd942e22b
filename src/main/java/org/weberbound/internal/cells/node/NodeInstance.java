package org.weberbound.internal.cells.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.heuristic.Coarsening;
import org.weberbound.internal.kernel.cells.KernelData;
import org.weberbound.internal.kernel.sites.SiteData;
import org.weberbound.internal.model.CustomerBlocks;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/**
 * The instance as one node sees it: with the customers that its share rules cut off, and a row of
 * unit costs for each combination of bans that occurs. Immutable.
 */
public final class NodeInstance {
  /** Which rules ban a facility is kept in the bits of a long. */
  public static final int MAX_SHARE_RULES = 60;

  public final Instance instance;
  public final KernelData data;
  public final CustomerBlocks blocks;
  public final CustomerBlocks districts;
  public final Kinks kinks;

  /** The instance that plans are for. */
  private final Instance full;

  /** For each customer, the one of that instance which it is part of or stands for. */
  private final int[] representative;

  private final List<ShareRule> shares;
  private final Map<Bans, Integer> rows;

  /** As in {@link SharedOut}; empty without share rules. */
  private final int[] writtenOff;

  private @Nullable SiteData siteData;

  /** A group's own row of unit costs, and a bit for each rule that takes links from it. */
  private record Bans(int costRow, long rules) {}

  public NodeInstance(Instance instance) {
    this(
        instance,
        instance,
        IntStream.range(0, instance.customers.count).toArray(),
        new Kinks(instance),
        List.of(),
        Map.of(),
        new int[0]);
  }

  private NodeInstance(
      Instance instance,
      Instance full,
      int[] representative,
      Kinks kinks,
      List<ShareRule> shares,
      Map<Bans, Integer> rows,
      int[] writtenOff) {
    this.writtenOff = writtenOff;
    this.full = full;
    this.representative = representative;
    this.instance = instance;
    this.kinks = kinks;
    this.shares = shares;
    this.rows = rows;
    data = new KernelData(instance, this::levelDistance);
    blocks = instance.blocks();
    districts = CustomerBlocks.districtsOf(instance);
  }

  /**
   * Returns the customers as the site kernel takes them. Only an engine that offloads needs them.
   */
  public synchronized SiteData siteData() {
    if (siteData == null) {
      siteData = new SiteData(instance);
    }
    return siteData;
  }

  /** Returns the instance of a node, given that of the root. */
  public NodeInstance under(Placements placements) {
    List<ShareRule> rules = placements.shares();
    SharedOut parts = new SharedOut(instance, rules);
    Instance cut = instance.withCustomers(parts.original, parts.demand);
    cut = instance.rules.levels().isEmpty() ? cut : cut.withReach(parts.reach);
    List<double[]> costRows = new ArrayList<>();
    Map<Bans, Integer> found = new HashMap<>();
    for (int g = 0; g < placements.regions().size(); g++) {
      for (Box box : placements.regions().get(g)) {
        Bans bans = bans(rules, g, box.x0(), box.y0());
        if (found.putIfAbsent(bans, costRows.size()) == null) {
          double[] row = cut.costRows[bans.costRow()].clone();
          Arrays.setAll(
              row,
              j -> (parts.bannedBy[j] & bans.rules()) == 0 ? row[j] : Double.POSITIVE_INFINITY);
          costRows.add(row);
        }
      }
    }
    return new NodeInstance(
        cut.withCostRows(costRows.toArray(double[][]::new)),
        full,
        parts.original,
        kinks,
        rules,
        found,
        parts.writtenOff);
  }

  /** Returns a likeness of the root's instance with fewer customers. */
  public NodeInstance coarsened() {
    Instance coarse = Coarsening.of(instance);
    int[] standsFor = Arrays.stream(coarse.customers.source).map(j -> representative[j]).toArray();
    return new NodeInstance(
        coarse, full, standsFor, new Kinks(coarse), List.of(), Map.of(), new int[0]);
  }

  /** Returns how many customers there were before share rules added theirs. */
  public int uncutCustomers() {
    return instance.customers.count - (full.rules.singleSource() ? 0 : shares.size());
  }

  /** Returns the customer that this one was cut from, or else itself. */
  public int whole(int customer) {
    return customer < uncutCustomers() ? customer : representative[customer];
  }

  /** Returns each customer's scale of prices, in typical unit costs of a plan. */
  public double[] priceScales(Plan plan) {
    double[] scales = PriceScales.of(full, plan);
    return Arrays.stream(representative).mapToDouble(j -> scales[j]).toArray();
  }

  /**
   * Returns the distance within which a customer counts for a service level: minus infinity if a
   * rule says that it never does.
   */
  public double levelDistance(int level, int customer) {
    return writtenOff.length > 0 && (writtenOff[customer] >> level & 1) != 0
        ? Double.NEGATIVE_INFINITY
        : instance.rules.levels().get(level).distance();
  }

  /** Returns whether this is the instance of a node that lies below the one it was made for. */
  public boolean covers(Placements placements) {
    return shares.equals(placements.shares());
  }

  /**
   * Returns what a facility adds to the value of its shipments: its fixed cost, and the prices of
   * rules and places.
   */
  public double surcharge(Placements placements, Prices prices, int group, double x, double y) {
    FacilityTerms terms = instance.groups().get(group).terms();
    return placements.surcharge(prices, group, x, y)
        + terms.operation().fixedCost()
        + prices.network().at(terms.region(), x, y);
  }

  /** Returns which of the instance's rows of unit costs holds at a place in a group's region. */
  public int costRow(int group, double x, double y) {
    if (shares.isEmpty()) {
      return instance.groups().get(group).terms().costRow();
    }
    return Objects.requireNonNull(
        rows.get(bans(shares, group, x, y)), "a place outside the region");
  }

  private Bans bans(List<ShareRule> rules, int group, double x, double y) {
    long bits = 0;
    for (int r = 0; r < rules.size(); r++) {
      bits |= !rules.get(r).isOnLevel() && rules.get(r).bans(group, x, y) ? 1L << r : 0;
    }
    return new Bans(instance.groups().get(group).terms().costRow(), bits);
  }
}
