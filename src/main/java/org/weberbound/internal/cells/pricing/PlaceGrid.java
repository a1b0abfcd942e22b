package org.weberbound.internal.cells.pricing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weberbound.internal.geometry.Metric;

/** Places that keep a distance from each other, filed by row so that few are compared. */
final class PlaceGrid {
  private final Metric metric;
  private final double reach;
  private final Map<Long, List<double[]>> rows = new HashMap<>();
  private int size;

  /** Keeps places apart by more than {@code reach}, in the units of y, along one axis at least. */
  PlaceGrid(Metric metric, double reach) {
    this.metric = metric;
    this.reach = reach;
  }

  int size() {
    return size;
  }

  /** Adds a place unless it is near an earlier one, and returns whether it did. */
  boolean addIfApart(double x, double y) {
    long row = (long) Math.floor(y / reach);
    double across = reach / metric.aspect(y);
    for (double[] place : rows.getOrDefault(row, List.of())) {
      if (Math.abs(place[0] - x) <= across && Math.abs(place[1] - y) <= reach) {
        return false;
      }
    }
    double[] place = {x, y};
    for (int step = -1; step <= 1; step++) {
      rows.computeIfAbsent(row + step, unused -> new ArrayList<>()).add(place);
    }
    size++;
    return true;
  }
}
