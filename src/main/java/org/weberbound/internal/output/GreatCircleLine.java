package org.weberbound.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.weberbound.Distance;
import org.weberbound.Location;
import org.weberbound.internal.geometry.Metric;

/**
 * The shortest way between two places, for programs that join points by straight lines in longitude
 * and latitude: in short steps, and cut at the antimeridian as RFC 7946 asks.
 */
final class GreatCircleLine {
  private static final Metric SPHERE = new Metric(Distance.GREAT_CIRCLE);
  private static final double MAX_STEP_DEGREES = 4;

  /** Ends the halving of a step over a pole, whose longitudes never come closer. */
  private static final int MAX_HALVINGS = 16;

  /** Points that are no one's place are rounded to about a metre, which keeps files short. */
  private static final double STEPS_PER_DEGREE = 1e5;

  private GreatCircleLine() {}

  /** Returns the line's parts, each of two or more points with longitudes from −180 to 180. */
  static List<List<Location>> between(Location from, Location to) {
    Location start = normalized(facing(from, to));
    Location end = normalized(facing(to, start));
    List<Location> points = new ArrayList<>(List.of(start));
    addSteps(start, end, 0, points);
    List<List<Location>> parts = cutAtAntimeridian(points);
    return parts.isEmpty() ? List.of(List.of(start, start)) : parts;
  }

  /** Returns the same place with a longitude from −180 to 180; inputs may go up to 360. */
  static Location normalized(Location at) {
    return at.lon() > 180 ? Location.latLon(at.lat(), at.lon() - 360) : at;
  }

  /** A pole has every longitude, and the other end's gives a straight line. */
  private static Location facing(Location at, Location other) {
    return Math.abs(at.lat()) == 90 ? Location.latLon(at.lat(), other.lon()) : at;
  }

  private static void addSteps(Location from, Location to, int halvings, List<Location> points) {
    double east = Math.abs(Math.IEEEremainder(to.lon() - from.lon(), 360));
    double north = Math.abs(to.lat() - from.lat());
    if (Math.max(east, north) <= MAX_STEP_DEGREES || halvings == MAX_HALVINGS) {
      points.add(to);
      return;
    }
    Location middle = midpoint(from, to);
    addSteps(from, middle, halvings + 1, points);
    addSteps(middle, to, halvings + 1, points);
  }

  /** Between antipodes every way is shortest, and the one over the equator is taken. */
  private static Location midpoint(Location from, Location to) {
    double[] a = SPHERE.embed(from.x(), from.y());
    double[] b = SPHERE.embed(to.x(), to.y());
    double[] sum = {a[0] + b[0], a[1] + b[1], a[2] + b[2]};
    if (Math.abs(sum[0]) + Math.abs(sum[1]) + Math.abs(sum[2]) < 1e-9) {
      return normalized(Location.latLon(0, from.lon() + 90));
    }
    double[] place = SPHERE.place(sum[0], sum[1], sum[2]);
    return new Location(rounded(place[0]), rounded(place[1]));
  }

  private static List<List<Location>> cutAtAntimeridian(List<Location> points) {
    List<List<Location>> parts = new ArrayList<>();
    List<Location> part = new ArrayList<>();
    parts.add(part);
    Location last = points.get(0);
    for (Location next : points) {
      if (Math.abs(next.lon() - last.lon()) > 180) {
        double edge = Math.copySign(180, last.lon());
        double lat = latitudeAt(edge, last, next);
        extend(part, Location.latLon(lat, edge));
        part = new ArrayList<>(List.of(Location.latLon(lat, -edge)));
        parts.add(part);
      }
      extend(part, next);
      last = next;
    }
    parts.removeIf(one -> one.size() < 2);
    return parts;
  }

  private static double latitudeAt(double edge, Location before, Location after) {
    double near = Math.abs(edge - before.lon());
    double far = Math.abs(edge + after.lon());
    if (near == 0 || far == 0) {
      return near == 0 ? before.lat() : after.lat();
    }
    return rounded(before.lat() + (after.lat() - before.lat()) * near / (near + far));
  }

  private static void extend(List<Location> part, Location next) {
    if (part.isEmpty() || !part.get(part.size() - 1).equals(next)) {
      part.add(next);
    }
  }

  private static double rounded(double degrees) {
    return Math.rint(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
  }
}
