package org.weberbound.internal.input.table;

import java.util.Collection;
import java.util.Map;
import org.weberbound.Location;

/** The columns that say where something is: two of coordinates, or one of whole places. */
public sealed interface PlaceColumns permits Coordinates, PointColumn {
  boolean geographic();

  /** Returns the columns by their use, in the order in which people name them. */
  Map<String, Integer> uses();

  /** Returns what those of the columns hold that are read as numbers. */
  Map<Integer, Quantity> quantities();

  /** Returns a row's place, or throws a {@link BadRowException}. */
  Location read(Row row, NumberCells numbers);

  default Collection<Integer> columns() {
    return uses().values();
  }

  default boolean areEmpty(Row row) {
    return columns().stream().allMatch(column -> row.cell(column).isEmpty());
  }

  static String kind(boolean geographic) {
    return geographic ? "lat and lon" : "x and y";
  }
}
