package org.weberbound.internal.rlt.relaxation;

import static org.weberbound.internal.kernel.rlt.RltLayout.TILE;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.weberbound.internal.kernel.rlt.RltLayout;
import org.weberbound.internal.model.FixedSite;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.SiteRegion;
import org.weberbound.internal.rlt.polytope.TransportationPolytope;

/**
 * What the relaxations of all nodes share, scaled so that lengths, amounts and unit costs are at
 * most about 1. A fixed facility's cost is linear in its shipments, so it has no cost on distances
 * and the site that the relaxation gives it means nothing. Nobody changes the arrays.
 */
public final class RltRelaxation {
  public final Instance instance;
  public final TransportationPolytope amounts;
  public final LocationSpace geometry;
  public final RltLayout layout;

  /** The scaled amount of one unit of a box. */
  public final double unit;

  /** The problem's cost that a scaled cost of 1 stands for. */
  public final double costScale;

  /** By arc, the scaled cost of an amount times a distance. */
  public final double[] distanceCost;

  /** By arc, the scaled cost of an amount alone. */
  public final double[] amountCost;

  /** The geometric mean of the positive costs, which a few huge ones do not distort. */
  public final double typicalCost;

  /** The share of its terms' sizes that rounding can add to any of the sums in a bound. */
  public final double rounding;

  public final float[] resident;

  public RltRelaxation(Instance instance) {
    this.instance = instance;
    amounts = new TransportationPolytope(instance);
    geometry = new LocationSpace(instance, amounts.columns);
    layout = new RltLayout(amounts.facilities, amounts.columns, geometry.factors.length);
    unit = 1.0 / Math.max(1, Arrays.stream(amounts.demand, 0, amounts.customers).max().orElse(1));
    distanceCost = new double[layout.arcs];
    amountCost = new double[layout.arcs];
    for (int i = 0; i < amounts.facilities; i++) {
      readCosts(i);
    }
    double dearest = positiveCosts().max().orElse(1);
    Arrays.setAll(distanceCost, arc -> distanceCost[arc] / dearest);
    Arrays.setAll(amountCost, arc -> amountCost[arc] / dearest);
    costScale = dearest * geometry.scale * amounts.unit / unit;
    typicalCost = StrictMath.exp(positiveCosts().map(StrictMath::log).average().orElse(0));
    rounding = 4 * (layout.arcs + layout.lines + 2 * layout.factors) * Math.ulp(1.0);
    resident = resident();
  }

  /** Returns the arc from a facility to a column. */
  public int arc(int facility, int column) {
    return facility * layout.columns + column;
  }

  private void readCosts(int facility) {
    SiteRegion region = instance.terms(facility).region();
    double[] costs = instance.costs(facility);
    for (int j = 0; j < costs.length; j++) {
      double cost = Double.isFinite(costs[j]) ? costs[j] : 0;
      if (region instanceof FixedSite fixed) {
        double[] site = instance.metric.embed(fixed.x(), fixed.y());
        amountCost[arc(facility, j)] = cost * instance.distance(site, j) / geometry.scale;
      } else {
        distanceCost[arc(facility, j)] = cost;
      }
    }
  }

  private DoubleStream positiveCosts() {
    return DoubleStream.concat(Arrays.stream(distanceCost), Arrays.stream(amountCost))
        .filter(cost -> cost > 0);
  }

  private float[] resident() {
    float[] data = layout.blankResident();
    data[RltLayout.WIDTH] = (float) geometry.width;
    data[RltLayout.HEIGHT] = (float) geometry.height;
    data[RltLayout.CENTRE_X] = (float) geometry.centreX;
    data[RltLayout.CENTRE_Y] = (float) geometry.centreY;
    for (int r = 0; r < layout.factors; r++) {
      ConstraintFactor factor = geometry.factors[r];
      int entry = RltLayout.HEADER + r * RltLayout.FACTOR_SIZE;
      data[entry + RltLayout.ON_ALPHA] = (float) factor.onAlpha;
      data[entry + RltLayout.ON_X] = (float) factor.onX;
      data[entry + RltLayout.ON_Y] = (float) factor.onY;
      data[entry + RltLayout.FACTOR_WEIGHT] = (float) factor.weight;
    }
    for (int arc = 0; arc < layout.arcs; arc++) {
      int j = arc % layout.columns;
      int at = layout.geometryOf(arc);
      data[at + RltLayout.CUSTOMER_X] = (float) geometry.x[j];
      data[at + RltLayout.CUSTOMER_Y] = (float) geometry.y[j];
      data[at + RltLayout.REACH] = (float) geometry.reach[j];
      data[at + RltLayout.CURVATURE] = (float) geometry.curvature(j);
      for (int r = 0; r < layout.factors; r++) {
        data[at + RltLayout.CONSTANTS + r * TILE] = (float) geometry.factors[r].constant[j];
      }
    }
    return data;
  }
}
