package org.weberbound.internal.descent;

import java.util.List;
import org.weberbound.internal.simd.ShareLoops;

/**
 * All that sweeps change in a {@link ScaledMaster}. The customers' prices are offsets from the
 * starting ones.
 */
public final class SweepState {
  private static final SweepsParameters TUNED = SweepsParameters.TUNED;

  public final ScaledMaster master;

  /** Holds the shares, and each customer's price: its multiplier plus the share that it lacks. */
  public final ShareLoops loops;

  // By customer. The last two are the mean after half and three quarters of the sweeps.
  public final float[] multiplier;
  final float[] velocity;
  public final float[] meanPrice;
  public final float[] earlierPrice;
  public final float[] laterPrice;

  // By site.
  public final double[] weight;
  public final double[] mu;
  public final double[] meanWeight;
  public final double[] meanMu;

  /** Over the sampled sweeps. */
  public final double[] weightSum;

  final Damping muDamping;

  // By hinge. Its deficit is p, by which the shipments fall short of its threshold.
  public final double[] raise;
  final double[] deficit;

  /** 1 if δ is all that the cut's price allows, and so follows that price; else 0. */
  final double[] isShort;

  final Damping raiseDamping;

  // By row. Its shortfall is the target less what the sites give.
  public final double[] rowMultiplier;
  public final double[] shortfall;
  final double[] rowVelocity;
  public final double[] meanRow;
  public final double[] earlierRow;
  public final double[] laterRow;

  /** Starts with zeros, apart from the shares that the loops hold. */
  public SweepState(ScaledMaster master, ShareLoops loops) {
    this.master = master;
    this.loops = loops;
    multiplier = new float[loops.price.length];
    velocity = new float[multiplier.length];
    meanPrice = new float[multiplier.length];
    earlierPrice = new float[multiplier.length];
    laterPrice = new float[multiplier.length];
    weight = new double[master.sites];
    mu = new double[master.sites];
    meanWeight = new double[master.sites];
    meanMu = new double[master.sites];
    weightSum = new double[master.sites];
    muDamping = new Damping(master.sites, TUNED.muDamping() * master.perUnitCost);
    raise = new double[master.hinges];
    deficit = new double[master.hinges];
    isShort = new double[master.hinges];
    raiseDamping = new Damping(master.hinges, TUNED.raiseDamping() * master.perUnitCost);
    rowMultiplier = new double[master.rows];
    shortfall = new double[master.rows];
    rowVelocity = new double[master.rows];
    meanRow = new double[master.rows];
    earlierRow = new double[master.rows];
    laterRow = new double[master.rows];
  }

  /** Returns the arrays by customer, in the order in which the kernel holds them. */
  public List<float[]> byCustomer() {
    return List.of(loops.price, multiplier, velocity, meanPrice, earlierPrice, laterPrice);
  }

  /** Returns those by site, by hinge and by row, likewise. */
  public List<double[]> others() {
    return List.of(
        weight,
        mu,
        muDamping.factor,
        muDamping.lastStep,
        meanWeight,
        meanMu,
        weightSum,
        deficit,
        raise,
        raiseDamping.factor,
        raiseDamping.lastStep,
        isShort,
        shortfall,
        rowMultiplier,
        rowVelocity,
        meanRow,
        earlierRow,
        laterRow);
  }

  /** Derives the prices, deficits and shortfalls from the shares, weights and multipliers. */
  public void tally() {
    for (int j = 0; j < multiplier.length; j++) {
      loops.price[j] = multiplier[j] + 1;
    }
    System.arraycopy(master.target, 0, shortfall, 0, master.rows);
    for (int s = 0; s < master.sites; s++) {
      tallySite(s);
    }
  }

  private void tallySite(int site) {
    for (int e = master.hingeStart[site]; e < master.hingeStart[site + 1]; e++) {
      deficit[e] = master.threshold[e] * weight[site];
    }
    for (int g = master.segmentStart[site];
        weight[site] > 0 && g < master.segmentStart[site + 1];
        g++) {
      master.addToHinges(site, g, -serve(g), deficit);
    }
    for (int e = master.hingeStart[site]; e < master.hingeStart[site + 1]; e++) {
      deficit[e] = Math.max(0, deficit[e]);
      shortfall[master.hingeRow[e]] += master.slope[e] * deficit[e];
    }
    int[] rows = master.siteRows[site];
    for (int k = 0; k < rows.length; k++) {
      shortfall[rows[k]] -= master.siteCoefficients[site][k] * weight[site];
    }
  }

  /** Takes a segment's shares off the prices, and returns what it ships. */
  private double serve(int segment) {
    double shipped = 0;
    for (int block = master.blockStart[segment]; block < master.blockStart[segment + 1]; block++) {
      int first = loops.firstCustomer[block];
      for (int lane = 0; lane < ShareLoops.BLOCK; lane++) {
        float share = loops.share[block * ShareLoops.BLOCK + lane];
        loops.price[first + lane] -= share;
        shipped += share * loops.demand[first + lane];
      }
    }
    return shipped;
  }

  /** Takes a sweep's outcome into the means, and moves the multipliers. */
  public void endSweep(SweepTerms terms) {
    if (terms.snapshot()) {
      System.arraycopy(laterPrice, 0, earlierPrice, 0, meanPrice.length);
      System.arraycopy(meanPrice, 0, laterPrice, 0, meanPrice.length);
      System.arraycopy(laterRow, 0, earlierRow, 0, master.rows);
      System.arraycopy(meanRow, 0, laterRow, 0, master.rows);
    }
    updateCustomers(terms.step(), terms.newness(), terms.memory());
    updateRows(terms);
    for (int s = 0; s < master.sites; s++) {
      meanWeight[s] += terms.newness() * (weight[s] - meanWeight[s]);
      meanMu[s] += terms.newness() * (mu[s] - meanMu[s]);
    }
  }

  /**
   * Adds a site's weight and shares to their sums, which are by link. Sites may do so side by side.
   */
  public void sample(int site, float[] shareSums) {
    if (weight[site] > 0) {
      weightSum[site] += weight[site];
      addShares(
          master.firstBlock(site) * ShareLoops.BLOCK,
          master.firstBlock(site + 1) * ShareLoops.BLOCK,
          shareSums);
    }
  }

  private void addShares(int from, int to, float[] sums) {
    float[] share = loops.share;
    for (int link = from; link < to; link++) {
      sums[link] += share[link];
    }
  }

  private void updateCustomers(float step, float newness, float memory) {
    float momentum = (float) TUNED.momentum();
    float[] price = loops.price;
    float[] trust = master.trust;
    for (int j = 0; j < price.length; j++) {
      meanPrice[j] += newness * (price[j] - meanPrice[j]);
    }
    for (int j = 0; j < price.length; j++) {
      float wanted = multiplier[j] + step * (price[j] - multiplier[j]) + momentum * velocity[j];
      float change = Math.max(-trust[j], Math.min(trust[j], wanted)) - multiplier[j];
      multiplier[j] += change;
      price[j] += change;
      velocity[j] += memory * (change - velocity[j]);
    }
  }

  private void updateRows(SweepTerms terms) {
    for (int row = 0; row < master.rows; row++) {
      double last = rowMultiplier[row];
      double price = master.rowPrice(row, last, shortfall[row]);
      meanRow[row] += terms.newness() * (price - meanRow[row]);
      double next =
          Math.min(
              master.ceiling[row],
              last + terms.step() * (price - last) + TUNED.momentum() * rowVelocity[row]);
      rowMultiplier[row] = row < master.equalities || next > 0 ? next : 0;
      rowVelocity[row] += terms.memory() * (rowMultiplier[row] - last - rowVelocity[row]);
    }
  }
}
