package org.weberbound.internal.geometry;

import org.jspecify.annotations.Nullable;

/**
 * Where a facility may stand.
 *
 * @param box holds an optimal site for any shipments: the customers' bounding box for a free
 *     facility in the plane, the whole globe for a free one on the sphere, else all of its ball
 * @param x the anchor, if the radius is finite
 * @param y the anchor, if the radius is finite
 * @param radius the greatest distance from the anchor: 0 if fixed, infinite if free
 */
public record SiteRegion(Box box, double x, double y, double radius) {
  /** Covers the rounding of the box's sides. */
  private static final double WIDENING = 1 + 1e-9;

  public static SiteRegion free(Metric metric, Box customers) {
    Box box = metric.isSphere() ? Box.covering(-180, 180, -90, 90) : customers;
    return new SiteRegion(box, 0, 0, Double.POSITIVE_INFINITY);
  }

  public static SiteRegion around(Metric metric, double x, double y, double radius) {
    if (radius == 0) {
      return new SiteRegion(Box.covering(x, x, y, y), x, y, 0);
    }
    double reach = WIDENING * metric.reach(radius);
    double south = Math.nextDown(y - reach);
    double north = Math.nextUp(y + reach);
    Box box =
        metric.isSphere()
            ? Box.covering(-180, 180, Math.max(-90, south), Math.min(90, north))
            : Box.covering(Math.nextDown(x - reach), Math.nextUp(x + reach), south, north);
    return new SiteRegion(box, x, y, radius);
  }

  public boolean isFree() {
    return radius == Double.POSITIVE_INFINITY;
  }

  public boolean isFixed() {
    return radius == 0;
  }

  public boolean allows(Metric metric, double siteX, double siteY) {
    return isFree() || metric.distance(siteX, siteY, x, y) <= radius;
  }

  /** Returns the place itself if it is allowed, else the last allowed one on the way to it. */
  public double[] pullIn(Metric metric, double siteX, double siteY) {
    if (isFixed()) {
      return new double[] {x, y};
    }
    if (allows(metric, siteX, siteY)) {
      return new double[] {siteX, siteY};
    }
    return lastAllowed(metric, new double[] {x, y}, siteX, siteY);
  }

  /** Returns an allowed place in a box, as near to the given one as is easily found, or null. */
  public double @Nullable [] placeIn(Metric metric, Box within, double siteX, double siteY) {
    double[] wanted = {within.clampX(siteX), within.clampY(siteY)};
    if (allows(metric, wanted[0], wanted[1])) {
      return wanted;
    }
    // On the sphere the anchor may be nearer the other way round.
    double turns = metric.isSphere() ? Math.rint((within.centreX() - x) / 360) : 0;
    double[] nearest = {within.clampX(x + 360 * turns), within.clampY(y)};
    if (!allows(metric, nearest[0], nearest[1])) {
      return null;
    }
    double[] found = lastAllowed(metric, nearest, wanted[0], wanted[1]);
    return within.contains(found[0], found[1]) ? found : nearest;
  }

  private double[] lastAllowed(Metric metric, double[] start, double siteX, double siteY) {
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
      if (allows(metric, place[0], place[1])) {
        inside = t;
        allowed = place;
      }
    }
    return allowed;
  }
}
