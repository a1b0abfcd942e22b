package org.weberbound.internal.cells.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.weberbound.internal.cells.node.BranchingRule;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/** Chooses a node's branching by trying the most promising few on the master. */
public final class StrongBranching {
  /** Rules that count several facilities differ the most in worth, so more of them are tried. */
  private static final int COUNTS_TRIED = 5;

  private static final int SINGLES_TRIED = 3;

  /** In spacings of facilities, per unit of integrality and of relative room. */
  private static final double LEAST_MOVE = 0.5;

  /** A count is not tried if its score is below this share of the best. */
  private static final double LEAST_SCORE = 2e-3;

  /** Shipments are left alone until the room is below this share of the cutoff. */
  private static final double SHARE_ROOM = 0.02;

  /** A shipment is tried only if its saving is this share of the room. */
  private static final double LEAST_SAVING = 0.05;

  /** Rules that part the weight alike, but for this much, count as one. */
  private static final double SAME_WEIGHT = 0.3;

  // A child's gain is a share of the room, held between these. Past 1 it is a margin of safety.
  private static final double LEAST_GAIN = 0.005;
  private static final double GAIN_CAP = 2;
  private static final double FUTILE = 0.02;

  private final List<Group> groups;
  private final CountCandidates counts;
  private final ChildNodes children;

  /**
   * A branching.
   *
   * @param futile whether even this one leaves a child where its parent is, in a narrow gap
   */
  public record Choice(BranchingRule rule, boolean futile) {}

  public StrongBranching(Instance instance, ChildNodes children) {
    groups = instance.groups();
    counts = new CountCandidates(instance);
    this.children = children;
  }

  /** Returns the rules worth trying, none if the fractional plan is as good as a real one. */
  public List<BranchingRule> shortlist(
      CellNode node, NodeInstance nodeInstance, FractionalPlan plan, double room) {
    double relativeRoom = room / (node.bound() + room);
    CountCandidates.Found found =
        counts.of(
            node,
            LEAST_MOVE
                * relativeRoom
                * node.stabilisation().integrality()
                * nodeInstance.blocks.spacing);
    List<BranchingRule> rules = new ArrayList<>();
    int singles = 0;
    for (BranchingCandidate candidate : found.candidates()) {
      BranchingRule rule = candidate.atMost();
      boolean single = rule.groups().size() == 1 && groups.get(rule.groups().get(0)).size() == 1;
      boolean wanted = single ? singles < SINGLES_TRIED : rules.size() - singles < COUNTS_TRIED;
      boolean plausible = candidate.score() >= LEAST_SCORE * found.candidates().get(0).score();
      if (wanted && plausible && rules.stream().noneMatch(other -> alike(node, other, rule))) {
        rules.add(rule);
        singles += single ? 1 : 0;
      }
    }
    if (node.placements().shares().size() < NodeInstance.MAX_SHARE_RULES
        && relativeRoom < SHARE_ROOM) {
      ShareCandidates.of(nodeInstance, plan, found.singles(), node.stabilisation().integrality())
          .stream()
          .filter(candidate -> candidate.score() > LEAST_SAVING * room)
          .max(Comparator.comparingDouble(BranchingCandidate::score))
          .ifPresent(candidate -> rules.add(candidate.atMost()));
    }
    return rules;
  }

  /**
   * Returns the rule whose children's gains have the greatest product.
   *
   * @param estimate gives about the bound that a child will reach
   */
  public Choice choose(
      CellNode node,
      List<BranchingRule> rules,
      double ceiling,
      double cutoff,
      ToDoubleFunction<CellNode> estimate) {
    Choice best = new Choice(rules.get(0), false);
    boolean narrow = cutoff - ceiling < SHARE_ROOM * cutoff;
    if (rules.size() == 1 && !narrow) {
      return best;
    }
    double bestScore = 0;
    for (int k = 0; k < rules.size() && bestScore < GAIN_CAP * GAIN_CAP; k++) {
      double score = 1;
      double weaker = GAIN_CAP;

      for (BranchingRule side : List.of(rules.get(k), rules.get(k).opposite())) {
        double gain =
            (estimate.applyAsDouble(children.child(node, side)) - ceiling) / (cutoff - ceiling);
        score *= gain > LEAST_GAIN ? Math.min(GAIN_CAP, gain) : LEAST_GAIN;

        weaker = Math.min(weaker, gain);
        if (score * GAIN_CAP <= bestScore) {
          break;
        }
      }

      if (score > bestScore) {
        bestScore = score;
        best = new Choice(rules.get(k), weaker < FUTILE && narrow);
      }
    }
    return best;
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
    return a.groups().equals(b.groups()) && Math.min(differing, agreeing) < SAME_WEIGHT;
  }
}
