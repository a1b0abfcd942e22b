package org.weberbound.internal.input;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberbound.Location;

/**
 * The two columns that say where something is.
 *
 * @param x the column of x, or of the longitude
 * @param y the column of y, or of the latitude
 */
record Coordinates(boolean geographic, int x, int y) {
  /** Returns whether a row names a pair of coordinates. */
  static boolean areIn(Header header) {
    return hasPair(header, Role.LONGITUDE, Role.LATITUDE) || hasPair(header, Role.X, Role.Y);
  }

  /**
   * Finds one kind of coordinates by the columns' names.
   *
   * @param cure what the user can do if several columns fit
   */
  static Optional<Coordinates> find(Header header, boolean geographic, String cure) {
    Role x = geographic ? Role.LONGITUDE : Role.X;
    Role y = geographic ? Role.LATITUDE : Role.Y;
    if (!hasPair(header, x, y)) {
      return Optional.empty();
    }
    int second = header.only(y, geographic ? "latitude" : "y coordinate", cure).orElseThrow();
    int first = header.only(x, geographic ? "longitude" : "x coordinate", cure).orElseThrow();
    return Optional.of(new Coordinates(geographic, first, second));
  }

  static String kind(boolean geographic) {
    return geographic ? "lat and lon" : "x and y";
  }

  Map<Integer, Quantity> quantities() {
    return geographic
        ? Map.of(x, Quantity.LONGITUDE, y, Quantity.LATITUDE)
        : Map.of(x, Quantity.COORDINATE, y, Quantity.COORDINATE);
  }

  boolean areEmpty(Row row) {
    return row.cell(x).isEmpty() && row.cell(y).isEmpty();
  }

  Location read(Row row, NumberCells numbers) {
    return geographic
        ? Location.latLon(numbers.read(row, y), numbers.read(row, x))
        : new Location(numbers.read(row, x), numbers.read(row, y));
  }

  String describe(Header header) {
    return geographic
        ? "lat = " + header.label(y) + ", lon = " + header.label(x)
        : "x = " + header.label(x) + ", y = " + header.label(y);
  }

  private static boolean hasPair(Header header, Role x, Role y) {
    List<Integer> first = header.best(x);
    List<Integer> second = header.best(y);
    return !first.isEmpty() && !second.isEmpty() && Collections.disjoint(first, second);
  }
}
