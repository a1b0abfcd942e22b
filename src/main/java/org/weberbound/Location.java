package org.weberbound;

/**
 * A place in the plane or on the globe.
 *
 * @param x the first plane coordinate, or the longitude in degrees
 * @param y the second plane coordinate, or the latitude in degrees
 */
public record Location(double x, double y) {
  /** Returns the place with this latitude and longitude, in degrees. */
  public static Location latLon(double lat, double lon) {
    return new Location(lon, lat);
  }

  /** Returns the latitude of a place on the globe, which is {@link #y()}. */
  public double lat() {
    return y;
  }

  /** Returns the longitude of a place on the globe, which is {@link #x()}. */
  public double lon() {
    return x;
  }
}
