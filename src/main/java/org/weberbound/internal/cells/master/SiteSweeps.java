package org.weberbound.internal.cells.master;

import static org.weberbound.internal.simd.ShareLoops.BLOCK;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.weberbound.internal.simd.ShareLoops;

/**
 * Improves the prices of a {@link SiteProgram} by the method of multipliers, with one sweep of
 * block descent over the sites between updates. A sweep costs a few cycles per sixteen links, so
 * three digits come far sooner than from {@link InteriorPoint}; more digits come slowly.
 *
 * <p>Prices are held in floats as offsets from the starting ones, in units of the penalty σ, and
 * amounts in units of the mean load. The answer is an average over the later sweeps.
 */
public final class SiteSweeps {
  /** The cost of a lane without a link. */
  private static final float NO_LINK = 0x1p50f;

  /** Shares start from the prices: full or empty once a link gains or loses half this much. */
  private static final double START_BAND = 0.03;

  /** Sweeps that only settle the shares, before prices move. */
  private static final int SETTLING_SWEEPS = 2;

  /** The average weighs about this last share of the sweeps. */
  private static final double AVERAGED = 0.25;

  private static final float PRICE_STEP = 1f;
  private static final double GROUP_PENALTY = 3;
  private static final double RULE_PENALTY = 1;

  /** Keeps the step of a weight finite where no link is eager, as a share of its load. */
  private static final double WEIGHT_DAMPING = 0.05;

  /** The curvature in μ assumed beyond what is measured, in loads per typical unit cost. */
  private static final double MU_DAMPING = 4;

  /** An answer may pass the radius by this factor, which shows that the radius held it back. */
  private static final double OVERRUN = 1.5;

  private static final double LEAST_WEIGHT = 1e-3;

  /** An empty site is looked at in one sweep out of this many. */
  private static final int REST = 4;

  private final SiteProgram program;
  private final ShareLoops loops;
  private final float[] multiplier;
  private final float[] meanPrice;
  private int[] blockStart = new int[0];

  // The iterate and its average; μ and the rows' prices are whole, not offsets.
  private Variables point;
  private Variables mean;
  private double[] startMu = new double[0];

  /** By row: the target less what the weights give. */
  private double[] shortfall = new double[0];

  private double[] rowPenalty = new double[0];
  private double meanLoad;
  private float trust;
  private double muCurvature;
  private long work;

  public SiteSweeps(SiteProgram program) {
    this.program = program;
    loops = new ShareLoops(program.customers);
    multiplier = new float[loops.price.length];
    meanPrice = new float[loops.price.length];
    point = Variables.zeros(program);
    mean = point;
  }

  /** Returns the effort so far, in rough nanoseconds. */
  public long work() {
    return work;
  }

  /**
   * Returns better prices, and weights that go with them.
   *
   * @param start prices, weights and a guess at each ν
   * @param unitCost the typical cost of a unit
   * @param sigma σ: how far a price moves in a sweep if nobody serves its customer
   * @param radius how far a price may move in all
   */
  public Variables solve(
      Variables start,
      double unitCost,
      double sigma,
      double radius,
      int sweeps,
      BooleanSupplier stop) {

    trust = (float) (radius / sigma);
    muCurvature = MU_DAMPING * sigma / unitCost;
    begin(start, sigma);
    int[] order = new int[program.sites];
    Arrays.setAll(order, s -> s);
    SplittableRandom random = new SplittableRandom(program.links);
    for (int sweep = 1; sweep <= sweeps && (sweep % 4 != 0 || !stop.getAsBoolean()); sweep++) {
      loops.pickForm(blockStart[program.sites]);
      for (int k = order.length - 1; k >= 0; k--) {
        // A fixed order can make block descent cycle.
        int drawn = (int) (((random.nextLong() >>> 32) * (k + 1)) >>> 32);
        int site = order[drawn];
        order[drawn] = order[k];
        order[k] = site;
        if (point.weight()[site] > 0 || (sweep + site) % REST == 0) {
          descend(site);
        }
      }

      updateMultipliers(
          sweep > SETTLING_SWEEPS ? PRICE_STEP : 0, (float) Math.min(1, 1 / (AVERAGED * sweep)));
    }
    Arrays.setAll(
        mean.price(),
        j ->
            start.price()[j]
                + sigma * Math.max(-OVERRUN * trust, Math.min(OVERRUN * trust, meanPrice[j])));
    Arrays.setAll(mean.mu(), s -> sigma * mean.mu()[s]);
    Arrays.setAll(mean.row(), row -> sigma * meanLoad * mean.row()[row]);
    return mean;
  }

  /**
   * Returns the share on each of a site's links after the last sweep, scaled to its mean weight.
   */
  public double[] shares(int site) {
    double[] shares = new double[program.linkStart[site + 1] - program.linkStart[site]];
    double scale = point.weight()[site] > 0 ? mean.weight()[site] / point.weight()[site] : 0;
    int block = blockStart[site];
    for (int k = 0; k < shares.length; k++) {
      int j = program.linkCustomer[program.linkStart[site] + k];
      block += j - loops.firstCustomer[block] >= BLOCK ? 1 : 0;
      shares[k] = scale * loops.share[block * BLOCK + j % BLOCK];
    }
    return shares;
  }

  private void begin(Variables start, double sigma) {
    meanLoad = Arrays.stream(program.load).sum() / program.sites;
    point =
        new Variables(
            start.price(),
            start.weight().clone(),
            new double[program.sites],
            new double[program.rows()]);
    mean = Variables.zeros(program);
    Arrays.setAll(point.mu(), s -> program.isLimited(s) ? start.mu()[s] / sigma : 0);
    Arrays.setAll(point.row(), row -> start.row()[row] / sigma / meanLoad);
    startMu = point.mu().clone();
    shortfall = program.rowTarget.clone();
    rowPenalty = new double[program.rows()];
    Arrays.fill(rowPenalty, RULE_PENALTY);
    for (int j = 0; j < program.customers; j++) {
      loops.demand[j] = (float) (program.demand[j] / meanLoad);
      loops.price[j] = 1;
    }
    Arrays.fill(multiplier, 0);
    Arrays.fill(meanPrice, 0);
    blockStart = new int[program.sites + 1];
    for (int s = 0; s < program.sites; s++) {
      addBlocks(s, start.price(), sigma);
      int group = program.siteRows[s][0];
      rowPenalty[group] =
          GROUP_PENALTY
              * program.load[s]
              / meanLoad
              / Math.max(GROUP_PENALTY, program.rowTarget[group]);
      for (int row : program.siteRows[s]) {
        shortfall[row] -= program.rowCoefficient[row] * point.weight()[s];
      }
    }
    work += 5L * program.links + 10L * program.customers;
  }

  private void addBlocks(int site, double[] prices, double sigma) {
    int blocks = blockStart[site];
    float weight = (float) point.weight()[site];
    double perSigma = 1 / sigma;
    for (int p = program.linkStart[site]; p < program.linkStart[site + 1]; p++) {
      int j = program.linkCustomer[p];
      int first = j - j % BLOCK;
      if (blocks == blockStart[site] || loops.firstCustomer[blocks - 1] != first) {
        loops.reserve(++blocks);
        loops.firstCustomer[blocks - 1] = first;
        Arrays.fill(loops.cost, (blocks - 1) * BLOCK, blocks * BLOCK, NO_LINK);
        Arrays.fill(loops.share, (blocks - 1) * BLOCK, blocks * BLOCK, 0);
      }
      int link = (blocks - 1) * BLOCK + j - first;
      double loss = (program.linkCost[p] - prices[j]) * perSigma + startMu[site];
      float share = (float) (weight / 2 - loss / START_BAND);
      loops.cost[link] = loss < NO_LINK ? (float) loss : NO_LINK;
      loops.share[link] = share > weight ? weight : share > 0 ? share : 0;
      loops.price[j] -= loops.share[link];
    }
    blockStart[site + 1] = blocks;
  }

  /** Takes one Newton step in the site's weight and μ, and then sets its shares. */
  private void descend(int site) {
    double weight = point.weight()[site];
    double mu = point.mu()[site];
    loops.measure(
        blockStart[site], blockStart[site + 1], (float) (mu - startMu[site]), (float) weight);
    double capacity = program.isLimited(site) ? program.capacity[site] / meanLoad : 0;
    double pull = loops.excess + capacity * mu;
    double stiffness = loops.eager + WEIGHT_DAMPING * program.load[site] / meanLoad;
    for (int row : program.siteRows[site]) {
      double price = rowPrice(row);
      pull += program.rowCoefficient[row] * price;
      stiffness += price == 0 ? 0 : rowPenalty[row];
    }
    double change = pull / stiffness;
    if (capacity > 0) {
      double cross = loops.eager - capacity;
      double scale = weight > LEAST_WEIGHT ? weight : LEAST_WEIGHT;
      double overload = loops.wished - loops.excess - loops.eager * weight + cross * scale;
      double curvature = loops.willing - loops.eager + muCurvature * capacity * scale;
      double muChange = (overload + cross * change) / (curvature + cross * cross / stiffness);
      if (weight + change - cross * muChange / stiffness < 0) {
        muChange = weight > 0 ? 0 : overload / curvature / 2;
      }
      muChange = muChange > -mu ? muChange : -mu;
      change -= cross * muChange / stiffness;
      mu += muChange;
      point.mu()[site] = mu;
    }
    change = change > -weight ? change : -weight;
    if (weight > 0 || change > 0) {
      point.weight()[site] = weight + change;
      loops.grant(
          blockStart[site],
          blockStart[site + 1],
          (float) (mu - startMu[site]),
          (float) (weight + change));
      for (int row : program.siteRows[site]) {
        shortfall[row] -= program.rowCoefficient[row] * change;
      }
    }
    work += 50 + 3L * (blockStart[site + 1] - blockStart[site]);
  }

  private double rowPrice(int row) {
    double price = point.row()[row] + rowPenalty[row] * shortfall[row];
    return row < program.equalities || price > 0 ? price : 0;
  }

  private void updateMultipliers(float step, float newness) {
    float[] price = loops.price;
    for (int j = 0; j < price.length; j++) {
      meanPrice[j] += newness * (price[j] - meanPrice[j]);
    }
    for (int j = 0; j < price.length; j++) {
      float change =
          Math.max(-trust, Math.min(trust, multiplier[j] + step * (price[j] - multiplier[j])))
              - multiplier[j];
      multiplier[j] += change;
      price[j] += change;
    }
    for (int row = 0; row < program.rows(); row++) {
      double current = rowPrice(row);
      mean.row()[row] += newness * (current - mean.row()[row]);
      point.row()[row] += step * (current - point.row()[row]);
    }
    for (int s = 0; s < program.sites; s++) {
      mean.weight()[s] += newness * (point.weight()[s] - mean.weight()[s]);
      mean.mu()[s] += newness * (point.mu()[s] - mean.mu()[s]);
    }
    work += price.length / 4 + 5L * program.sites;
  }
}
