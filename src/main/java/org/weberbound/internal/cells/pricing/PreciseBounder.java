package org.weberbound.internal.cells.pricing;

import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.CustomerBlocks;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Slack;

/**
 * A cell's bound in doubles on the host, under all the rules. It is for the cells that the kernel
 * leaves in doubt: through its rounding margin, its one choice of the cuts' multipliers for a tile,
 * a rim, or a split customer.
 */
final class PreciseBounder {
  private static final double MARGIN = CellLinks.MARGIN;

  /** With a minimum load, so many growing sets of customers are tried before all of them. */
  private static final int LIFTS = 3;

  private final Instance instance;
  private final SiteValuer valuer;
  private final CellLinks links;
  private final ContinuousKnapsack knapsack = new ContinuousKnapsack();
  private final CutKnapsack withCuts = new CutKnapsack();
  private final WholeKnapsack whole;

  // The cell in hand.
  private int group;
  private FacilityTerms terms;

  private double wanted;
  private double hopeless;
  private int lowestCorner;

  /** How far below 0 μ may go, since the customers that would then gain are listed. */
  private double lift;

  private boolean needsMoreLift;

  PreciseBounder(NodeInstance nodeInstance, SiteValuer valuer) {
    this.valuer = valuer;
    instance = nodeInstance.instance;
    links = new CellLinks(nodeInstance, valuer);
    whole = new WholeKnapsack(instance, knapsack, valuer.raises());
    terms = instance.terms(0);
  }

  long work() {
    return links.work() + withCuts.work() + whole.work();
  }

  /**
   * Returns a lower bound on v over a cell, at the valuer's prices. A corner that stays below
   * {@code enough} gets its own best multipliers, and whole customers if the prices ask for them.
   *
   * @param guess at the cuts' multipliers
   * @param tooLow minus infinity is returned as soon as the bound is known to be below this
   */
  double bound(Cells cells, int index, Saturation guess, double enough, double tooLow) {
    hopeless = tooLow;
    group = cells.group[index];
    terms = instance.groups().get(group).terms();
    if (!terms.canOpen()) {
      return Double.POSITIVE_INFINITY;
    }
    wanted = enough;
    cells.measure(index, links.plane.cell);

    valuer.raises().load(guess);
    knapsack.mu = terms.minLoad() > 0 ? cells.mu[index] : Math.max(0, cells.mu[index]);
    lift = firstLift();
    double least;
    int lifts = 0;
    do {
      links.lay(cells.costRow[index], terms, lift);
      needsMoreLift = false;
      least = overCorners();
      lift = !needsMoreLift ? lift : ++lifts < LIFTS ? 4 * lift : Double.POSITIVE_INFINITY;
    } while (needsMoreLift);
    if (least < wanted && links.hasRims()) {
      if (least > Double.NEGATIVE_INFINITY) {
        atCorner(lowestCorner, wanted);
      }
      least = links.tilt(knapsack) ? Math.max(least, overCorners()) : least;
    }
    return least;
  }

  private double firstLift() {
    if (terms.minLoad() == 0) {
      return 0;
    }
    return valuer.prices().network().whole() || instance.customers.count <= CustomerBlocks.SIZE
        ? Double.POSITIVE_INFINITY
        : Math.max(-2 * knapsack.mu, valuer.meanPrice() / 4);
  }

  private double overCorners() {
    double least = instance.basic ? 0 : Double.POSITIVE_INFINITY;
    lowestCorner = 0;
    for (int corner = 0; corner < CellLinks.CORNERS; corner++) {
      double tilt = links.tiltOfBall(corner);
      double bound = atCorner(corner, wanted - tilt) + tilt;
      lowestCorner = bound < least ? corner : lowestCorner;
      least = Math.min(least, bound);
      if (least < hopeless) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return least;
  }

  private double atCorner(int corner, double enough) {
    PriceRaises raises = valuer.raises();
    links.offer(corner, knapsack, lift);
    if (knapsack.offered() < terms.minLoad() * (1 - Slack.BOUND)) {
      knapsack.taken = 0;
      return Double.isInfinite(lift) ? Double.POSITIVE_INFINITY : atLift();
    }
    knapsack.mu = Math.max(-lift, knapsack.mu) + 0.0;
    double bound = raises.anyPriced() ? atMultipliers() : Double.NEGATIVE_INFINITY;
    if (bound > enough) {
      return bound;
    }
    withCuts.fill(knapsack, raises, group, terms, knapsack.mu);
    bound = knapsack.mu < -lift ? atLift() : atMultipliers();
    if (bound < enough && valuer.prices().network().whole()) {
      bound =
          Math.max(bound, whole.solve(raises, group, terms, enough, hopeless + (enough - wanted)));
    }
    return bound;
  }

  private double atLift() {
    knapsack.mu = -lift;
    double bound = atMultipliers();
    needsMoreLift |= bound < wanted;
    return bound;
  }

  /**
   * Returns g at the knapsack's μ and the loaded multipliers, a bound even if they are not the
   * best.
   */
  private double atMultipliers() {
    PriceRaises raises = valuer.raises();
    int[] classOf = raises.classes.classOf;
    double[] demand = instance.customers.demand;
    double charge = terms.charge(knapsack.mu);
    double sum = -Math.max(0, charge) - raises.bonus(group);
    for (int k = 0; k < knapsack.size; k++) {
      int j = knapsack.customer[k];
      double raise = raises.ofClass(classOf[j]) * (1 + MARGIN);
      sum += demand[j] * Math.min(0, knapsack.unitCost[k] - raise + knapsack.mu);
    }
    return sum * (1 + MARGIN + knapsack.size * Math.ulp(1.0))
        - Math.min(0, charge) * (1 - Slack.BOUND);
  }
}
