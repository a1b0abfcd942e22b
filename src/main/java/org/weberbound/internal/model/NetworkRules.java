package org.weberbound.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.geometry.Metric;

/**
 * What the model says of the network as a whole.
 *
 * @param minOpen 0 unless more must be open than are not optional
 * @param maxOpen {@link Integer#MAX_VALUE} unless it is less than all
 * @param candidates null unless some facility must stand on one
 */
public record NetworkRules(
    Supply supply,
    List<Level> levels,
    boolean singleSource,
    int minOpen,
    int maxOpen,
    @Nullable Candidates candidates) {
  public static NetworkRules none(Metric metric) {
    return new NetworkRules(Supply.none(metric), List.of(), false, 0, Integer.MAX_VALUE, null);
  }

  boolean isEmpty() {
    boolean anyCount = minOpen == 0 && maxOpen == Integer.MAX_VALUE;
    return supply.count == 0 && levels.isEmpty() && !singleSource && anyCount && candidates == null;
  }

  NetworkRules withSplitDemand() {
    return new NetworkRules(supply, levels, false, minOpen, maxOpen, candidates);
  }
}
