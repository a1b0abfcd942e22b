package org.weberbound.internal.model;

import org.jspecify.annotations.Nullable;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.geometry.Footprint;
import org.weberbound.internal.geometry.Metric;

/** The places within a positive distance of an anchor at (x, y). */
public record Ball(Metric metric, double x, double y, double radius) implements SiteRegion {
  /** Covers the rounding of the box's sides, and of the distance from the anchor to a cell. */
  private static final double WIDENING = 1 + 1e-9;

  @Override
  public Box box() {
    double reach = WIDENING * metric.reach(radius);
    double south = Math.nextDown(y - reach);
    double north = Math.nextUp(y + reach);
    return metric.isSphere()
        ? Box.covering(-180, 180, Math.max(-90, south), Math.min(90, north))
        : Box.covering(Math.nextDown(x - reach), Math.nextUp(x + reach), south, north);
  }

  @Override
  public boolean allows(double siteX, double siteY) {
    return metric.distance(siteX, siteY, x, y) <= radius;
  }

  @Override
  public boolean mayMeet(Box cell) {
    if (metric.isSphere()) {
      Footprint footprint = new Footprint(metric);
      footprint.set(cell.x0(), cell.x1(), cell.y0(), cell.y1());
      return metric.distance(x, y, cell.centreX(), cell.centreY())
          <= (radius + Metric.EARTH_KM * footprint.radius) * WIDENING + 1e-9;
    }
    double nearestX = Math.min(cell.x1(), Math.max(cell.x0(), x));
    double nearestY = Math.min(cell.y1(), Math.max(cell.y0(), y));
    return metric.distance(x, y, nearestX, nearestY) <= radius * WIDENING;
  }

  @Override
  public double[] pullIn(double siteX, double siteY) {
    return allows(siteX, siteY)
        ? new double[] {siteX, siteY}
        : lastAllowed(new double[] {x, y}, siteX, siteY);
  }

  @Override
  public double @Nullable [] placeIn(Box within, double siteX, double siteY) {
    double[] wanted = {within.clampX(siteX), within.clampY(siteY)};
    if (allows(wanted[0], wanted[1])) {
      return wanted;
    }
    // On the sphere the anchor may be nearer the other way round.
    double turns = metric.isSphere() ? Math.rint((within.centreX() - x) / 360) : 0;
    double[] nearest = {within.clampX(x + 360 * turns), within.clampY(y)};
    if (!allows(nearest[0], nearest[1])) {
      return null;
    }
    double[] found = lastAllowed(nearest, wanted[0], wanted[1]);
    return within.contains(found[0], found[1]) ? found : nearest;
  }

  private double[] lastAllowed(double[] start, double siteX, double siteY) {
    double[] from = metric.embed(start[0], start[1]);
    double[] to = metric.embed(siteX, siteY);
    double[] allowed = start;
    double inside = 0;
    for (double step = 0.5; step > 1e-16; step /= 2) {
      double t = inside + step;
      double[] place =
          metric.place(
              from[0] + t * (to[0] - from[0]),
              from[1] + t * (to[1] - from[1]),
              from[2] + t * (to[2] - from[2]));
      if (allows(place[0], place[1])) {
        inside = t;
        allowed = place;
      }
    }
    return allowed;
  }
}
