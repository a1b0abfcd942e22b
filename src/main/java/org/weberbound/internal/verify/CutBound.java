package org.weberbound.internal.verify;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.Problem;

/**
 * The bound for a step with cuts. With r_j = c_j · distance_j − λ_j, every μ ≥ 0 and every raise
 * δ_k of the prices in each cut k, for its bonus b_k, give
 *
 * <pre>v(z) ≥ −μ · capacity − Σ_k b_k + Σ_j d_j · min(0, r_j + μ − Σ_{k ∋ j} δ_k)</pre>
 *
 * <p>Customers far from gaining are shelved: a class's are replaced by one with all their demand
 * and the best of their gains, which can only lower the bound. They are recalled if that one
 * matters.
 */
final class CutBound implements ValueBound<CutBound.Scope> {
  /** A customer is shelved if it loses this many times what any gain changes over the cell. */
  private static final double SHELVED_DRIFTS = 3;

  /**
   * What is open within a cell.
   *
   * @param outer the scope that shelved customers are recalled from
   * @param mu where the search for multipliers starts
   * @param raises the same, by cut
   */
  record Scope(
      int[] open, List<Shelf> shelves, @Nullable Scope outer, double mu, double[] raises) {}

  /** The shelved customers of one class. */
  record Shelf(int customerClass, double demand, double gain) {
    Shelf with(Shelf other) {
      return new Shelf(
          customerClass, Math.nextUp(demand + other.demand), Math.max(gain, other.gain));
    }
  }

  private final Tangents tangents;
  private final NodeDemands demands;
  private final StepCuts cuts;
  private final double[] costs;
  private final double[] prices;
  private final Bans bans;
  private final CutMultipliers multipliers;
  private final Scope whole;
  private Scope scope;

  // The loaded cell's items: its open customers, and then its shelves. A gain is −r_j.
  private int openCount;
  private int count;
  private final int[] customer;
  private final int[] itemClass;
  private final double[] demand;
  private final double[] gain;
  private final double[] slopeX;
  private final double[] slopeY;
  private final double[] spread;
  private final double[] size;
  private final double[] cornerGain;

  CutBound(
      FacilityGroup group, NodeDemands demands, double[] prices, StepCuts cuts, Tangents tangents) {
    this.tangents = tangents;
    this.demands = demands;
    this.prices = prices;
    this.cuts = cuts;
    costs = demands.unitCosts(group);
    bans = demands.bansOn(group);
    multipliers = new CutMultipliers(cuts, group.terms().capacity());
    int[] allowed =
        IntStream.range(0, prices.length).filter(j -> costs[j] != Problem.FORBIDDEN).toArray();
    whole = new Scope(allowed, List.of(), null, 0, multipliers.raises());
    scope = whole;
    customer = new int[allowed.length];
    itemClass = new int[allowed.length];
    demand = new double[allowed.length];
    gain = new double[allowed.length];
    slopeX = new double[allowed.length];
    slopeY = new double[allowed.length];
    spread = new double[allowed.length];
    size = new double[allowed.length];
    cornerGain = new double[allowed.length];
  }

  @Override
  public Scope whole() {
    return whole;
  }

  @Override
  public IntStream customers(Scope within) {
    return Arrays.stream(within.open);
  }

  @Override
  public void load(Cell cell, Scope outer) {
    for (Scope tried = outer; tried != null; tried = anyShelfMatters() ? tried.outer : null) {
      scope = tried;
      layItems(cell);
      multipliers.setItems(itemClass, demand, count, outer.mu, outer.raises);
      multipliers.optimise(gain);
    }
  }

  @Override
  public double atCentre() {
    return value(0, 0);
  }

  @Override
  public double atCorner(int corner, double goal) {
    double u = tangents.cornerX(corner);
    double v = tangents.cornerY(corner);
    double first = value(u, v);
    if (first >= goal) {
      return first;
    }
    for (int k = 0; k < count; k++) {
      cornerGain[k] = gain[k] - slopeX[k] * u - slopeY[k] * v;
    }
    multipliers.optimise(cornerGain);
    return value(u, v);
  }

  @Override
  public Scope narrow() {
    double drift = Arrays.stream(spread, 0, openCount).max().orElse(0);
    Map<Integer, Shelf> shelves = new LinkedHashMap<>();
    scope.shelves.forEach(shelf -> shelves.put(shelf.customerClass, shelf));
    int kept = 0;
    for (int k = 0; k < openCount; k++) {
      double most = mostGain(k);
      if (most + SHELVED_DRIFTS * drift < multipliers.rent(itemClass[k])) {
        shelves.merge(itemClass[k], new Shelf(itemClass[k], demand[k], most), Shelf::with);
      } else {
        customer[kept++] = customer[k];
      }
    }
    return new Scope(
        Arrays.copyOf(customer, kept),
        List.copyOf(shelves.values()),
        scope,
        multipliers.mu(),
        multipliers.raises());
  }

  private double mostGain(int item) {
    return gain[item] + spread[item] + CLEARLY * size[item];
  }

  private boolean anyShelfMatters() {
    for (int k = openCount; k < count; k++) {
      if (gain[k] + CLEARLY * size[k] >= multipliers.rent(itemClass[k])) {
        return true;
      }
    }
    return false;
  }

  /**
   * Leaves out the customers that are banned from all of the cell, or gain under no multipliers.
   */
  private void layItems(Cell cell) {
    count = 0;
    for (int j : scope.open) {
      tangents.aim(demands.points, j * Tangents.STRIDE);
      customer[count] = j;
      itemClass[count] = cuts.classOf[j];
      demand[count] = demands.amount[j];
      gain[count] = prices[j] - costs[j] * tangents.height;
      slopeX[count] = costs[j] * tangents.slopeX;
      slopeY[count] = costs[j] * tangents.slopeY;
      spread[count] = costs[j] * tangents.spread;
      size[count] = costs[j] * tangents.height + spread[count] + Math.abs(prices[j]);
      boolean hopeless =
          mostGain(count) + multipliers.greatestRaise(itemClass[count]) * (1 + CLEARLY) <= 0;
      count += hopeless || (!bans.isEmpty() && bans.reach(j, cell) == Bans.Reach.ALL) ? 0 : 1;
    }
    openCount = count;
    for (Shelf shelf : scope.shelves) {
      itemClass[count] = shelf.customerClass;
      demand[count] = shelf.demand;
      gain[count] = shelf.gain;
      slopeX[count] = 0;
      slopeY[count] = 0;
      size[count++] = Math.abs(shelf.gain);
    }
  }

  /** Returns the bound at an offset, less all that rounding can have added to it. */
  private double value(double u, double v) {
    double error = (TERM_ROUNDINGS + tangents.roundings() + cuts.cuts.size()) * 0x1p-52;
    double twice = 0;
    for (int k = 0; k < count; k++) {
      double rent = multipliers.rent(itemClass[k]);
      double reduced =
          slopeX[k] * u
              + slopeY[k] * v
              + (rent - gain[k])
              - error * (size[k] + 2 * multipliers.mu() - rent);
      twice += demand[k] * (reduced - Math.abs(reduced));
    }
    return (twice / 2 - multipliers.charge())
        * (1 + (count + cuts.cuts.size() + TERM_ROUNDINGS) * 0x1p-52);
  }
}
