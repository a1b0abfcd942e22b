package org.weberbound.internal.cells.node;

import java.util.Arrays;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.model.Instance;

/** Runs of neighbouring customers, each within a ball, so that a scan can skip far ones whole. */
public final class CustomerBlocks {
  public static final int SIZE = 32;

  public final int count;

  /** How far apart facilities would be if spread evenly over the customers' box, in units of y. */
  public final double spacing;

  /** By row of unit costs and by block, the least. */
  public final double[][] leastCost;

  private final Instance instance;
  private final double[] x;
  private final double[] y;
  private final double[] z;
  private final double[] radius;

  CustomerBlocks(Instance instance) {
    this.instance = instance;
    Points points = instance.customers.points;
    count = (instance.customers.count + SIZE - 1) / SIZE;
    var box = instance.customers.box();
    spacing =
        Math.max(box.x1() - box.x0(), box.y1() - box.y0()) / Math.sqrt(instance.facilityCount);
    x = middles(points.x);
    y = middles(points.y);
    z = middles(points.z);
    radius = new double[count];
    leastCost = new double[instance.costRows.length][count];
    for (double[] row : leastCost) {
      Arrays.fill(row, Double.POSITIVE_INFINITY);
    }
    for (int j = 0; j < instance.customers.count; j++) {
      int block = j / SIZE;
      radius[block] =
          Math.max(radius[block], straightLine(block, points.x[j], points.y[j], points.z[j]));
      for (int row = 0; row < leastCost.length; row++) {
        leastCost[row][block] = Math.min(leastCost[row][block], instance.costRows[row][j]);
      }
    }
  }

  /** Returns about the least distance from an embedded site to a block's customers, erring low. */
  public double leastDistance(int block, double[] site) {
    double gap = straightLine(block, site[0], site[1], site[2]) - radius[block];
    return gap > 0 ? instance.metric.atLeast(gap) : 0;
  }

  /**
   * Returns less than any distance from a ball in space to a block's customers, despite rounding.
   */
  public double provenDistance(int block, double[] centre, double ballRadius) {
    double apart = straightLine(block, centre[0], centre[1], centre[2]);
    double gap =
        apart * (1 - 1e-9)
            - (radius[block] + ballRadius) * (1 + 1e-9)
            - (instance.metric.isSphere() ? 1e-14 : 1e-150);
    return gap > 0 ? instance.metric.atLeast(gap) : 0;
  }

  private double straightLine(int block, double px, double py, double pz) {
    double dx = px - x[block];
    double dy = py - y[block];
    double dz = pz - z[block];
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  private double[] middles(double[] coordinate) {
    double[] middle = new double[count];
    for (int block = 0; block < count; block++) {
      var range =
          Arrays.stream(coordinate, block * SIZE, Math.min(coordinate.length, (block + 1) * SIZE))
              .summaryStatistics();
      middle[block] = (range.getMin() + range.getMax()) / 2;
    }
    return middle;
  }
}
