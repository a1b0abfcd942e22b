package org.weberbound.internal.model;

import java.util.Arrays;
import org.weberbound.internal.geometry.Points;

/**
 * Runs of neighbouring customers, each within a ball, so that a scan can skip far ones whole. Runs
 * of these blocks are <i>districts</i>, which do the same for a scan over the blocks.
 */
public final class CustomerBlocks {
  public static final int SIZE = 32;

  public final int count;

  /** How far apart facilities would be if spread evenly over the customers' box, in units of y. */
  public final double spacing;

  /** By row of unit costs and by block, the least. */
  public final double[][] leastCost;

  private final Instance instance;
  private final int size;
  private final double[] x;
  private final double[] y;
  private final double[] z;
  private final double[] radius;

  private CustomerBlocks(Instance instance, int size) {
    this.instance = instance;
    this.size = size;
    Points points = instance.customers.points;
    count = (instance.customers.count + size - 1) / size;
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
      int block = j / size;
      radius[block] =
          Math.max(radius[block], straightLine(block, points.x[j], points.y[j], points.z[j]));
      for (int row = 0; row < leastCost.length; row++) {
        leastCost[row][block] = Math.min(leastCost[row][block], instance.costRows[row][j]);
      }
    }
  }

  static CustomerBlocks of(Instance instance) {
    return new CustomerBlocks(instance, SIZE);
  }

  /** Returns the districts, each of {@link #SIZE} blocks. */
  public static CustomerBlocks districtsOf(Instance instance) {
    return new CustomerBlocks(instance, SIZE * SIZE);
  }

  /** Returns about the least distance from an embedded site to a block's customers, erring low. */
  public double leastDistance(int block, double[] site) {
    return leastDistance(block, site[0], site[1], site[2]);
  }

  public double leastDistance(int block, double siteX, double siteY, double siteZ) {
    double gap = straightLine(block, siteX, siteY, siteZ) - radius[block];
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
      double least = coordinate[block * size];
      double most = least;
      for (int j = block * size; j < Math.min(coordinate.length, (block + 1) * size); j++) {
        least = coordinate[j] < least ? coordinate[j] : least;
        most = coordinate[j] > most ? coordinate[j] : most;
      }
      middle[block] = (least + most) / 2;
    }
    return middle;
  }
}
