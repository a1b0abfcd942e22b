package org.weberbound.internal.search;

/** A set of plans that is still open. Immutable, so that it can be saved while it is worked on. */
public interface Node {
  /** Returns a proven lower bound on the cost of the node's plans. */
  double bound();

  int depth();

  /** Returns roughly how much heap the node keeps alive. */
  long bytes();
}
