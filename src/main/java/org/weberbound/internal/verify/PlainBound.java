package org.weberbound.internal.verify;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weberbound.Problem;

/**
 * The bound for a step without cuts. With r_j = c_j · distance_j − λ_j, every μ ≥ 0 gives
 *
 * <pre>v(z) ≥ −μ · capacity + Σ_j d_j · min(0, r_j + μ)</pre>
 *
 * <p>The cells' {@link Scope}s are nested parts of one array.
 */
final class PlainBound implements ValueBound<PlainBound.Scope> {
  /**
   * What is still open within a cell. For all its places and each μ in the range, the customers
   * before {@code served} in the order have r_j + μ ≤ 0, and those from {@code end} on r_j + μ ≥ 0
   * or a ban.
   *
   * @param demand Σ d_j over the served
   * @param revenue Σ λ_j d_j over the served
   */
  record Scope(int served, int end, double demand, double revenue, double muLow, double muHigh) {}

  private final Tangents tangents;
  private final double[] points;
  private final double[] demands;
  private final double[] costs;
  private final double[] prices;
  private final Bans bans;
  private final double capacity;
  private final int[] order;
  private final Scope whole;
  private final WeightedQuantile quantile;

  // The loaded cell. The served customers are folded into one plane.
  private Scope scope;
  private double servedHeight;
  private double servedSlopeX;
  private double servedSlopeY;
  private double magnitude;
  private double demandInScope;
  private double centreMu;

  // Its undecided customers. A gain is −r_j, by the customer's plane.
  private int count;
  private final int[] customer;
  private final double[] demand;
  private final double[] gain;
  private final double[] slopeX;
  private final double[] slopeY;
  private final double[] leastGain;
  private final double[] mostGain;
  private final double[] cornerGain;

  PlainBound(FacilityGroup group, NodeDemands nodeDemands, double[] prices, Tangents tangents) {
    this.tangents = tangents;
    this.prices = prices;
    points = nodeDemands.points;
    demands = nodeDemands.amount;
    costs = nodeDemands.unitCosts(group);
    bans = nodeDemands.bansOn(group);
    order = new int[prices.length];
    int end = 0;
    for (int j = 0; j < prices.length; j++) {
      if (prices[j] > 0 && costs[j] != Problem.FORBIDDEN) {
        order[end++] = j;
      }
    }
    boolean limited = Double.isFinite(group.terms().capacity());
    capacity = limited ? group.terms().capacity() : 0;
    whole = new Scope(0, end, 0, 0, 0, limited ? Double.POSITIVE_INFINITY : 0);
    scope = whole;
    quantile = new WeightedQuantile(end);
    customer = new int[end];
    demand = new double[end];
    gain = new double[end];
    slopeX = new double[end];
    slopeY = new double[end];
    leastGain = new double[end];
    mostGain = new double[end];
    cornerGain = new double[end];
  }

  @Override
  public Scope whole() {
    return whole;
  }

  @Override
  public void load(Cell cell, Scope outer) {
    scope = outer;
    foldServed();
    layUndecided();
    if (!bans.isEmpty()) {
      applyBans(cell);
    }
    centreMu = bestMu(gain);
  }

  @Override
  public double atCentre() {
    return value(0, 0, centreMu);
  }

  @Override
  public double atCorner(int corner, double goal) {
    double u = tangents.cornerX(corner);
    double v = tangents.cornerY(corner);
    double first = value(u, v, centreMu);
    if (first >= goal || scope.muLow == scope.muHigh) {
      return first;
    }
    for (int k = 0; k < count; k++) {
      cornerGain[k] = gain[k] - slopeX[k] * u - slopeY[k] * v;
    }
    return value(u, v, bestMu(cornerGain));
  }

  @Override
  public Scope narrow() {
    // The best μ is a quantile of the gains, so it moves no further than they do.
    double drift = 0;
    for (int k = 0; k < count; k++) {
      drift = Math.max(drift, Math.max(mostGain[k] - gain[k], gain[k] - leastGain[k]));
    }
    double muLow = Math.max(scope.muLow, centreMu - drift);
    double muHigh = Math.min(scope.muHigh, centreMu + drift);
    int served = scope.served;
    int end = scope.end;
    int undecided = 0;
    double servedDemand = scope.demand;
    double revenue = scope.revenue;
    for (int k = 0; k < count; k++) {
      int j = customer[k];
      if (mostGain[k] <= muLow) {
        order[--end] = j;
      } else if (leastGain[k] >= muHigh) {
        order[served++] = j;
        servedDemand += demand[k];
        revenue += demand[k] * prices[j];
      } else {
        customer[undecided++] = j;
      }
    }
    System.arraycopy(customer, 0, order, served, undecided);
    return new Scope(served, end, servedDemand, revenue, muLow, muHigh);
  }

  @Override
  public IntStream customers(Scope within) {
    return Arrays.stream(order, 0, within.end);
  }

  /** Ignoring a ban is safe, so one that covers part of the cell only keeps its customer open. */
  private void applyBans(Cell cell) {
    for (int k = 0; k < count; k++) {
      Bans.Reach reach = bans.reach(customer[k], cell);
      if (reach == Bans.Reach.PART) {
        leastGain[k] = Double.NEGATIVE_INFINITY;
      } else if (reach == Bans.Reach.ALL) {
        gain[k] = 0;
        slopeX[k] = 0;
        slopeY[k] = 0;
        leastGain[k] = 0;
        mostGain[k] = 0;
      }
    }
  }

  private void foldServed() {
    double height = 0;
    double alongX = 0;
    double alongY = 0;
    double spread = 0;
    for (int k = 0; k < scope.served; k++) {
      int j = order[k];
      tangents.aim(points, j * Tangents.STRIDE);
      double weight = demands[j] * costs[j];
      height += weight * tangents.height;
      alongX += weight * tangents.slopeX;
      alongY += weight * tangents.slopeY;
      spread += weight * tangents.spread;
    }
    servedHeight = height - scope.revenue;
    servedSlopeX = alongX;
    servedSlopeY = alongY;
    magnitude = height + spread + scope.revenue;
  }

  private void layUndecided() {
    count = scope.end - scope.served;
    double size = 0;
    double total = scope.demand;
    for (int k = 0; k < count; k++) {
      int j = order[scope.served + k];
      tangents.aim(points, j * Tangents.STRIDE);
      double cost = costs[j];
      double termSize = cost * (tangents.height + tangents.spread) + prices[j];
      customer[k] = j;
      demand[k] = demands[j];
      gain[k] = prices[j] - cost * tangents.height;
      slopeX[k] = cost * tangents.slopeX;
      slopeY[k] = cost * tangents.slopeY;
      mostGain[k] = gain[k] + cost * tangents.spread + CLEARLY * termSize;
      leastGain[k] = (1 - CLEARLY) * prices[j] - (1 + CLEARLY) * cost * tangents.farthest;
      // A customer that clearly loses adds exactly nothing, however far away it is.
      size += mostGain[k] <= 0 ? 0 : demands[j] * termSize;
      total += demands[j];
    }
    magnitude += size;
    demandInScope = total;
  }

  private double bestMu(double[] gains) {
    return quantile.of(gains, demand, count, capacity - scope.demand, scope.muLow, scope.muHigh);
  }

  /** Returns the bound at an offset, less all that rounding can have added to it. */
  private double value(double u, double v, double mu) {
    double twice = 0;
    for (int k = 0; k < count; k++) {
      double reduced = slopeX[k] * u + slopeY[k] * v + (mu - gain[k]);
      twice += demand[k] * (reduced - Math.abs(reduced));
    }
    double served = servedHeight + servedSlopeX * u + servedSlopeY * v;
    double error =
        (scope.end + TERM_ROUNDINGS + tangents.roundings())
            * 0x1p-52
            * (magnitude + mu * (capacity + demandInScope));
    return served + mu * (scope.demand - capacity) + twice / 2 - error;
  }
}
