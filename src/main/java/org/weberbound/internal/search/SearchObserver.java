package org.weberbound.internal.search;

import java.util.function.Supplier;
import org.weberbound.internal.model.Plan;

/** Watches a search from the search's own thread. */
@FunctionalInterface
public interface SearchObserver<N extends Node> {
  /**
   * Called at the start, after every task and at least ten times a second, so it must be cheap.
   *
   * @param state builds a consistent copy of the search, in time linear in the open nodes
   */
  void observe(long nodes, double lowerBound, Plan incumbent, Supplier<SearchState<N>> state);
}
