package org.weberbound.internal.cells.node;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.geometry.Box;

/**
 * Receives the cell method's reasoning, on the search's thread, parents before children.
 *
 * <p>Groups are those of {@code Instance.groups()}. At the root, a group's region is the box of its
 * {@code SiteRegion}; a node inherits its parent's regions. A node's rules are those on its path,
 * root first. A rule "at most 0" takes its box out of its groups' regions, and a rule "at least all
 * of them" takes out the rest.
 */
public interface ProofLog {
  /** The id of the root. Every other id is positive and is used once, also across resumed runs. */
  long ROOT = 0;

  /** A log that keeps nothing. */
  ProofLog NONE =
      new ProofLog() {
        @Override
        public void bounded(long node, Step step) {}

        @Override
        public void branched(long node, CountRule rule, long ruleChild, long oppositeChild) {}

        @Override
        public void branched(long node, ShareRule rule, long ruleChild, long oppositeChild) {}
      };

  /** Adds a step to a node. A node may get any number, and its bound holds for its subtree. */
  void bounded(long node, Step step);

  /** Splits a node into one where the rule holds and one where its opposite does. */
  void branched(long node, CountRule rule, long ruleChild, long oppositeChild);

  /** Splits a node by a shipment. From here down, prices cover the customer that the rule adds. */
  void branched(long node, ShareRule rule, long ruleChild, long oppositeChild);

  /**
   * One use of the Lagrangian bound, in the problem's units:
   *
   * <pre>bound ≤ Σ_j λ_j d_j − Σ_r π_r σ_r count_r + Σ_k π_k K_k + Σ_g size_g floor_g</pre>
   *
   * where floor_g ≤ v_g(z) + Σ π_r σ_r, summed over the rules that count g and whose box holds z,
   * for every allowed z in the group's region, and v_g is net of the cuts' credits. The floors lie
   * below the truth by at least a relative 1e-12 of the terms summed, so that a checker in doubles
   * can confirm them.
   *
   * @param prices with λ for the instance's customers, and then for those that share rules added
   * @param floors one for each group; infinite for a group with no allowed place left
   * @param bound what follows for every plan in the node
   * @param dropping how the regions shrink from here on, if they do
   */
  record Step(Prices prices, double[] floors, double bound, @Nullable Dropping dropping) {}

  /**
   * New, smaller regions. Outside them a group's value is at least floor_g + (level − bound), so a
   * plan with a facility there costs at least {@code level}.
   *
   * @param kept for each group, disjoint boxes within its old region
   * @param level the bound on every plan that was dropped
   */
  record Dropping(List<List<Box>> kept, double level) {}
}
