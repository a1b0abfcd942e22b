package org.weberbound.internal.cells.cuts;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.weberbound.internal.cells.node.RoundingCut;

/**
 * The cuts that lately had a price anywhere in the tree, where they all hold. Only the search's
 * thread uses it, and tasks get a copy, so that runs repeat.
 */
public final class CutPool {
  private final Set<RoundingCut> cuts = new LinkedHashSet<>();

  /** Adds cuts, or renews them, and forgets the oldest. */
  public void add(List<RoundingCut> useful) {
    for (RoundingCut cut : useful) {
      cuts.remove(cut);
      cuts.add(cut);
      if (cuts.size() > CutParameters.TUNED.poolSize()) {
        cuts.remove(cuts.iterator().next());
      }
    }
  }

  public List<RoundingCut> copy() {
    return List.copyOf(cuts);
  }
}
