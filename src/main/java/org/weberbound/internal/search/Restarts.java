package org.weberbound.internal.search;

import java.util.List;

/**
 * Takes a search to a gap, growing a new tree if need be. A tree that has closed nodes at a looser
 * gap can never reach a tighter one, so it is first taken as far as it can go, and then a new one
 * is grown from its best plan. What the old one proved stays.
 */
public final class Restarts {
  private final Listener listener;
  private double treeGap;
  private double earlierBound;

  /** Searches on from a state until a gap is proved or the search is told to stop. */
  @FunctionalInterface
  public interface Stage<N extends Node> {
    SearchState<N> run(SearchState<N> from, double gap);
  }

  /** Hears that a tree is given up. */
  @FunctionalInterface
  public interface Listener {
    void restarting(boolean presentTreeIsBest);
  }

  /** Goes on from the values that {@link #treeGap()} and {@link #earlierBound()} last had. */
  public Restarts(double treeGap, double earlierBound, Listener listener) {
    this.treeGap = treeGap;
    this.earlierBound = earlierBound;
    this.listener = listener;
  }

  /** Returns the loosest gap at which the present tree has closed nodes. */
  public double treeGap() {
    return treeGap;
  }

  /** Returns the best bound of the trees that were given up, or 0. */
  public double earlierBound() {
    return earlierBound;
  }

  public <N extends Node> SearchState<N> searchToGap(
      double gap, SearchState<N> start, BoundingMethod<N> method, Stage<N> stage) {
    SearchState<N> state = start;
    if (treeGap > gap && state.closedBound() < cutoff(state, gap)) {
      state = earlierBound < cutoff(state, gap) ? stage.run(state, treeGap) : state;
      boolean finished = state.lowerBound() >= cutoff(state, treeGap) || state.open().isEmpty();
      if (!finished || proven(state) >= cutoff(state, gap)) {
        return state;
      }
      state = newTree(state, method);
    }
    if (earlierBound > 0 && earlierBound >= cutoff(state, gap)) {
      return state;
    }
    treeGap = gap;
    return stage.run(state, gap);
  }

  /** Returns the better of the present tree's bound and those of the trees before it. */
  public double proven(double treeBound, double cost) {
    return Math.max(treeBound, Math.min(earlierBound, cost));
  }

  /** Returns the bound that holds for every plan, from this tree or one before it. */
  public double proven(SearchState<?> state) {
    return proven(state.lowerBound(), state.incumbent().upperBound);
  }

  private <N extends Node> SearchState<N> newTree(SearchState<N> old, BoundingMethod<N> method) {
    listener.restarting(old.lowerBound() > earlierBound);
    earlierBound = proven(old);
    return new SearchState<>(
        old.incumbent(),
        List.of(method.root(old.incumbent())),
        Double.POSITIVE_INFINITY,
        old.nodes());
  }

  private static double cutoff(SearchState<?> state, double gap) {
    return Goal.cutoff(state.incumbent(), gap);
  }
}
