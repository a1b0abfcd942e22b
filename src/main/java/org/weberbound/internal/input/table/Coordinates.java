package org.weberbound.internal.input.table;

import java.util.Collections;
import java.util.LinkedHashMap;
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
public record Coordinates(boolean geographic, int x, int y) implements PlaceColumns {
  /** Returns whether a row names a pair of coordinates. */
  public static boolean areIn(Header header) {
    return hasPair(header, ColumnRole.LONGITUDE, ColumnRole.LATITUDE)
        || hasPair(header, ColumnRole.X, ColumnRole.Y);
  }

  /**
   * Finds one kind of coordinates by the columns' names.
   *
   * @param cure what the user can do if several columns fit
   */
  public static Optional<Coordinates> find(Header header, boolean geographic, String cure) {
    ColumnRole x = geographic ? ColumnRole.LONGITUDE : ColumnRole.X;
    ColumnRole y = geographic ? ColumnRole.LATITUDE : ColumnRole.Y;
    if (!hasPair(header, x, y)) {
      return Optional.empty();
    }
    int second = header.only(y, geographic ? "latitude" : "y coordinate", cure).orElseThrow();
    int first = header.only(x, geographic ? "longitude" : "x coordinate", cure).orElseThrow();
    return Optional.of(new Coordinates(geographic, first, second));
  }

  @Override
  public Map<String, Integer> uses() {
    Map<String, Integer> uses = new LinkedHashMap<>();
    uses.put(geographic ? "lat" : "x", geographic ? y : x);
    uses.put(geographic ? "lon" : "y", geographic ? x : y);
    return uses;
  }

  @Override
  public Map<Integer, Quantity> quantities() {
    return geographic
        ? Map.of(x, Quantity.LONGITUDE, y, Quantity.LATITUDE)
        : Map.of(x, Quantity.COORDINATE, y, Quantity.COORDINATE);
  }

  @Override
  public Location read(Row row, NumberCells numbers) {
    return geographic
        ? Location.latLon(numbers.read(row, y), numbers.read(row, x))
        : new Location(numbers.read(row, x), numbers.read(row, y));
  }

  private static boolean hasPair(Header header, ColumnRole x, ColumnRole y) {
    List<Integer> first = header.best(x);
    List<Integer> second = header.best(y);
    return !first.isEmpty() && !second.isEmpty() && Collections.disjoint(first, second);
  }
}
