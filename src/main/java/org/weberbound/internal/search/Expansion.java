package org.weberbound.internal.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.model.Plan;

/**
 * What became of some nodes. Each of their plans is in an open node or costs at least {@code
 * closedBound}.
 *
 * @param open the nodes that replace them; the search itself prunes those that reach its cutoff
 * @param closedBound the least bound of anything discarded, or infinity if nothing feasible was
 * @param plan the best plan met on the way, if any
 * @param nodes how many nodes were bounded
 * @param work the effort spent in rough nanoseconds, counted rather than timed so that runs repeat
 * @param onCommit run on the search's thread when it takes this in, always in the same order
 */
public record Expansion<N extends Node>(
    List<N> open,
    double closedBound,
    @Nullable Plan plan,
    long nodes,
    long work,
    Runnable onCommit) {}
