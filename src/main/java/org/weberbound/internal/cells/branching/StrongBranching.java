package org.weberbound.internal.cells.branching;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.weberbound.internal.cells.node.BranchingRule;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.model.Instance;

/** Chooses a node's branching by trying the most promising few on the master. */
public final class StrongBranching {
  private static final BranchingParameters TUNED = BranchingParameters.TUNED;

  private final CountCandidates counts;
  private final ChildNodes children;

  /**
   * A branching.
   *
   * @param futile whether even this one leaves a child where its parent is, where that tells
   */
  public record Choice(
      BranchingRule rule, CellNode ruleChild, CellNode oppositeChild, boolean futile) {}

  /**
   * A child that was tried.
   *
   * @param node the child, to start from where the trial ended
   * @param value about the bound that it will reach
   */
  public record Trial(CellNode node, double value) {}

  public StrongBranching(Instance instance) {

    counts = new CountCandidates(instance);
    children = new ChildNodes(instance);
  }

  /**
   * Returns the rules worth trying, none if the fractional plan is as good as a real one. Once told
   * to stop, it may return too few.
   */
  public List<BranchingRule> shortlist(
      CellNode node,
      NodeInstance nodeInstance,
      FractionalPlan plan,
      double room,
      BooleanSupplier stop) {
    return Shortlist.of(node, nodeInstance, plan, counts, room, stop);
  }

  /**
   * Returns the rule whose children's gains have the greatest product.
   *
   * @param ceiling the node's own value, as a trial would give it
   * @param planless whether no plan is known, so that a small gain tells as it does in a narrow gap
   */
  public Choice choose(
      CellNode node,
      List<BranchingRule> rules,
      double ceiling,
      double cutoff,
      boolean planless,
      Function<List<CellNode>, List<Trial>> trials) {
    BranchingRule first = rules.get(0);
    boolean narrow = planless || cutoff - ceiling < TUNED.shareRoom() * cutoff;
    if (rules.size() == 1 && !narrow) {
      return new Choice(
          first, children.child(node, first), children.child(node, first.opposite()), false);
    }
    Choice best = null;
    double bestScore = 0;
    for (int k = 0; k < rules.size() && bestScore < TUNED.gainCap() * TUNED.gainCap(); k++) {
      BranchingRule rule = rules.get(k);
      List<Trial> both =
          trials.apply(List.of(children.child(node, rule), children.child(node, rule.opposite())));
      Trial low = both.get(0);
      Trial high = both.get(1);
      double lowGain = gain(low, ceiling, cutoff);
      double highGain = gain(high, ceiling, cutoff);
      if (lowGain * highGain > bestScore) {
        bestScore = lowGain * highGain;
        best =
            new Choice(
                rule, low.node, high.node, narrow && Math.min(lowGain, highGain) < TUNED.futile());
      }
    }
    return Objects.requireNonNull(best);
  }

  private static double gain(Trial trial, double ceiling, double cutoff) {
    double gain = (trial.value - ceiling) / (cutoff - ceiling);
    return gain > TUNED.leastGain() ? Math.min(TUNED.gainCap(), gain) : TUNED.leastGain();
  }
}
