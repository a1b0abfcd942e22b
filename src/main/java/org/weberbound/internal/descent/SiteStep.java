package org.weberbound.internal.descent;

import org.weberbound.internal.simd.ShareLoops;

/**
 * One thread's visits to sites. A site takes a Newton step on the augmented Lagrangian in its
 * weight, its μ and its hinges' δ, and then sets its shares. {@code kernels/master/newton.h} is the
 * same on a device.
 */
public final class SiteStep {
  public static final double LEAST_WEIGHT = 1e-3;

  private static final SweepsParameters TUNED = SweepsParameters.TUNED;

  /** By row: the shortfall as these sites see it. */
  public final double[] seen;

  /** By row: what their steps add to that. Those who should see it pass the same array for both. */
  private final double[] moved;

  private final ScaledMaster master;
  private final SweepState at;
  private final ShareLoops loops;
  private final double[] weight;
  private final double[] raise;
  private final double[] sharers;

  // The site in hand, by segment from its first: its μ less its raises since the start, what it
  // wishes to ship, and how that follows weight and prices.
  private final double[] rent;
  private final double[] amount;
  private final double[] eager;
  private final double[] flex;
  private int firstSegment;
  private int segments;

  // How its weight answers to a pull, and its change.
  private double stiffness;
  private double compliance;
  private double change;

  private long work;

  /**
   * Prepares visits that make no use of other threads' arrays.
   *
   * @param sharers by row: a change to it counts this many times, since others are making the same
   *     amends unseen
   */
  public SiteStep(SweepState state, double[] sharers, double[] seen, double[] moved) {
    this.sharers = sharers;
    this.seen = seen;
    this.moved = moved;
    at = state;
    master = state.master;
    weight = state.weight;
    raise = state.raise;
    loops = state.loops.forAnotherThread();
    rent = new double[master.mostSegmentsOfSite()];
    amount = new double[rent.length];
    eager = new double[rent.length];
    flex = new double[rent.length];
  }

  public long work() {
    return work;
  }

  /** Picks the faster form of the loops for a sweep. */
  public void startSweep() {
    loops.pickForm(master.blocks());
  }

  /** Steps a site, unless it is empty and rests in this sweep. */
  public void visit(int site, int sweep, float pace) {
    if (weight[site] > 0 || (sweep + site) % TUNED.rest() == 0) {
      loops.pace = pace;
      firstSegment = master.segmentStart[site];
      segments = master.segmentStart[site + 1] - firstSegment;
      descend(site);
    }
  }

  private void descend(int site) {
    double capacity = master.capacity[site];
    stiffness = TUNED.weightDamping() * master.load[site];
    double pull = capacity * at.mu[site] + pullOfRows(site) - master.fixedCost[site];
    pull += pullOfLinks(site);
    compliance = 1 / stiffness;
    change = pull * compliance;
    if (capacity > 0) {
      stepMu(site, capacity);
    }
    for (int e = master.hingeStart[site]; e < master.hingeStart[site + 1]; e++) {
      stepRaise(site, e);
    }
    change = change > -weight[site] ? change : -weight[site];
    if (weight[site] > 0 || change > 0) {
      grant(site);
    }
    work +=
        20
            + 30L * (segments + master.hingeStart[site + 1] - master.hingeStart[site])
            + 3L * (master.firstBlock(site + 1) - master.firstBlock(site));
  }

  private double rowPrice(int row) {
    return master.rowPrice(row, at.rowMultiplier[row], seen[row]);
  }

  /** Also brings each δ within what its cut's price allows. */
  private double pullOfRows(int site) {
    double pull = 0;
    int[] rows = master.siteRows[site];
    double[] coefficients = master.siteCoefficients[site];
    for (int k = 0; k < rows.length; k++) {
      double price = rowPrice(rows[k]);
      pull += coefficients[k] * price;
      stiffness +=
          price == 0
              ? 0
              : master.penalty[rows[k]] * sharers[rows[k]] * coefficients[k] * coefficients[k];
    }
    for (int e = master.hingeStart[site]; e < master.hingeStart[site + 1]; e++) {
      double most = master.slope[e] * rowPrice(master.hingeRow[e]);
      raise[e] = raise[e] < most && at.isShort[e] == 0 ? raise[e] : most;
      pull -= master.threshold[e] * raise[e];
    }
    return pull;
  }

  private double pullOfLinks(int site) {
    double excess = 0;
    double following = 0;
    for (int k = 0; k < segments; k++) {
      int g = firstSegment + k;
      rent[k] = at.mu[site] - master.sumOverHinges(site, g, raise) - master.startRent[g];
      loops.measure(
          master.blockStart[g], master.blockStart[g + 1], (float) rent[k], (float) weight[site]);
      amount[k] = loops.wished - loops.excess;
      eager[k] = loops.eager;
      flex[k] = (loops.willing - loops.eager) * loops.pace;
      excess += loops.excess;
      following += loops.eager;
    }
    stiffness += following / loops.pace;
    return excess / loops.pace;
  }

  private void stepMu(int site, double capacity) {
    double shipped = 0;
    double following = 0;
    double flexing = 0;
    for (int k = 0; k < segments; k++) {
      shipped += amount[k];
      following += eager[k];
      flexing += flex[k];
    }
    double cross = following - capacity;
    double scale = weight[site] > LEAST_WEIGHT ? weight[site] : LEAST_WEIGHT;
    double overload = shipped - following * weight[site] + cross * scale;
    double curvature = flexing + at.muDamping.of(site) * capacity * scale;
    double step = newtonStep(site, overload, curvature, cross);
    step = step > -at.mu[site] ? step : -at.mu[site];
    change -= cross * step * compliance;
    at.mu[site] += step;
    at.muDamping.record(site, step);
    for (int k = 0; k < segments; k++) {
      amount[k] -= flex[k] * step;
      rent[k] += step;
    }
  }

  /** Returns the rise in a limit's price that removes its overload, as the weight follows. */
  private double newtonStep(int site, double overload, double curvature, double cross) {
    double step = (overload + cross * change) / (curvature + cross * cross * compliance);
    if (weight[site] + change - cross * step * compliance < 0) {
      step = weight[site] > 0 ? 0 : overload / curvature / 2;
    }
    double longest = TUNED.longestStep();
    return step > longest ? longest : step < -longest ? -longest : step;
  }

  /** δ rises until the threshold is met, or else to what the credit still fetches. */
  private void stepRaise(int site, int hinge) {
    double shipped = 0;
    double following = 0;
    double flexing = 0;
    for (int g : master.segmentsUnder[hinge]) {
      shipped += amount[g - firstSegment];
      following += eager[g - firstSegment];
      flexing += flex[g - firstSegment];
    }
    double threshold = master.threshold[hinge];
    if (raise[hinge] == 0
        && shipped + following * change >= threshold * (weight[site] + change)
        && weight[site] > 0) {
      at.isShort[hinge] = 0;
      return;
    }
    double cross = following - threshold;
    double scale = weight[site] > LEAST_WEIGHT ? weight[site] : LEAST_WEIGHT;
    double overload = shipped - following * weight[site] + cross * scale;
    double curvature = flexing + at.raiseDamping.of(hinge) * master.load[site] * scale;
    double step = -newtonStep(site, overload, curvature, cross);
    int row = master.hingeRow[hinge];
    double slope = master.slope[hinge];
    double gained = shipped - (threshold * weight[site] - at.deficit[hinge]);
    double price =
        at.rowMultiplier[row] + master.penalty[row] * (seen[row] - sharers[row] * slope * gained);
    double most =
        (slope * price - raise[hinge])
            / (1 + master.penalty[row] * sharers[row] * slope * slope * flexing);
    at.isShort[hinge] = most < step ? 1 : 0;
    step = most < step ? most : step;
    step = step > -raise[hinge] ? step : -raise[hinge];
    raise[hinge] += step;
    at.raiseDamping.record(hinge, step);
    change += cross * step * compliance;
    for (int g : master.segmentsUnder[hinge]) {
      amount[g - firstSegment] += flex[g - firstSegment] * step;
      rent[g - firstSegment] -= step;
    }
  }

  private void grant(int site) {
    double[] deficit = at.deficit;
    weight[site] += change;
    for (int e = master.hingeStart[site]; e < master.hingeStart[site + 1]; e++) {
      changeRow(master.hingeRow[e], -master.slope[e] * deficit[e]);
      deficit[e] = master.threshold[e] * weight[site];
    }
    for (int k = 0; k < segments; k++) {
      int g = firstSegment + k;
      loops.grant(
          master.blockStart[g], master.blockStart[g + 1], (float) rent[k], (float) weight[site]);
      double shipped = amount[k] + eager[k] * change;
      if (shipped > 0) {
        master.addToHinges(site, g, -shipped, deficit);
      }
    }
    for (int e = master.hingeStart[site]; e < master.hingeStart[site + 1]; e++) {
      deficit[e] = deficit[e] > 0 ? deficit[e] : 0;
      changeRow(master.hingeRow[e], master.slope[e] * deficit[e]);
    }
    int[] rows = master.siteRows[site];
    for (int k = 0; k < rows.length; k++) {
      changeRow(rows[k], -master.siteCoefficients[site][k] * change);
    }
  }

  private void changeRow(int row, double by) {
    moved[row] += sharers[row] * by;
  }
}
