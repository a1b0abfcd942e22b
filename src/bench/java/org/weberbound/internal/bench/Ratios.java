package org.weberbound.internal.bench;

import java.util.ArrayList;
import java.util.List;

/** Compares the times of pairs of solves, of which either may have ended without a proof. */
final class Ratios {
  private final List<Double> counted = new ArrayList<>();
  private final List<String> slower = new ArrayList<>();

  /**
   * Returns the rival's time over ours, as text. An unfinished rival needs more than it had, so the
   * ratio counts as a lower limit; if ours is unfinished, it does not count at all.
   */
  String add(String name, double rival, boolean rivalProved, double ours, boolean weProved) {
    double ratio = rival / ours;
    if (rivalProved && (!weProved || ratio < 1)) {
      slower.add(name);
    }
    if (!weProved) {
      return rivalProved ? "< " + Figure.of(ratio) : Figure.NONE;
    }
    if (!(ratio > 0)) {
      // The rival took less than its clock shows.
      return Figure.NONE;
    }
    counted.add(ratio);
    return (rivalProved ? "" : "> ") + Figure.of(ratio);
  }

  String summary() {
    return "Geometric mean of the ratio over "
        + counted.size()
        + " proven: "
        + Figure.geometricMean(counted)
        + ". Slower: "
        + (slower.isEmpty() ? "none" : String.join(", ", slower))
        + ".";
  }
}
