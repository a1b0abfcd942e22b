package org.weberbound.internal.rlt.location;

import org.weberbound.internal.model.Instance;
import org.weberbound.internal.rlt.relaxation.LpNorm;

/**
 * A proven lower bound on the least weighted sum of distances from one site. A polygon that holds
 * an optimal site is cut through its centroid again and again. Each cut is a tangent plane of the
 * cost, whose least value on the polygon is a bound. This needs no smoothness, so it serves every
 * ℓp norm and optima at customers. Not thread-safe.
 */
public final class WeberBound {
  private static final int MAX_CUTS = 300;

  /** Rounding steps in a tangent plane besides the sum's; powers up to 100 magnify theirs. */
  private static final int FIXED_ROUNDINGS = 1024;

  private final Instance instance;
  private final LpNorm norm;
  private final ConvexPolygon polygon = new ConvexPolygon(MAX_CUTS);

  /** The customers with a weight, as offsets from the heaviest, which keeps small sums exact. */
  private final double[] x;

  private final double[] y;
  private final double[] weight;
  private int count;
  private int origin;

  private double cost;
  private double slopeX;
  private double slopeY;
  private double bestX;
  private double bestY;

  public WeberBound(Instance instance) {
    this.instance = instance;
    norm = LpNorm.of(instance.metric);
    x = new double[instance.customers.count];
    y = new double[x.length];
    weight = new double[x.length];
  }

  /**
   * Returns the bound.
   *
   * @param weights holds each customer's weight, zero or more, from {@code offset} on
   * @param tolerance the share of the optimum by which the bound may fall short
   */
  public double of(double[] weights, int offset, double tolerance) {
    load(weights, offset);
    bestX = 0;
    bestY = 0;
    evaluate(0, 0);
    double rounding = 4 * (count + FIXED_ROUNDINGS) * Math.ulp(1.0) * cost;
    if (cost == 0 || (slopeX == 0 && slopeY == 0)) {
      return cost - rounding;
    }
    enclose();
    return Math.max(0, descend(tolerance, rounding) - rounding);
  }

  /** Returns x of the best site that the last bound met. */
  public double siteX() {
    return instance.customers.x[origin] + bestX;
  }

  public double siteY() {
    return instance.customers.y[origin] + bestY;
  }

  private double descend(double tolerance, double rounding) {
    double best = cost;
    double bound = 0;
    double atX = 0;
    double atY = 0;
    for (int cut = 0; cut < MAX_CUTS; cut++) {
      double intercept = cost - slopeX * atX - slopeY * atY;
      bound = Math.max(bound, intercept + polygon.least(slopeX, slopeY));
      if (best - bound <= tolerance * best + rounding) {
        break;
      }
      polygon.keep(slopeX, slopeY, best - intercept + rounding);
      atX = polygon.centreX();
      atY = polygon.centreY();
      evaluate(atX, atY);
      if (cost < best) {
        best = cost;
        bestX = atX;
        bestY = atY;
      }
    }
    return Math.min(bound, best);
  }

  private void load(double[] weights, int offset) {
    origin = 0;
    for (int j = 1; j < x.length; j++) {
      origin = weights[offset + j] > weights[offset + origin] ? j : origin;
    }
    count = 0;
    for (int j = 0; j < x.length; j++) {
      if (weights[offset + j] > 0) {
        x[count] = instance.customers.x[j] - instance.customers.x[origin];
        y[count] = instance.customers.y[j] - instance.customers.y[origin];
        weight[count++] = weights[offset + j];
      }
    }
  }

  /** Starts from the customers' box, less what the triangle inequality shows to cost too much. */
  private void enclose() {
    double total = 0;
    double left = 0;
    double right = 0;
    double bottom = 0;
    double top = 0;
    for (int k = 0; k < count; k++) {
      total += weight[k];
      left = Math.min(left, x[k]);
      right = Math.max(right, x[k]);
      bottom = Math.min(bottom, y[k]);
      top = Math.max(top, y[k]);
    }
    double reach = 2 * cost / total;
    polygon.reset(
        Math.max(left, -reach),
        Math.min(right, reach),
        Math.max(bottom, -reach),
        Math.min(top, reach));
  }

  /** Finds the cost at a site and a subgradient, which customers at the site shorten. */
  private void evaluate(double atX, double atY) {
    double here = 0;
    cost = 0;
    slopeX = 0;
    slopeY = 0;
    for (int k = 0; k < count; k++) {
      double length = norm.length(atX - x[k], atY - y[k]);
      if (length > 0) {
        cost += weight[k] * length;
        slopeX += weight[k] * norm.slope(atX - x[k], length);
        slopeY += weight[k] * norm.slope(atY - y[k], length);
      } else {
        here += weight[k];
      }
    }
    if (here > 0) {
      double pull = norm.dualLength(slopeX, slopeY);
      double kept = pull > here ? 1 - here / pull : 0;
      slopeX *= kept;
      slopeY *= kept;
    }
  }
}
