package org.weberbound.internal.cells.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.weberbound.internal.cells.node.BranchingRule;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.CutProgress;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.ShareRule;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.SiteRegion;

/** Makes the nodes that start a search or follow from a branching. */
public final class ChildNodes {
  private static final BranchingParameters TUNED = BranchingParameters.TUNED;

  private final Instance instance;

  private record Move(TrialSite from, TrialSite to, double distance) {}

  public ChildNodes(Instance instance) {
    this.instance = instance;
  }

  /** Returns the parent with one more rule; its prices prove the same bound there. */
  public CellNode child(CellNode parent, BranchingRule rule) {
    Placements placements = parent.placements().with(rule, instance.groups());
    List<TrialSite> sites = new ArrayList<>(parent.sites());
    double[] customer = parent.prices().customer();
    if (rule instanceof ShareRule share) {
      customer = Arrays.copyOf(customer, customer.length + (share.isWhole() ? 0 : 1));
      Arrays.fill(
          customer, parent.prices().customer().length, customer.length, customer[share.customer()]);
    } else {
      carryAcross(sites, rule, placements);
    }
    Prices prices =
        parent
            .prices()
            .withCustomers(customer)
            .withRules(Arrays.copyOf(parent.prices().rule(), placements.counts().size()));
    long id =
        new SplittableRandom(parent.id() * 3 + (rule.atLeast() ? 1 : 2))
            .nextLong(1, Long.MAX_VALUE);
    return new CellNode(
            id,
            parent.bound(),
            placements,
            prices,
            parent.value(),
            sites,
            parent.stabilisation().forChild(),
            0,
            CutProgress.NONE)
        .restrictedTo(placements);
  }

  private Optional<Move> shortestMove(TrialSite site, BranchingRule rule, Placements placements) {
    SiteRegion region = instance.groups().get(site.group()).terms().region();
    Move shortest = null;
    for (Box box : placements.regions().get(site.group())) {
      double[] at =
          rule.box().contains(box) == rule.atLeast()
              ? region.placeIn(box, site.x(), site.y())
              : null;
      if (at != null) {
        double distance = Math.abs(at[0] - site.x()) + Math.abs(at[1] - site.y());
        if (shortest == null || distance < shortest.distance()) {
          shortest = new Move(site, site.movedTo(at[0], at[1]), distance);
        }
      }
    }
    return Optional.ofNullable(shortest);
  }

  /** Gives the master the places just across the rule's edge, where displaced weight first goes. */
  private void carryAcross(List<TrialSite> sites, BranchingRule rule, Placements placements) {

    List<Move> moves = new ArrayList<>();
    for (TrialSite site : sites) {
      if (site.idleRounds() > 0
          || !rule.groups().contains(site.group())
          || rule.box().contains(site.x(), site.y()) == rule.atLeast()) {
        continue;
      }
      shortestMove(site, rule, placements).ifPresent(moves::add);
    }
    moves.sort(Comparator.comparingDouble(Move::distance));

    double weight = 0;
    for (int k = 0; k < moves.size() && weight < TUNED.carriedWeight(); k++) {
      TrialSite to = moves.get(k).to();
      if (sites.stream().noneMatch(to::standsAt)) {
        sites.add(to);
      }
      weight += moves.get(k).from().weight();
    }
  }
}
