package org.weberbound.internal.cells.pricing;

import org.weberbound.Distance;
import org.weberbound.internal.geometry.Footprint;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/**
 * The kernel's bound in doubles on the host, for the few cells where the floats' rounding margin is
 * what keeps a gap from closing.
 */
final class PreciseBounder {
  /** The share taken off every distance and added to every price and sum; far above rounding. */
  private static final double MARGIN = 4e-12;

  /** Covers the rounding of unit vectors, in radians. */
  private static final double SPHERE_SLACK = 1e-12;

  private final Instance instance;
  private final Metric metric;
  private final Footprint cell;
  private final ContinuousKnapsack knapsack = new ContinuousKnapsack();
  private final int[] near;
  private final double[] middle;
  private final double[] alongX;
  private final double[] alongY;

  // The plane below one distance: its value at the cell's centre and its rise to the sides.
  private double centre;
  private double riseX;
  private double riseY;

  PreciseBounder(Instance instance) {
    this.instance = instance;
    metric = instance.metric;
    cell = new Footprint(metric);
    near = new int[instance.customers.count];
    middle = new double[near.length];
    alongX = new double[near.length];
    alongY = new double[near.length];
  }

  /** Returns a lower bound on v over a cell. */
  double bound(Cells cells, int index, double[] prices) {
    cells.measure(index, cell);
    Group group = instance.groups().get(cells.group[index]);
    double[] unitCost = instance.costRows[cells.costRow[index]];
    Points points = instance.customers.points;
    int count = 0;
    for (int j = 0; j < near.length; j++) {
      if (prices[j] > 0 && unitCost[j] < Double.POSITIVE_INFINITY) {
        setPlane(cell.x - points.x[j], cell.y - points.y[j], cell.z - points.z[j]);
        double rise = Math.abs(riseX) + Math.abs(riseY);
        middle[count] =
            unitCost[j] * (centre - MARGIN * (Math.abs(centre) + rise)) - prices[j] * (1 + MARGIN);
        alongX[count] = unitCost[j] * riseX;
        alongY[count] = unitCost[j] * riseY;
        near[count] = j;
        count += middle[count] < Math.abs(alongX[count]) + Math.abs(alongY[count]) ? 1 : 0;
      }
    }
    double least = 0;
    for (int corner = 0; corner < 4; corner++) {
      least =
          Math.min(
              least, cornerBound(count, 2 * (corner & 1) - 1, (corner & 2) - 1, group.terms()));
    }
    return least;
  }

  /** Returns g(μ) at the knapsack's μ, which is a bound even if the selection was inexact. */
  private double cornerBound(int count, int signX, int signY, FacilityTerms terms) {
    double[] demand = instance.customers.demand;
    knapsack.clear();
    for (int k = 0; k < count; k++) {
      double reduced = middle[k] + signX * alongX[k] + signY * alongY[k];
      if (reduced < 0) {
        knapsack.add(near[k], reduced, demand[near[k]]);
      }
    }
    knapsack.fill(terms.bindingCapacity());
    double sum = -knapsack.mu * terms.capacity();
    for (int k = 0; k < knapsack.size; k++) {
      sum += demand[knapsack.customer[k]] * Math.min(0, knapsack.unitCost[k] + knapsack.mu);
    }
    return sum * (1 + MARGIN + knapsack.size * Math.ulp(1.0));
  }

  private void setPlane(double dx, double dy, double dz) {
    if (metric.isSphere()) {
      setSpherePlane(dx, dy, dz);
      return;
    }
    double distance = metric.length(dx, dy, 0);
    double slopeX = 2 * dx;
    double slopeY = 2 * dy;
    centre = distance;
    if (metric.kind() == Distance.Kind.MANHATTAN) {
      slopeX = dx / Math.max(Math.abs(dx), cell.halfX / 2 + Double.MIN_NORMAL);
      slopeY = dy / Math.max(Math.abs(dy), cell.halfY / 2 + Double.MIN_NORMAL);
      centre = slopeX * dx + slopeY * dy;
    } else if (metric.kind() != Distance.Kind.SQUARED) {
      double flatten = distance / Math.max(distance, cell.radius / 2 + Double.MIN_NORMAL);
      slopeX = flatten * normSlope(dx, distance);
      slopeY = flatten * normSlope(dy, distance);
      centre = slopeX * dx + slopeY * dy;
    }
    riseX = slopeX * cell.halfX;
    riseY = slopeY * cell.halfY;
  }

  private double normSlope(double difference, double distance) {
    double share = distance > 0 ? difference / distance : 0;
    return metric.power() == 2
        ? share
        : Math.copySign(Math.pow(Math.abs(share), metric.power() - 1), share);
  }

  private void setSpherePlane(double dx, double dy, double dz) {
    double chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
    double sine = Math.min(1, Math.max(0, chord - SPHERE_SLACK) / 2);
    double angle = Metric.arc(2 * sine) - SPHERE_SLACK;
    double cosine = Math.sqrt((1 - sine) * (1 + sine));
    if (cosine <= cell.radius) {
      centre = Metric.EARTH_KM * (angle - cell.radius);
      riseX = 0;
      riseY = 0;
      return;
    }
    double scale = Metric.EARTH_KM / (Math.max(chord, cell.radius / 2) * cosine);
    centre = scale * chord * (angle * cosine - sine * cell.radius * cell.radius / 2);
    riseX = scale * cell.halfX * (dx * cell.eastX + dy * cell.eastY);
    riseY = scale * cell.halfY * (dx * cell.northX + dy * cell.northY + dz * cell.northZ);
  }
}
