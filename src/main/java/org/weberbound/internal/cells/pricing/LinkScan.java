package org.weberbound.internal.cells.pricing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.SiteLinks;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.model.CustomerBlocks;
import org.weberbound.internal.model.Instance;

/** Finds the customers that a site might serve, skipping far blocks of them whole. */
public final class LinkScan {
  /** The customers that {@link #scan} found, ascending, and the cost of a unit to each. */
  public final int[] found;

  public final double[] foundCost;

  /** By customer: the distance from the site, for those found. */
  public final double[] distance;

  private final NodeInstance nodeInstance;
  private final CustomerBlocks blocks;

  // By block: the dearest price, without raises and with the greatest.
  private final double[] dearest;
  private final double[] dearestRaised;

  /** By district: the same with the greatest raises. */
  private final double[] dearestInDistrict;

  private double[] price = {};
  private double[] servicePrice = {};
  private @Nullable SiteLinks scanned;

  /** By class: what the last scan added to its prices, if its stamp is the scan's. */
  private double[] allowance = {};

  private long[] stamp = {};
  private int[] visited = {};
  private int visitedCount;
  private long scans;
  private double leastMu;
  private long work;

  public LinkScan(NodeInstance nodeInstance) {
    this.nodeInstance = nodeInstance;
    blocks = nodeInstance.blocks;
    found = new int[nodeInstance.instance.customers.count];
    foundCost = new double[found.length];
    distance = new double[found.length];
    dearest = new double[blocks.count];
    dearestRaised = new double[blocks.count];
    dearestInDistrict = new double[nodeInstance.districts.count];
  }

  public long work() {
    return work;
  }

  public void setPrices(double[] newPrices, double[] newServicePrices, PriceRaises raises) {
    servicePrice = newServicePrices;
    price = newPrices;
    Arrays.fill(dearest, Double.NEGATIVE_INFINITY);
    Arrays.fill(dearestRaised, Double.NEGATIVE_INFINITY);
    for (int j = 0; j < price.length; j++) {
      int block = j / CustomerBlocks.SIZE;
      double raised = price[j] + raises.greatest[raises.classes.classOf[j]];
      dearest[block] = price[j] > dearest[block] ? price[j] : dearest[block];
      dearestRaised[block] = raised > dearestRaised[block] ? raised : dearestRaised[block];
    }
    Arrays.fill(dearestInDistrict, Double.NEGATIVE_INFINITY);
    for (int block = 0; block < blocks.count; block++) {
      dearestInDistrict[block / CustomerBlocks.SIZE] =
          Math.max(dearestInDistrict[block / CustomerBlocks.SIZE], dearestRaised[block]);
    }
    if (allowance.length < raises.greatest.length) {
      allowance = new double[2 * raises.greatest.length];
      stamp = new long[allowance.length];
      visited = new int[allowance.length];
    }
  }

  /** Returns a price that none of a block's customers exceeds, whatever the multipliers. */
  double dearestRaised(int block) {
    return dearestRaised[block];
  }

  /**
   * Finds the customers that lose less than {@code depth} at the site's μ and the loaded raises.
   *
   * @param atThesePrices whether to leave out those that gain under no multipliers at all
   */
  public int scan(TrialSite site, PriceRaises raises, double depth, boolean atThesePrices) {
    return scan(
        site, new SiteLinks(nodeInstance, site, servicePrice), raises, depth, atThesePrices);
  }

  /** Returns the links of the site last scanned. */
  public SiteLinks scanned() {
    return Objects.requireNonNull(scanned);
  }

  int scan(
      TrialSite site, SiteLinks links, PriceRaises raises, double depth, boolean atThesePrices) {
    scanned = links;
    leastMu = atThesePrices ? Math.max(0, site.mu() - depth) : site.mu() - depth;
    scans++;
    visitedCount = 0;
    int count = 0;
    CustomerBlocks districts = nodeInstance.districts;
    for (int district = 0; district < districts.count; district++) {
      int end = Math.min(blocks.count, (district + 1) * CustomerBlocks.SIZE);
      boolean near =
          districts.count == 1
              || leastCost(districts, district, links) < dearestInDistrict[district] - leastMu;
      for (int block = district * CustomerBlocks.SIZE; near && block < end; block++) {
        double least = leastCost(blocks, block, links);
        if (least < dearestRaised[block] - leastMu
            && least < dearest[block] + allow(block, raises, depth - site.mu(), atThesePrices)) {
          count = scanBlock(block, links, raises.classes.classOf, count);
        }
        work += 5;
      }
    }
    work += 50 + 5L * (districts.count - 1) + 10L * count;
    return count;
  }

  /**
   * Adds customers to the first {@code count} that the last scan found, and returns how many there
   * are.
   */
  public int include(BitSet wanted, int count) {
    SiteLinks links = scanned();
    BitSet missing = (BitSet) wanted.clone();
    for (int k = 0; k < count; k++) {
      missing.clear(found[k]);
    }
    int total = count + missing.cardinality();
    int from = count - 1;
    int to = total - 1;
    for (int j = missing.length() - 1; j >= 0; j = missing.previousSetBit(j - 1)) {
      for (; from >= 0 && found[from] > j; from--) {
        found[to] = found[from];
        foundCost[to--] = foundCost[from];
      }
      found[to] = j;
      distance[j] = links.distance(j);
      foundCost[to--] = links.cost(j, distance[j]);
    }
    return total;
  }

  /** Returns whether the last scan left out no customer that gains at μ and the loaded raises. */
  boolean covers(double mu, PriceRaises raises) {
    for (int k = 0; k < visitedCount; k++) {
      double needed = raises.ofClass(visited[k]) - mu;
      if (needed - allowance[visited[k]] > 1e-12 * Math.abs(needed)) {
        return false;
      }
    }
    return mu >= leastMu;
  }

  private static double leastCost(CustomerBlocks runs, int run, SiteLinks links) {
    return runs.leastCost[links.costRow][run] * runs.leastDistance(run, links.at)
        + links.inboundAndHandling;
  }

  /** Sets the allowances of a block's classes, and returns the greatest. */
  private double allow(int block, PriceRaises raises, double offset, boolean capped) {
    double most = Double.NEGATIVE_INFINITY;
    for (int c : raises.classes.inBlock[block]) {
      if (stamp[c] != scans) {
        stamp[c] = scans;
        visited[visitedCount++] = c;
        double wanted = raises.ofClass(c) + offset;
        allowance[c] = capped && wanted > raises.greatest[c] ? raises.greatest[c] : wanted;
      }
      most = allowance[c] > most ? allowance[c] : most;
    }
    return most;
  }

  private int scanBlock(int block, SiteLinks links, int[] classOf, int before) {
    Instance instance = nodeInstance.instance;
    double[] at = links.at;
    double[] unitCost = links.unitCost;
    int first = block * CustomerBlocks.SIZE;
    int end = Math.min(found.length, first + CustomerBlocks.SIZE);
    instance.metric.lengths(at[0], at[1], at[2], instance.customers.points, first, end, distance);
    int count = before;
    for (int j = first; j < end; j++) {
      // A forbidden link gives infinity or NaN, and fails the test either way.
      double cost = instance.basic ? unitCost[j] * distance[j] : links.cost(j, distance[j]);
      found[count] = j;
      foundCost[count] = cost;
      count += cost < price[j] + allowance[classOf[j]] ? 1 : 0;
    }
    return count;
  }
}
