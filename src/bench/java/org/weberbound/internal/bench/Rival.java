package org.weberbound.internal.bench;

import java.nio.file.Path;
import java.util.Optional;

/** Another solver that gets each instance right after this one. */
public interface Rival {
  /** What it answered; a figure that it left out is NaN. */
  record Figures(double seconds, double nodes, double gap, boolean proven, double pairsPerSecond) {}

  /** Returns what tables call it. */
  String label();

  /**
   * Runs it on an instance, unless it might answer that kind wrongly.
   *
   * @throws TrialFailure if it gives no answer
   */
  Optional<Figures> solve(Path instance, Settings settings);
}
