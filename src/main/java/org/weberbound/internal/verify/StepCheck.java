package org.weberbound.internal.verify;

import java.util.List;
import java.util.Optional;
import org.weberbound.Location;
import org.weberbound.internal.verify.CertificateReader.Step;
import org.weberbound.internal.verify.RejectedException.Reason;
import org.weberbound.internal.verify.Subdivision.Claim;

/**
 * Shows that every plan which a step closes or drops costs at least the target, by
 *
 * <pre>cost ≥ Σ_j λ_j d_j − Σ_r π_r σ_r count_r + Σ_k π_k K_k − refund + Σ_g size_g floor_g + rise
 * </pre>
 *
 * <p>The refund is the service levels' and the candidates' prices on what they allow. The stated
 * floors only say how to share the target among the groups. They are moved until the sum just
 * reaches it, since a lower floor takes fewer cells, and it is those that are confirmed.
 */
final class StepCheck {
  /** A sum that is short by no more than this share of its terms may be so through rounding. */
  private static final double ROUNDING = 1e-11;

  /** The share of the terms held back, so that the sum of the moved floors is safely enough. */
  private static final double RESERVE = 0x1p-48;

  /** More than underflow can add to all the sums of a step together. */
  private static final double UNDERFLOW = 1e-230;

  private final List<FacilityGroup> groups;
  private final OpenNode node;
  private final List<Rule.Count> rules;
  private final NodeDemands nodeDemands;
  private final StepCuts cuts;
  private final Step step;
  private final double target;

  StepCheck(List<FacilityGroup> groups, OpenNode node, Step step, double target) {
    this.groups = groups;
    this.node = node;
    this.step = step;
    this.target = target;
    rules = node.rules(Rule.Count.class);
    nodeDemands = new NodeDemands(groups.get(0).demands(), node.rules(Rule.Share.class));
    cuts = new StepCuts(step.cuts(), nodeDemands);
  }

  /** Checks one slice of the step, and returns how many cells that took. */
  long run(Subdivision.Slice slice) {
    for (int g = 0; g < groups.size(); g++) {
      if (step.floors()[g] == Double.POSITIVE_INFINITY) {
        // The group has no place left, so the node has no plan.
        return confirm(g, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, slice);
      }
    }
    double rise = step.rise();
    if (rise == Double.POSITIVE_INFINITY) {
      rise = 2 * Math.abs(total(step.floors(), 0).value() - target);
    }
    double[] floors = floorsThatSuffice(rise);
    long cells = 0;
    for (int g = 0; g < floors.length; g++) {
      cells += confirm(g, floors[g], rise == 0 ? floors[g] : Math.nextUp(floors[g] + rise), slice);
    }
    return cells;
  }

  private double[] floorsThatSuffice(double rise) {
    double[] floors = step.floors().clone();
    Sum stated = total(floors, rise);
    double surplus = stated.value() - target - RESERVE * (stated.magnitude() + target);
    // A shortfall goes to the floors by size, as that is how their safety margins are shared.
    double weight = 0;
    for (int g = 0; g < floors.length; g++) {
      weight += groups.get(g).size() * (surplus >= 0 ? 1 : Math.abs(floors[g]));
    }
    for (int g = 0; g < floors.length && weight > 0; g++) {
      floors[g] -= surplus * ((surplus >= 0 ? 1 : Math.abs(floors[g])) / weight);
    }
    if (surplus < -ROUNDING * stated.magnitude() || !(total(floors, rise).lower() >= target)) {
      throw new RejectedException(
          Reason.UNSUPPORTED_NODE,
          "at %s they give %s, short of the lower bound %s"
              .formatted(node, stated.lower(), target));
    }
    return floors;
  }

  private Sum total(double[] floors, double rise) {
    Sum sum = new Sum().add(rise).add(-UNDERFLOW);
    double[] demands = nodeDemands.amount;
    for (int j = 0; j < demands.length; j++) {
      sum.add(step.prices()[j] * demands[j]);
    }
    for (int r = 0; r < rules.size(); r++) {
      sum.add(-step.multipliers()[r] * rules.get(r).sign() * rules.get(r).count());
    }
    Network network = groups.get(0).demands().network;
    for (int level = 0; level < network.levelAllowance.length; level++) {
      sum.add(-step.network().service()[level] * network.levelAllowance[level]);
    }
    step.network()
        .place()
        .forEach((at, price) -> sum.add(-price * network.room.getOrDefault(at, 0L)));
    for (CheckedCut cut : cuts.cuts) {
      sum.add(cut.price() * cut.count());
    }
    for (int g = 0; g < floors.length; g++) {
      sum.add(groups.get(g).size() * floors[g]);
    }
    return sum;
  }

  private long confirm(int g, double floor, double outerFloor, Subdivision.Slice slice) {
    Claim claim =
        new Claim(
            node.regions().get(g),
            penalty(g),
            floor,
            step.kept().get(g),
            outerFloor,
            step.network().place());
    FacilityGroup group = groups.get(g);
    if (floor > 0 && group.terms().optional() && claim.penalty().allowsClosing()) {
      throw new RejectedException(
          Reason.UNSUPPORTED_NODE,
          "at %s they overlook that facility \"%s\" may stay closed".formatted(node, group.name()));
    }
    Subdivision<?> subdivision =
        cuts.cuts.isEmpty() && !group.demands().network.chargesLinks && !step.network().whole()
            ? new Subdivision<>(
                group,
                nodeDemands,
                tangents -> new PlainBound(group, nodeDemands, step.prices(), tangents),
                claim,
                slice)
            : new Subdivision<>(
                group,
                nodeDemands,
                tangents -> new CutBound(group, nodeDemands, step, cuts, tangents),
                claim,
                slice);
    Optional<Location> doubt = subdivision.findDoubt();
    if (doubt.isPresent()) {
      throw new RejectedException(
          Reason.UNSUPPORTED_NODE,
          "at %s they do not rule out a plan below %s with facility \"%s\" near (%s, %s)"
              .formatted(node, target, groups.get(g).name(), doubt.get().x(), doubt.get().y()));
    }
    return subdivision.cells();
  }

  private Penalty penalty(int group) {
    Penalty penalty = new Penalty();
    for (int r = 0; r < rules.size(); r++) {
      Rule.Count rule = rules.get(r);
      if (rule.groups().get(group)) {
        int counted = 0;
        for (int g = rule.groups().nextSetBit(0); g >= 0; g = rule.groups().nextSetBit(g + 1)) {
          counted += groups.get(g).size();
        }
        penalty.add(rule, step.multipliers()[r], counted);
      }
    }
    return penalty;
  }
}
