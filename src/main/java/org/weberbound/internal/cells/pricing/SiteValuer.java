package org.weberbound.internal.cells.pricing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.CustomerBlocks;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.heuristic.location.WeberSolver;
import org.weberbound.internal.model.Customers;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/** Computes v at single places, and moves them downhill. These values only guide the search. */
public final class SiteValuer {
  private static final double WEBER_TOLERANCE = 1e-3;

  /** The customers that {@link #scan} found, ascending, and the cost of a unit to each. */
  public final int[] found;

  public final double[] foundCost;

  private final NodeInstance nodeInstance;
  private final Instance instance;
  private final CustomerBlocks blocks;
  private final ContinuousKnapsack knapsack = new ContinuousKnapsack();
  private final WeberSolver weber;
  private final double[] distance;
  private final double[] dearest;
  private Prices prices = new Prices(new double[0], new double[0]);
  private long work;

  /**
   * A site and its worth at the current prices.
   *
   * @param value v plus the rules' surcharge
   * @param cost what its shipments cost
   * @param load what it ships
   * @param served whom it ships to
   * @param weights how much each gets, times its unit cost
   * @param spread the mean straight-line distance of its shipments, in the units of x and y
   */
  public record Valued(
      TrialSite site,
      double value,
      double cost,
      double load,
      double spread,
      int[] served,
      double[] weights) {}

  public SiteValuer(NodeInstance nodeInstance) {
    this.nodeInstance = nodeInstance;
    instance = nodeInstance.instance;
    blocks = nodeInstance.blocks;
    weber = new WeberSolver(instance);
    found = new int[instance.customers.count];
    foundCost = new double[instance.customers.count];
    distance = new double[instance.customers.count];
    dearest = new double[blocks.count];
  }

  public long work() {
    return work + weber.work();
  }

  public void setPrices(Prices newPrices) {
    prices = newPrices;
    Arrays.fill(dearest, Double.NEGATIVE_INFINITY);
    double[] price = newPrices.customer();
    for (int j = 0; j < price.length; j++) {
      if (price[j] > dearest[j / CustomerBlocks.SIZE]) {
        dearest[j / CustomerBlocks.SIZE] = price[j];
      }
    }
  }

  /** Finds the customers whose price exceeds their cost from a site by more than {@code gain}. */
  public int scan(TrialSite site, double gain) {
    Customers customers = instance.customers;
    int row = nodeInstance.costRow(site.group(), site.x(), site.y());
    double[] unitCost = instance.costRows[row];
    double[] price = prices.customer();
    double[] at = instance.metric.embed(site.x(), site.y());
    int count = 0;
    for (int block = 0; block < blocks.count; block++) {
      if (blocks.leastCost[row][block] * blocks.leastDistance(block, at) < dearest[block] - gain) {
        int end = Math.min(customers.count, (block + 1) * CustomerBlocks.SIZE);
        instance.metric.lengths(
            at[0], at[1], at[2], customers.points, block * CustomerBlocks.SIZE, end, distance);
        for (int j = block * CustomerBlocks.SIZE; j < end; j++) {
          // A forbidden link gives infinity or NaN, and fails the test either way.
          double cost = unitCost[j] * distance[j];
          if (cost < price[j] - gain) {
            found[count] = j;
            foundCost[count++] = cost;
          }
        }
      }
    }
    work += 50 + 5L * blocks.count + 10L * count;
    return count;
  }

  /**
   * Values a site.
   *
   * @param reach about how far its capacity price may lie below the guess that it carries
   */
  public Valued value(TrialSite site, Placements placements, double reach) {
    Group group = instance.groups().get(site.group());
    double[] price = prices.customer();
    double gain = site.mu();
    double depth = reach;
    do {
      gain = gain > depth && depth > 0 ? gain - depth : 0;
      depth *= 4;
      int count = scan(site, gain);
      knapsack.clear();
      for (int k = 0; k < count; k++) {
        knapsack.add(found[k], foundCost[k] - price[found[k]], instance.customers.demand[found[k]]);
      }
    } while (gain > 0 && knapsack.offered() <= group.terms().capacity());
    double value = knapsack.fill(group.terms().bindingCapacity());
    double load = 0;
    double cost = 0;
    double spread = 0;
    double weberWeight = 0;
    double[] unitCost = instance.costRows[nodeInstance.costRow(site.group(), site.x(), site.y())];
    double[] weights = new double[knapsack.taken];
    for (int k = 0; k < knapsack.taken; k++) {
      int j = knapsack.customer[k];
      load += knapsack.amount[k];
      cost += knapsack.amount[k] * (knapsack.unitCost[k] + price[j]);
      spread += knapsack.amount[k] * distance[j];
      weights[k] = knapsack.amount[k] * unitCost[j];
      weberWeight += weights[k];
    }
    work += 15L * knapsack.size;
    return new Valued(
        site.valuedAt(knapsack.mu, weberWeight),
        value + placements.surcharge(prices, site.group(), site.x(), site.y()),
        cost,
        load,
        load > 0 ? instance.metric.reach(spread / load) : 0,
        Arrays.copyOf(knapsack.customer, knapsack.taken),
        weights);
  }

  /**
   * Returns the site moved to the best allowed place for its shipments, or null if that would not
   * gain more than {@code leastGain}.
   */
  @Nullable TrialSite downhill(Valued valued, Placements placements, double leastGain) {
    TrialSite site = valued.site();
    Group group = instance.groups().get(site.group());
    weber.clear();
    for (int k = 0; k < valued.served().length; k++) {
      weber.add(valued.served()[k], valued.weights()[k]);
    }
    double[] to =
        weber.solve(
            group.terms().region(),
            site.x(),
            site.y(),
            Math.min(WEBER_TOLERANCE, leastGain / (valued.cost() + leastGain)));
    double surcharge = placements.surcharge(prices, site.group(), site.x(), site.y());
    if (placements.boxAt(site.group(), to[0], to[1]) == null
        || placements.surcharge(prices, site.group(), to[0], to[1]) > surcharge + leastGain
        || nodeInstance.costRow(site.group(), to[0], to[1])
            != nodeInstance.costRow(site.group(), site.x(), site.y())) {
      Box box = placements.boxAt(site.group(), site.x(), site.y());
      if (box == null) {
        return null;
      }
      to = group.terms().region().placeIn(box, to[0], to[1]);
    }
    return to != null && weber.cost(to[0], to[1]) < valued.cost() - leastGain
        ? site.movedTo(to[0], to[1])
        : null;
  }
}
