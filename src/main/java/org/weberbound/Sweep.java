package org.weberbound;

import java.util.List;
import java.util.Optional;
import org.weberbound.internal.sweep.SweepResult;

/** What {@link Solver#sweep} found for each count of facilities. Immutable. */
public final class Sweep {
  private final SweepResult found;

  Sweep(SweepResult found) {
    this.found = found;
  }

  /** Returns an entry for each count, in ascending order. At least one has a plan. */
  public List<SweepEntry> entries() {
    return found.outcomes().stream().map(one -> new SweepEntry(found.problems(), one)).toList();
  }

  /** Returns the best count, if the sweep was given a fixed cost. */
  public Optional<BestCount> best() {
    return found.choice().map(choice -> new BestCount(found.problems(), choice));
  }

  /** Returns whether the sweep was stopped from outside. */
  public boolean isInterrupted() {
    return found.interrupted();
  }

  SweepResult found() {
    return found;
  }

  @Override
  public String toString() {
    return "Sweep" + entries();
  }
}
