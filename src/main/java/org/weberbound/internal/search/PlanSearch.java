package org.weberbound.internal.search;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Looks for better plans beside the bounding. Only the search's own thread calls it. */
public interface PlanSearch {
  /** A search that never looks. */
  PlanSearch NONE =
      new PlanSearch() {
        @Override
        public <N extends Node> @Nullable Callable<Expansion<N>> next(
            Goal goal, long boundingWork) {
          return null;
        }
      };

  /**
   * Returns a short task that opens and closes no nodes, or null while the search for plans has had
   * its share of the effort.
   *
   * @param boundingWork the effort that bounding has had so far, as in {@link Expansion#work}
   */
  <N extends Node> @Nullable Callable<Expansion<N>> next(Goal goal, long boundingWork);
}
