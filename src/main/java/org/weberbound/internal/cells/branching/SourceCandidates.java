package org.weberbound.internal.cells.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.FractionalPlan.Outlet;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.ShareRule;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.model.Instance;

/**
 * With single sourcing: the customers that a fractional plan splits, each with a line or a group
 * that parts its sources.
 */
final class SourceCandidates {
  private final Instance instance;
  private final double spacing;
  private final double leastShare;
  private final double leastFirmness;

  private record Source(TrialSite site, double share) {}

  private SourceCandidates(NodeInstance nodeInstance, double integrality, double leastFirmness) {
    this.leastFirmness = leastFirmness;
    instance = nodeInstance.instance;
    spacing = nodeInstance.blocks.spacing;
    leastShare = integrality / 2;
  }

  /**
   * Returns the best rule for each split customer, those that move the most demand the farthest
   * first.
   */
  static List<BranchingCandidate> of(
      NodeInstance nodeInstance, FractionalPlan plan, double integrality, double leastFirmness) {
    SourceCandidates finder = new SourceCandidates(nodeInstance, integrality, leastFirmness);
    SortedMap<Integer, List<Source>> sources = new TreeMap<>();
    for (Outlet outlet : plan.outlets()) {
      for (int k = 0; k < outlet.customers().length; k++) {
        if (outlet.shares()[k] > integrality / 20 && outlet.shares()[k] < 1 - finder.leastShare) {
          sources
              .computeIfAbsent(outlet.customers()[k], unused -> new ArrayList<>())
              .add(new Source(outlet.site(), outlet.shares()[k]));
        }
      }
    }
    return sources.entrySet().stream()
        .flatMap(split -> finder.best(split.getKey(), split.getValue()).stream())
        .sorted(Comparator.comparingDouble(candidate -> -candidate.score()))
        .toList();
  }

  private Optional<BranchingCandidate> best(int customer, List<Source> sources) {
    List<BranchingCandidate> found = new ArrayList<>();
    partAlong(true, customer, sources, found);
    partAlong(false, customer, sources, found);
    Map<Integer, Double> byGroup = new TreeMap<>();
    sources.forEach(source -> byGroup.merge(source.site.group(), source.share, Double::sum));
    if (byGroup.size() > 1) {
      // A group of one cannot hand the customer to a twin.
      byGroup.forEach(
          (group, share) ->
              offer(
                  new ShareRule(List.of(group), Box.EVERYWHERE, false, customer, ShareRule.WHOLE),
                  share,
                  1.0 / instance.groups().get(group).size(),
                  found));
    }
    return found.stream().max(Comparator.comparingDouble(BranchingCandidate::score));
  }

  private void partAlong(
      boolean alongX, int customer, List<Source> sources, List<BranchingCandidate> found) {
    ToDoubleFunction<Source> axis = source -> alongX ? source.site.x() : source.site.y();
    sources.sort(Comparator.comparingDouble(axis));
    List<Integer> all = IntStream.range(0, instance.groups().size()).boxed().toList();
    double far = CandidateBoxes.FAR;
    double share = 0;
    for (int k = 1; k < sources.size(); k++) {
      share += sources.get(k - 1).share;
      double low = axis.applyAsDouble(sources.get(k - 1));
      double high = axis.applyAsDouble(sources.get(k));
      double edge = Math.max(Math.nextUp(low), low + (high - low) / 2);
      if (high > low) {
        Box box = alongX ? new Box(-far, edge, -far, far) : new Box(-far, far, -far, edge);
        double apart =
            (high - low) * (alongX ? instance.metric.aspect(sources.get(k).site.y()) : 1);
        offer(
            new ShareRule(all, box, false, customer, ShareRule.WHOLE),
            share,
            apart / (apart + spacing / 4),
            found);
      }
    }
  }

  /** Scores a rule by how much demand it moves, and by how firmly it holds, from 0 to 1. */
  private void offer(
      ShareRule rule, double share, double firmness, List<BranchingCandidate> found) {
    double moved = Math.min(share, 1 - share);
    if (moved > leastShare && firmness > leastFirmness) {
      found.add(
          new BranchingCandidate(
              rule, moved * firmness * instance.customers.demand[rule.customer()]));
    }
  }
}
