package org.weberbound.internal.search;

import java.util.List;
import org.weberbound.internal.model.Plan;

/**
 * All that a search needs to start or to go on.
 *
 * @param incumbent the best plan
 * @param open the nodes not yet closed
 * @param closedBound the least bound of everything closed, or infinity
 * @param nodes how many nodes were bounded
 */
public record SearchState<N extends Node>(
    Plan incumbent, List<N> open, double closedBound, long nodes) {
  /** Returns the bound that holds for every plan. */
  public double lowerBound() {
    double bound = Math.min(closedBound, incumbent.upperBound);
    for (N node : open) {
      bound = Math.min(bound, node.bound());
    }
    return Math.max(0, bound);
  }
}
