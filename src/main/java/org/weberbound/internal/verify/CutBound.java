package org.weberbound.internal.verify;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.Problem;
import org.weberbound.internal.lp.RimMultipliers;
import org.weberbound.internal.verify.CertificateReader.Step;

/**
 * The bound for a step with cuts, or with rules beyond the basic model. With r_j = c_j · distance_j
 * − λ_j, every μ ≥ 0 and every raise δ_k of the prices in each cut k, for its bonus b_k, give
 *
 * <pre>v(z) ≥ −μ · capacity − Σ_k b_k + Σ_j d_j · min(0, r_j + μ − Σ_{k ∋ j} δ_k)</pre>
 *
 * <p>With a minimum load μ may be negative, and is then charged on that. {@link LinkCharges} add to
 * r_j, and {@link WholeBound} to the bound.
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
  private final @Nullable LinkCharges charges;
  private final @Nullable WholeBound wholeBound;
  private final RimMultipliers rimMultipliers = new RimMultipliers();
  private final boolean mustShip;
  private final double termError;
  private Scope scope;
  private Cell loaded = Cell.EVERYWHERE;
  private boolean tilted;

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

  CutBound(FacilityGroup group, NodeDemands demands, Step step, StepCuts cuts, Tangents tangents) {
    this.tangents = tangents;
    this.demands = demands;
    prices = step.prices();
    mustShip = group.terms().minLoad() > 0;
    charges =
        group.demands().network.chargesLinks
            ? new LinkCharges(group, demands, step.network().service(), tangents)
            : null;
    this.cuts = cuts;
    costs = demands.unitCosts(group);
    bans = demands.bansOn(group);
    termError =
        (TERM_ROUNDINGS * (charges == null ? 1 : 3) + tangents.roundings() + cuts.cuts.size())
            * 0x1p-52;
    multipliers = new CutMultipliers(cuts, group.terms().capacity(), group.terms().minLoad());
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
    wholeBound =
        step.network().whole()
            ? new WholeBound(group.terms(), cuts, multipliers, demand, itemClass, termError)
            : null;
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
    loaded = cell;
    tilted = false;
    for (Scope tried = outer; tried != null; tried = anyShelfMatters() ? tried.outer : null) {
      scope = tried;
      layItems(cell);
      multipliers.setItems(itemClass, demand, count, outer.mu, outer.raises);
      optimiseAt(0, 0, meanExtra());
    }
  }

  @Override
  public double atCentre() {
    boolean mayRise = wholeBound != null || (charges != null && !charges.rims.isEmpty());
    return mayRise ? Double.POSITIVE_INFINITY : value(0, 0, meanExtra());
  }

  private double meanExtra() {
    return charges == null ? 0 : Arrays.stream(charges.extra).sum() / charges.extra.length;
  }

  @Override
  public double atCorner(int corner, double goal) {
    double u = tangents.cornerX(corner);
    double v = tangents.cornerY(corner);
    double extra = charges == null ? 0 : charges.extra[corner];
    double first = value(u, v, extra);
    if (first >= goal) {
      return first;
    }
    optimiseAt(u, v, extra);
    double split = value(u, v, extra);
    if (split >= goal || wholeBound == null) {
      return split;
    }
    for (int k = 0; k < count; k++) {
      cornerGain[k] = slopeX[k] * u + slopeY[k] * v - gain[k] + extra - termError * size[k];
    }
    return Math.max(split, wholeBound.of(cornerGain, count, goal));
  }

  private void optimiseAt(double u, double v, double extra) {
    for (int k = 0; k < count; k++) {
      cornerGain[k] = gain[k] - slopeX[k] * u - slopeY[k] * v - (k < openCount ? extra : 0);
    }
    if (!multipliers.areTooFew()) {
      multipliers.optimise(cornerGain);
    }
  }

  @Override
  public boolean tiltAtRims() {
    if (charges == null || charges.rims.isEmpty()) {
      return false;
    }
    double costX = 0;
    double costY = 0;
    for (int k = 0; k < openCount; k++) {
      costX += amount(k) * (slopeX[k] * tangents.east + (charges.extra[1] - charges.extra[0]) / 2);
      costY += amount(k) * (slopeY[k] * tangents.north + (charges.extra[2] - charges.extra[0]) / 2);
    }
    rimMultipliers.reset(costX, costY);
    List<LinkCharges.Rim> crossed =
        charges.rims.stream().filter(rim -> amount(rim.item()) > 0).toList();
    tilted =
        crossed.stream()
                .allMatch(
                    rim ->
                        rimMultipliers.add(
                            rim.excess(),
                            rim.slopeX() * tangents.east,
                            rim.slopeY() * tangents.north,
                            rim.most() * amount(rim.item())))
            && rimMultipliers.solve();
    for (int r = 0; tilted && r < crossed.size(); r++) {
      LinkCharges.Rim rim = crossed.get(r);
      double nu = Math.min(rim.most(), Math.max(0, rimMultipliers.of(r) / amount(rim.item())));
      gain[rim.item()] -= nu * rim.excess();
      slopeX[rim.item()] += nu * rim.slopeX();
      slopeY[rim.item()] += nu * rim.slopeY();
      size[rim.item()] += nu * rim.size();
    }
    return tilted;
  }

  /** Returns what the last corner that fell short ships to an item. */
  private double amount(int item) {
    return wholeBound == null
        ? multipliers.amount(item)
        : wholeBound.takes(item) ? demand[item] : 0;
  }

  @Override
  public Scope narrow() {
    if (tilted) {
      // Only the plain planes say what a customer may gain.
      layItems(loaded);
    }
    double drift =
        wholeBound != null
            ? Double.POSITIVE_INFINITY
            : Arrays.stream(spread, 0, openCount).max().orElse(0) + 2 * meanExtra();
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
    if (charges != null) {
      charges.load();
    }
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
      if (charges != null) {
        double past = charges.pastRims(j);
        gain[count] -= charges.least + past;
        size[count] += charges.size + (Double.isFinite(past) ? past : 0);
      }
      if (mayServe(count, cell)) {
        if (charges != null) {
          charges.listRims(j, count);
        }
        count++;
      }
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

  private boolean mayServe(int item, Cell cell) {
    boolean hopeless =
        mustShip
            ? Double.isInfinite(gain[item])
            : mostGain(item) + multipliers.greatestRaise(itemClass[item]) * (1 + CLEARLY) <= 0;
    return !hopeless && (bans.isEmpty() || bans.reach(customer[item], cell) != Bans.Reach.ALL);
  }

  /**
   * Returns the bound at an offset where a unit costs so much extra to bring in, less all that
   * rounding can have added.
   */
  private double value(double u, double v, double extra) {
    if (multipliers.areTooFew()) {
      return Double.POSITIVE_INFINITY;
    }
    double twice = 0;
    for (int k = 0; k < count; k++) {
      double reduced = reducedCost(k, u, v, extra);
      twice += demand[k] * (reduced - Math.abs(reduced));
    }
    return (twice / 2 - multipliers.charge())
            * (1 + (count + cuts.cuts.size() + TERM_ROUNDINGS) * 0x1p-52)
        + multipliers.reward();
  }

  private double reducedCost(int item, double u, double v, double extra) {
    double mu = multipliers.mu();
    double rent = multipliers.rent(itemClass[item]);
    return slopeX[item] * u
        + slopeY[item] * v
        + (rent - gain[item])
        + (item < openCount ? extra : 0)
        - termError * (size[item] + Math.abs(mu) + mu - rent);
  }
}
