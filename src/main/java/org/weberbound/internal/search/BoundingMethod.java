package org.weberbound.internal.search;

import java.util.List;
import java.util.concurrent.Callable;
import org.weberbound.internal.model.Plan;

/** A way to bound and split sets of plans. Only the search's own thread calls it. */
public interface BoundingMethod<N extends Node> {
  /** Returns, quickly, a node that holds an optimal plan. */
  N root(Plan incumbent);

  /** Returns the most nodes that one task should take. */
  int nodesPerTask();

  /** Returns how many tasks should be under way at once, to keep host and device both busy. */
  int tasksInFlight();

  /** Returns the task that bounds and splits these nodes. It runs on a worker, beside others. */
  Callable<Expansion<N>> expand(List<N> nodes, Goal goal);

  NodeCodec<N> codec();
}
