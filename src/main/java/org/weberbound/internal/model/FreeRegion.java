package org.weberbound.internal.model;

import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.geometry.Metric;

/**
 * Anywhere.
 *
 * @param box the bounding box of customers and suppliers in the plane, and the whole globe on the
 *     sphere
 */
public record FreeRegion(Box box) implements SiteRegion {
  public static FreeRegion over(Metric metric, Box customers) {
    return new FreeRegion(metric.isSphere() ? Box.covering(-180, 180, -90, 90) : customers);
  }

  @Override
  public boolean allows(double x, double y) {
    return true;
  }

  @Override
  public boolean mayMeet(Box cell) {
    return true;
  }

  @Override
  public double[] pullIn(double x, double y) {
    return new double[] {x, y};
  }

  @Override
  public double[] placeIn(Box within, double x, double y) {
    return new double[] {within.clampX(x), within.clampY(y)};
  }
}
