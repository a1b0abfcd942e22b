package org.weberbound.internal.cells.pricing;

import org.weberbound.Distance;
import org.weberbound.internal.cells.node.CustomerBlocks;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.geometry.Footprint;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;

/**
 * The kernel's bound in doubles on the host, for the few cells where the floats' rounding margin,
 * or the tile's one choice of the cuts' multipliers, is what keeps a gap from closing.
 */
final class PreciseBounder {
  /** The share taken off every distance and added to every price and sum; far above rounding. */
  private static final double MARGIN = 4e-12;

  /**
   * Covers the rounding of unit vectors, in radians, and is well above what the checker gives up.
   */
  private static final double SPHERE_SLACK = 2.5e-13;

  private final Instance instance;
  private final Metric metric;
  private final Footprint cell;
  private final ContinuousKnapsack knapsack = new ContinuousKnapsack();
  private final CutKnapsack withCuts = new CutKnapsack();
  private final SiteValuer valuer;
  private final CustomerBlocks blocks;
  private long work;
  private final int[] near;
  private final double[] middle;
  private final double[] alongX;
  private final double[] alongY;

  // The plane below one distance: its value at the cell's centre and its rise to the sides.
  private double centre;
  private double riseX;
  private double riseY;

  PreciseBounder(NodeInstance nodeInstance, SiteValuer valuer) {
    this.valuer = valuer;
    instance = nodeInstance.instance;
    blocks = nodeInstance.blocks;
    metric = instance.metric;
    cell = new Footprint(metric);
    near = new int[instance.customers.count];
    middle = new double[near.length];
    alongX = new double[near.length];
    alongY = new double[near.length];
  }

  long work() {
    return work + withCuts.work();
  }

  /**
   * Returns a lower bound on v over a cell, at the valuer's prices. A corner that stays below
   * {@code wanted} gets its own best multipliers.
   *
   * @param guess at the cuts' multipliers
   * @param giveUp whether to return minus infinity as soon as the bound is known to be below that
   */
  double bound(Cells cells, int index, Saturation guess, double wanted, boolean giveUp) {
    cells.measure(index, cell);
    int count = layPlanes(cells.costRow[index], valuer.prices().customer());
    int group = cells.group[index];
    double capacity = instance.groups().get(group).terms().bindingCapacity();
    PriceRaises raises = valuer.raises();
    raises.load(guess);
    knapsack.mu = cells.mu[index];
    double least = 0;
    for (int corner = 0; corner < 4; corner++) {
      layCorner(count, 2 * (corner & 1) - 1, (corner & 2) - 1);
      double bound = raises.anyPriced() ? atMultipliers(group) : Double.NEGATIVE_INFINITY;
      if (!(bound > wanted)) {
        withCuts.fill(knapsack, raises, group, capacity, knapsack.mu);
        bound = atMultipliers(group);
      }
      least = Math.min(least, bound);
      if (giveUp && least < wanted) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return least;
  }

  /** Lists the customers that gain somewhere in the cell under some multipliers. */
  private int layPlanes(int costRow, double[] prices) {
    PriceRaises raises = valuer.raises();
    double[] unitCost = instance.costRows[costRow];
    double[] centreOfCell = {cell.x, cell.y, cell.z};
    Points points = instance.customers.points;
    int count = 0;
    for (int block = 0; block < blocks.count; block++) {
      double least =
          blocks.leastCost[costRow][block]
              * blocks.provenDistance(block, centreOfCell, cell.radius);
      if (least > valuer.links().dearestRaised(block)) {
        continue;
      }
      for (int j = block * CustomerBlocks.SIZE;
          j < Math.min(near.length, (block + 1) * CustomerBlocks.SIZE);
          j++) {
        double raise = raises.greatest[raises.classes.classOf[j]] * (1 + MARGIN);
        if (prices[j] + raise > 0 && unitCost[j] < Double.POSITIVE_INFINITY) {
          setPlane(cell.x - points.x[j], cell.y - points.y[j], cell.z - points.z[j]);
          keepPlanePositive();
          double rise = Math.abs(riseX) + Math.abs(riseY);
          middle[count] =
              unitCost[j] * (centre - MARGIN * (Math.abs(centre) + rise))
                  - (prices[j] + MARGIN * Math.abs(prices[j]));
          alongX[count] = unitCost[j] * riseX;
          alongY[count] = unitCost[j] * riseY;
          near[count] = j;
          count +=
              middle[count] - raise < Math.abs(alongX[count]) + Math.abs(alongY[count]) ? 1 : 0;
        }
      }
      work += 15 * CustomerBlocks.SIZE;
    }
    return count;
  }

  private void layCorner(int count, int signX, int signY) {
    PriceRaises raises = valuer.raises();
    int[] classOf = raises.classes.classOf;
    double[] demand = instance.customers.demand;
    work += 20L * count;
    knapsack.clear();
    for (int k = 0; k < count; k++) {
      double reduced = middle[k] + signX * alongX[k] + signY * alongY[k];
      if (reduced < raises.greatest[classOf[near[k]]] * (1 + MARGIN)) {
        knapsack.add(near[k], reduced, demand[near[k]]);
      }
    }
  }

  /**
   * Returns g at the knapsack's μ and the loaded multipliers, a bound even if they are not the
   * best.
   */
  private double atMultipliers(int group) {
    FacilityTerms terms = instance.groups().get(group).terms();
    PriceRaises raises = valuer.raises();
    int[] classOf = raises.classes.classOf;
    double[] demand = instance.customers.demand;
    double sum = -knapsack.mu * terms.capacity() - raises.bonus(group);
    for (int k = 0; k < knapsack.size; k++) {
      int j = knapsack.customer[k];
      double raise = raises.ofClass(classOf[j]) * (1 + MARGIN);
      sum += demand[j] * Math.min(0, knapsack.unitCost[k] - raise + knapsack.mu);
    }
    return sum * (1 + MARGIN + knapsack.size * Math.ulp(1.0));
  }

  /** No distance is negative, which settles a site on a heavy customer at once. */
  private void keepPlanePositive() {
    if (centre < Math.abs(riseX) + Math.abs(riseY)) {
      centre = 0;
      riseX = 0;
      riseY = 0;
    }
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
