package org.weberbound.internal.cells.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.weberbound.internal.cells.node.BranchingRule;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/** Chooses a node's branching by trying the most promising few on the master. */
public final class StrongBranching {
  private static final BranchingParameters TUNED = BranchingParameters.TUNED;

  private final List<Group> groups;
  private final CountCandidates counts;
  private final ChildNodes children;

  /**
   * A branching.
   *
   * @param futile whether even this one leaves a child where its parent is, in a narrow gap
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
    groups = instance.groups();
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
    double relativeRoom = room / (node.bound() + room);
    CountCandidates.Found found =
        counts.of(
            node,
            TUNED.leastMove()
                * relativeRoom
                * node.stabilisation().integrality()
                * nodeInstance.blocks.spacing,
            nodeInstance.blocks.spacing,
            stop);
    List<BranchingRule> rules = new ArrayList<>();
    int singles = 0;
    for (BranchingCandidate candidate : found.candidates()) {
      BranchingRule rule = candidate.atMost();
      boolean single = rule.groups().size() == 1 && groups.get(rule.groups().get(0)).size() == 1;
      boolean wanted =
          single ? singles < TUNED.singlesTried() : rules.size() - singles < TUNED.countsTried();
      boolean plausible =
          candidate.score() >= TUNED.leastScore() * found.candidates().get(0).score();
      if (wanted && plausible && rules.stream().noneMatch(other -> alike(node, other, rule))) {
        rules.add(rule);
        singles += single ? 1 : 0;
      }
    }
    if (node.placements().shares().size() == NodeInstance.MAX_SHARE_RULES) {
      return rules;
    }
    // These go first, as they win a tie.
    rules.addAll(
        0,
        LevelCandidates.of(nodeInstance, node, plan).stream()
            .limit(TUNED.levelsTried())
            .map(BranchingCandidate::atMost)
            .toList());
    if (nodeInstance.instance.rules.singleSource()) {
      SourceCandidates.of(nodeInstance, plan, node.stabilisation().integrality()).stream()
          .limit(TUNED.sourcesTried())
          .forEach(candidate -> rules.add(candidate.atMost()));
    } else if (relativeRoom < TUNED.shareRoom()) {
      ShareCandidates.of(nodeInstance, plan, found.singles(), node).stream()
          .filter(candidate -> candidate.score() > TUNED.leastSaving() * room)
          .max(Comparator.comparingDouble(BranchingCandidate::score))
          .ifPresent(candidate -> rules.add(candidate.atMost()));
    }
    return rules;
  }

  /**
   * Returns the rule whose children's gains have the greatest product.
   *
   * @param ceiling the node's own value, as a trial would give it
   */
  public Choice choose(
      CellNode node,
      List<BranchingRule> rules,
      double ceiling,
      double cutoff,
      Function<List<CellNode>, List<Trial>> trials) {
    BranchingRule first = rules.get(0);
    boolean narrow = cutoff - ceiling < TUNED.shareRoom() * cutoff;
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

  private static boolean alike(CellNode node, BranchingRule a, BranchingRule b) {
    double differing = 0;
    double agreeing = 0;
    for (TrialSite site : node.sites()) {
      boolean inFirst = a.counts(site.group(), site.x(), site.y());
      boolean inSecond = b.counts(site.group(), site.x(), site.y());
      differing += inFirst != inSecond ? site.weight() : 0;
      agreeing += inFirst == inSecond && a.groups().contains(site.group()) ? site.weight() : 0;
    }
    return a.groups().equals(b.groups()) && Math.min(differing, agreeing) < TUNED.sameWeight();
  }
}
