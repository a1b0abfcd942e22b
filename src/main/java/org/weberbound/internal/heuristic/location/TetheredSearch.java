package org.weberbound.internal.heuristic.location;

import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.model.Ball;
import org.weberbound.internal.model.SiteRegion;
import org.weberbound.internal.model.Slack;

/**
 * The cheapest site within reach of some customers, or else the one that is least too far from
 * them, by cutting a polygon through its centre of gravity. Each cut about halves it, whatever the
 * distance and however many rims meet. On the sphere it works in longitudes and latitudes, where it
 * may miss the best.
 */
final class TetheredSearch {
  private static final int MOST_CUTS = 110;

  private final Metric metric;
  private final WeightedCustomers load;
  private final Tethers tethers;

  // The site in hand, and a sum of distances from it with its slopes in x and y.
  private double[] site = {};
  private TangentFrame frame;
  private double aspect;
  private double value;
  private double slopeX;
  private double slopeY;

  /**
   * How a site ranks: first by its excess, then by whether it needs a plan's slack, and last by its
   * cost.
   */
  private record Rank(double[] place, double excess, boolean stretched, double cost) {
    boolean beats(Rank other) {
      if (excess != other.excess) {
        return excess < other.excess;
      }
      return stretched == other.stretched ? cost < other.cost : other.stretched;
    }
  }

  TetheredSearch(WeightedCustomers load, Tethers tethers) {
    this.load = load;
    this.tethers = tethers;
    metric = load.metric;
    frame = new TangentFrame(metric, metric.embed(0, 0));
  }

  /**
   * Returns x and y of the best site found in a region and a box, or the start, which is in both.
   */
  double[] from(double[] start, SiteRegion region, Box within, double tolerance) {
    Polygon polygon = enclose(start, region, within);
    Rank best = rank(start);
    for (int cuts = 0; cuts < MOST_CUTS; cuts++) {
      double[] place = {polygon.centreX, polygon.centreY};
      place[0] -= metric.isSphere() && Math.abs(place[0]) > 180 ? Math.copySign(360, place[0]) : 0;
      double depth;
      if (region instanceof Ball ball && !ball.allows(place[0], place[1])) {
        standAt(place);
        double[] anchor = metric.embed(ball.x(), ball.y());
        add(1, site[0] - anchor[0], site[1] - anchor[1], site[2] - anchor[2]);
        depth = value - ball.radius();
      } else {
        Rank rank = rank(place);
        best = rank.beats(best) && within.contains(place[0], place[1]) ? rank : best;
        depth = rank.stretched ? value - best.excess : 0;
        if (!rank.stretched && polygon.fall(slopeX, slopeY) <= tolerance * value) {
          break;
        }
      }
      double fall = polygon.fall(slopeX, slopeY);
      if (!(fall > 0)) {
        break;
      }
      polygon.cut(slopeX, slopeY, depth > 0 && depth < fall ? Math.min(depth, 0.9 * fall) : 0);
    }
    return best.place;
  }

  /** Leaves the slopes of the excess if there is any, and else those of the cost. */
  private Rank rank(double[] place) {
    standAt(place);
    Points points = load.points;
    double excess = 0;
    boolean stretched = false;
    for (int k = 0; k < tethers.size; k++) {
      int j = tethers.customer[k];
      double distance = load.distance(site, j);
      if (distance > tethers.reach[k]) {
        add(1, site[0] - points.x[j], site[1] - points.y[j], site[2] - points.z[j]);
        value -= tethers.reach[k];
        stretched = true;
        excess += Slack.isWithin(distance, tethers.reach[k]) ? 0 : distance - tethers.reach[k];
      }
    }
    load.work += 200 + 2 * load.workPerDistance * tethers.size;
    if (stretched) {
      return new Rank(place, excess, true, excess > 0 ? 0 : load.cost(site));
    }
    for (int k = 0; k < load.size; k++) {
      int j = load.customer[k];
      add(load.weight[k], site[0] - points.x[j], site[1] - points.y[j], site[2] - points.z[j]);
    }
    load.work += 3 * load.workPerDistance * load.size;
    return new Rank(place, 0, false, value);
  }

  private void standAt(double[] place) {
    site = metric.embed(place[0], place[1]);
    frame = new TangentFrame(metric, site);
    aspect = metric.aspect(place[1]);
    value = 0;
    slopeX = 0;
    slopeY = 0;
  }

  private void add(double weight, double dx, double dy, double dz) {
    double distance = metric.length(dx, dy, dz);
    value += weight * distance;
    if (metric.isSphere()) {
      double east = frame.east(dx, dy);
      double north = frame.north(dx, dy, dz);
      double scale =
          weight
              * Math.toRadians(Metric.EARTH_KM)
              / (Math.sqrt(east * east + north * north) + 1e-150);
      slopeX += scale * east * aspect;
      slopeY += scale * north;
    } else if (distance > 0) {
      slopeX += weight * metric.slope(dx, distance);
      slopeY += weight * metric.slope(dy, distance);
    }
  }

  /** No best site lies outside the box of the start and of all that pull at it. */
  private Polygon enclose(double[] start, SiteRegion region, Box within) {
    Box box = new Box(start[0], start[0], start[1], start[1]);
    for (int k = 0; k < load.size + tethers.size; k++) {
      int j = k < load.size ? load.customer[k] : tethers.customer[k - load.size];
      box = with(box, load.x[j], load.y[j], start[0]);
    }
    box = region instanceof Ball ball ? with(box, ball.x(), ball.y(), start[0]) : box;
    boolean wraps = metric.isSphere() && within.x0() <= -180 && within.x1() > 180;
    // Great circles bulge towards the poles.
    double bulge = metric.isSphere() ? (box.x1() - box.x0()) / 4 : 0;
    return new Polygon(
        wraps ? box.x0() : within.clampX(box.x0()),
        wraps ? box.x1() : within.clampX(box.x1()),
        within.clampY(metric.isSphere() ? Math.max(-90, box.y0() - bulge) : box.y0()),
        within.clampY(metric.isSphere() ? Math.min(90, box.y1() + bulge) : box.y1()));
  }

  private Box with(Box box, double x, double y, double nearX) {
    double turned = metric.isSphere() ? x + 360 * Math.rint((nearX - x) / 360) : x;
    return box.hull(new Box(turned, turned, y, y));
  }
}
