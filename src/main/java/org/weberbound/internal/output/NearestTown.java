package org.weberbound.internal.output;

import org.weberbound.DistanceUnit;

/**
 * The town that is closest to a site.
 *
 * @param name the town's own name
 * @param region its state in the USA, and elsewhere its country
 * @param km how far the site is from the town's centre, good to about a kilometre
 * @param bearing where the site lies as seen from the town, in degrees clockwise from north
 */
public record NearestTown(String name, String region, double km, double bearing) {
  private static final String[] COMPASS = {"N", "NE", "E", "SE", "S", "SW", "W", "NW"};

  /** Returns a name such as "Rogers, AR" or "Kassel, Germany". */
  public String fullName() {
    return name.equals(region) ? name : name + ", " + region;
  }

  /** Returns the straight distance to the town, in whole units. */
  public double distanceIn(DistanceUnit unit) {
    return Math.rint(km / unit.kilometres());
  }

  /** Returns the nearest of the compass's eight points to the bearing. */
  public String direction() {
    return COMPASS[Math.floorMod(Math.round(bearing * COMPASS.length / 360), COMPASS.length)];
  }
}
