package org.weberbound.internal.rlt.dual;

import java.util.Arrays;
import org.weberbound.internal.kernel.rlt.Iterate;
import org.weberbound.internal.kernel.rlt.RltLayout;
import org.weberbound.internal.rlt.relaxation.ArcTerms;
import org.weberbound.internal.rlt.relaxation.LocationSpace;
import org.weberbound.internal.rlt.relaxation.NodeRelaxation;
import org.weberbound.internal.rlt.relaxation.RltRelaxation;

/**
 * The closed-form subproblem in doubles, less a margin for their rounding. Every bound that the
 * search takes from a kernel is this function of the kernel's multipliers, so a device can weaken a
 * bound but never make it wrong. Not thread-safe.
 */
public final class RltLagrangian {
  private final RltRelaxation relaxation;
  private final RltLayout layout;
  private final LocationSpace geometry;
  private final KnapsackDual knapsack;
  private final ArcTerms[] slack;
  private final double[] cutPrice = new double[RltLayout.CUTS];

  /** By arc, the reduced costs of α as a share of U, of the side, and of its products with x, y. */
  private final double[] alphaCost;

  private final double[] sideCost;
  private final double[] xCost;
  private final double[] yCost;
  private final double[] alphaSize;

  private double size;
  private double curve;
  private double slopeX;
  private double slopeY;

  public RltLagrangian(RltRelaxation relaxation) {
    this.relaxation = relaxation;
    layout = relaxation.layout;
    geometry = relaxation.geometry;
    knapsack = new KnapsackDual(relaxation.rounding);
    alphaCost = new double[layout.arcs];
    sideCost = new double[layout.arcs];
    xCost = new double[layout.arcs];
    yCost = new double[layout.arcs];
    alphaSize = new double[layout.arcs];
    slack = new ArcTerms[layout.arcs];
    Arrays.setAll(slack, arc -> new ArcTerms());
  }

  /** Returns a proven bound on the cost of the box's plans, in the problem's units. */
  public double bound(NodeRelaxation program, Iterate iterate) {
    size = program.fixedCost;
    double value = program.fixedCost + pricedRightSides(program, iterate);
    for (int i = 0; i < layout.facilities; i++) {
      value += facilityValue(program, iterate, i);
    }
    double least = program.lineData[layout.cuts + RltLayout.NODE_CUT];
    value += knapsack.covering(alphaCost, alphaSize, least);
    completeSlacks();
    value -= relaxation.rounding * NodeRelaxation.TERM_SIZE * size;
    return Double.isFinite(value) ? value * relaxation.costScale : Double.NEGATIVE_INFINITY;
  }

  /**
   * Returns an arc's scaled slack: every plan in the box costs at least the last bound plus the sum
   * of these. Whatever the side, it does not fall as the distance grows.
   */
  public ArcTerms slack(int arc) {
    return slack[arc];
  }

  /** Returns the sum of the sizes of the last bound's terms, which limits their rounding. */
  public double size() {
    return size;
  }

  /** Adds what the subproblem gains by choosing α freely, and makes α's coefficient positive. */
  private void completeSlacks() {
    for (int arc = 0; arc < layout.arcs; arc++) {
      ArcTerms terms = slack[arc];
      double reach = geometry.reach[arc % layout.columns];
      double unused = alphaCost[arc] - knapsack.price() * alphaSize[arc];
      terms.alpha += unused > 0 && reach > 0 ? unused / reach : 0;
      double deficit = Math.max(0, Math.abs(terms.gamma) - terms.alpha);
      terms.alpha += deficit;
      terms.constant -= deficit * reach;
    }
  }

  private double pricedRightSides(NodeRelaxation program, Iterate iterate) {
    double value = 0;
    for (int line = layout.demand; line < layout.cuts; line++) {
      value += iterate.line(line) * program.lineData[line];
      size += Math.abs(iterate.line(line) * program.lineData[line]);
    }
    for (int k = 0; k < RltLayout.CUTS; k++) {
      cutPrice[k] = k == RltLayout.NODE_CUT ? 0 : Math.max(0, iterate.line(layout.cuts + k));
      value += cutPrice[k] * program.lineData[layout.cuts + k];
    }
    return value;
  }

  private double facilityValue(NodeRelaxation program, Iterate iterate, int facility) {
    curve = 0;
    slopeX = -cutPrice[RltLayout.SURROGATE] * program.lineData[facility];
    slopeY = -cutPrice[RltLayout.SURROGATE] * program.lineData[layout.siteY + facility];
    double value = 0;
    for (int j = 0; j < layout.columns; j++) {
      int arc = relaxation.arc(facility, j);
      slack[arc].sumProducts(relaxation, iterate, arc);
      double quadratic = Math.max(0, iterate.get(arc, RltLayout.QUADRATIC));
      priceAlpha(program, arc, j, quadratic);
      priceSide(program, arc, j, iterate.line(layout.demand + j));
      value += priceSite(slack[arc], j, quadratic);
    }
    slopeX += sides(program, facility, xCost);
    slopeY += sides(program, facility, yCost);
    value += sides(program, facility, sideCost);
    for (int j = 0; j < layout.columns; j++) {
      int arc = relaxation.arc(facility, j);
      double reduced = sideCost[arc] - knapsack.price() * program.halfWidth[arc];
      slack[arc].side += reduced;
      slack[arc].constant += Math.abs(reduced);
    }
    return value + parabola(slopeX, geometry.width) + parabola(slopeY, geometry.height);
  }

  /** Rows A let gamma be ±α, so its reduced cost folds into α's. */
  private void priceAlpha(NodeRelaxation program, int arc, int column, double quadratic) {
    ArcTerms products = slack[arc];
    ArcTerms surrogate = program.surrogate[arc];
    double cost = relaxation.distanceCost[arc];
    double cuts =
        cutPrice[RltLayout.INCUMBENT_CUT] * program.cutWeight[RltLayout.INCUMBENT_CUT][arc]
            + cutPrice[RltLayout.UNIT_CUT] * program.cutWeight[RltLayout.UNIT_CUT][arc];
    double steering = cutPrice[RltLayout.SURROGATE];
    double alpha =
        cost * program.middle[arc] - products.alpha - quadratic - cuts - steering * surrogate.alpha;
    double gamma = cost * program.halfWidth[arc] - products.gamma - steering * surrogate.gamma;
    alphaCost[arc] = geometry.reach[column] * (alpha - Math.abs(gamma));
    alphaSize[arc] = geometry.reach[column] * program.cutWeight[RltLayout.NODE_CUT][arc];
    size += cost * program.middle[arc] + products.size + quadratic + cuts;
    size += steering * surrogate.size;
    products.alpha += Math.abs(gamma);
    products.gamma += gamma;
  }

  private void priceSide(NodeRelaxation program, int arc, int column, double demandPrice) {
    ArcTerms products = slack[arc];
    ArcTerms surrogate = program.surrogate[arc];
    double steering = cutPrice[RltLayout.SURROGATE];
    xCost[arc] = -products.momentX - steering * surrogate.momentX;
    yCost[arc] = -products.momentY - steering * surrogate.momentY;
    sideCost[arc] =
        (relaxation.amountCost[arc] - demandPrice) * program.halfWidth[arc]
            - products.side
            - steering * surrogate.side
            - geometry.x[column] * xCost[arc]
            - geometry.y[column] * yCost[arc];
    size += Math.abs(demandPrice) * program.halfWidth[arc];
  }

  /** Adds an arc's part of the site's parabola, and returns the constant. */
  private double priceSite(ArcTerms products, int column, double quadratic) {
    double a = geometry.x[column];
    double b = geometry.y[column];
    double bend = quadratic * geometry.curvature(column);
    curve += bend;
    slopeX -= products.offsetX + 2 * bend * a;
    slopeY -= products.offsetY + 2 * bend * b;
    size += bend;
    return bend * (a * a + b * b) + products.offsetX * a + products.offsetY * b - products.constant;
  }

  /** Returns the least Σ cost·side over the sides that meet a facility's supply row. */
  private double sides(NodeRelaxation program, int facility, double[] cost) {
    int from = relaxation.arc(facility, 0);
    int to = from + layout.columns;
    double fill = program.lineData[layout.supply + facility];
    double sum = 0;
    for (int arc = from; arc < to; arc++) {
      fill += program.halfWidth[arc];
      sum += cost[arc];
    }
    return 2 * knapsack.exact(cost, program.halfWidth, from, to, fill / 2) - sum;
  }

  private double parabola(double slope, double end) {
    double vertex = curve > 0 ? -slope / (2 * curve) : end;
    double at = slope >= 0 ? 0 : Math.min(vertex, end);
    return at * (curve * at + slope);
  }
}
