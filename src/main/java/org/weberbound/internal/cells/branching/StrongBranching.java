package org.weberbound.internal.cells.branching;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.weberbound.internal.cells.node.BranchingRule;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.CountRule;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.TrialSite;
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
    return new Contest(node, ceiling, cutoff, trials).best(rules, narrow);
  }

  /**
   * The trials of one node. A rule's second child is tried only if its first leaves it a chance.
   */
  private final class Contest {
    private final CellNode node;
    private final double ceiling;
    private final double cutoff;
    private final Function<List<CellNode>, List<Trial>> trials;

    Contest(
        CellNode node,
        double ceiling,
        double cutoff,
        Function<List<CellNode>, List<Trial>> trials) {
      this.node = node;
      this.ceiling = ceiling;
      this.cutoff = cutoff;
      this.trials = trials;
    }

    Choice best(List<BranchingRule> rules, boolean narrow) {
      List<BranchingRule> nearer = rules.stream().map(this::nearerSide).toList();
      BranchingRule chosen = nearer.get(0);
      List<Trial> both = tried(List.of(chosen, chosen.opposite()));
      List<BranchingRule> rivals =
          nearer.subList(1, score(both) < TUNED.gainCap() * TUNED.gainCap() ? nearer.size() : 1);
      List<Trial> firsts = tried(rivals);
      for (int k :
          IntStream.range(0, rivals.size())
              .boxed()
              .sorted(Comparator.comparingDouble(rival -> -gain(firsts.get(rival))))
              .toList()) {
        if (gain(firsts.get(k)) * TUNED.gainCap() > score(both)) {
          List<Trial> theirs =
              List.of(firsts.get(k), tried(List.of(rivals.get(k).opposite())).get(0));
          if (score(theirs) > score(both)) {
            both = theirs;
            chosen = rivals.get(k);
          }
        }
      }
      boolean futile = narrow && Math.min(gain(both.get(0)), gain(both.get(1))) < TUNED.futile();
      return rules.contains(chosen)
          ? new Choice(chosen, both.get(0).node, both.get(1).node, futile)
          : new Choice(chosen.opposite(), both.get(1).node, both.get(0).node, futile);
    }

    /** Returns the rule or its opposite, whichever the fractional plan seems closer to keeping. */
    private BranchingRule nearerSide(BranchingRule rule) {
      if (!(rule instanceof CountRule count)) {
        return rule;
      }
      double held =
          node.sites().stream()
              .filter(site -> count.counts(site.group(), site.x(), site.y()))
              .mapToDouble(TrialSite::weight)
              .sum();
      return held - count.count() > 0.5 ? rule.opposite() : rule;
    }

    private List<Trial> tried(List<BranchingRule> sides) {
      return trials.apply(sides.stream().map(side -> children.child(node, side)).toList());
    }

    private double score(List<Trial> both) {
      return gain(both.get(0)) * gain(both.get(1));
    }

    private double gain(Trial trial) {
      double gain = (trial.value - ceiling) / (cutoff - ceiling);
      return gain > TUNED.leastGain() ? Math.min(TUNED.gainCap(), gain) : TUNED.leastGain();
    }
  }
}
