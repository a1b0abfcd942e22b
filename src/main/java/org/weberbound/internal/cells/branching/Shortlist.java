package org.weberbound.internal.cells.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.weberbound.internal.cells.node.BranchingRule;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.model.Group;

/** The rules that are worth trying at one node. */
final class Shortlist {
  private static final BranchingParameters TUNED = BranchingParameters.TUNED;

  private final CellNode node;
  private final NodeInstance nodeInstance;
  private final FractionalPlan plan;
  private final List<BranchingRule> rules = new ArrayList<>();

  private Shortlist(CellNode node, NodeInstance nodeInstance, FractionalPlan plan) {
    this.node = node;
    this.nodeInstance = nodeInstance;
    this.plan = plan;
  }

  static List<BranchingRule> of(
      CellNode node,
      NodeInstance nodeInstance,
      FractionalPlan plan,
      CountCandidates counts,
      double room,
      BooleanSupplier stop) {
    Shortlist list = new Shortlist(node, nodeInstance, plan);
    boolean single = nodeInstance.instance.rules.singleSource();
    boolean mayShare = node.placements().shares().size() < NodeInstance.MAX_SHARE_RULES;
    if (mayShare) {
      list.addBest(LevelCandidates.of(nodeInstance, node, plan), TUNED.levelsTried());
    }
    if (mayShare && single) {
      list.addSources();
    }
    double relativeRoom = room / (node.bound() + room);
    double spacing = nodeInstance.blocks.spacing;
    // Rules on whole customers come to an end, whereas a box can part two close sites again and
    // again.
    double leastMove =
        single && !list.rules.isEmpty()
            ? TUNED.leastFirmness() / 2
            : TUNED.leastMove() * relativeRoom * node.stabilisation().integrality();
    CountCandidates.Found found = counts.of(node, leastMove * spacing, spacing, stop);
    list.addCounts(found.candidates());
    if (mayShare && !single && relativeRoom < TUNED.shareRoom()) {
      ShareCandidates.of(nodeInstance, plan, found.singles(), node).stream()
          .filter(candidate -> candidate.score() > TUNED.leastSaving() * room)
          .max(Comparator.comparingDouble(BranchingCandidate::score))
          .ifPresent(candidate -> list.rules.add(candidate.atMost()));
    }
    if (mayShare && single && list.rules.isEmpty()) {
      list.addBest(
          SourceCandidates.of(nodeInstance, plan, node.stabilisation().integrality(), 0), 1);
    }
    return list.rules;
  }

  private void addSources() {
    addBest(
        SourceCandidates.of(
            nodeInstance, plan, node.stabilisation().integrality(), TUNED.leastFirmness()),
        TUNED.sourcesTried());
  }

  private void addBest(List<BranchingCandidate> ranked, int count) {
    ranked.stream().limit(count).forEach(candidate -> rules.add(candidate.atMost()));
  }

  private void addCounts(List<BranchingCandidate> ranked) {
    List<Group> groups = nodeInstance.instance.groups();
    List<BranchingRule> chosen = new ArrayList<>();
    int singles = 0;
    for (BranchingCandidate candidate : ranked) {
      BranchingRule rule = candidate.atMost();
      boolean single = rule.groups().size() == 1 && groups.get(rule.groups().get(0)).size() == 1;
      boolean wanted =
          single ? singles < TUNED.singlesTried() : chosen.size() - singles < TUNED.countsTried();
      boolean plausible = candidate.score() >= TUNED.leastScore() * ranked.get(0).score();
      if (wanted && plausible && chosen.stream().noneMatch(other -> alike(other, rule))) {
        chosen.add(rule);
        singles += single ? 1 : 0;
      }
    }
    rules.addAll(chosen);
  }

  private boolean alike(BranchingRule a, BranchingRule b) {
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
