package org.weberbound.internal.cells.branching;

import static org.weberbound.internal.cells.branching.CandidateBoxes.FAR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.CountRule;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/**
 * Boxes that hold a fractional number of facilities in a fractional plan, ranked by how far weight
 * must move to round that number down and up.
 */
final class CountCandidates {
  private static final BranchingParameters TUNED = BranchingParameters.TUNED;

  private final Instance instance;

  /** Each movable group alone, and together those with equal unit costs, which can trade places. */
  private final List<Family> families = new ArrayList<>();

  /**
   * What a rounding must exceed, and what it can cost.
   *
   * @param leastWeight added to what moving each site costs, where shipping may cost nothing
   * @param openingMove opening or closing a facility counts as a move this long; infinite if none
   *     may
   */
  private record Limits(double fraction, double move, double leastWeight, double openingMove) {}

  private record Family(List<Integer> groups, int members) {}

  /**
   * What a fractional plan offers.
   *
   * @param candidates best first
   * @param singles rules that say "at most 1" of a zone which holds exactly one facility
   */
  record Found(List<BranchingCandidate> candidates, List<CountRule> singles) {}

  CountCandidates(Instance instance) {
    this.instance = instance;
    List<Group> groups = instance.groups();
    Map<Integer, List<Integer>> byCosts = new LinkedHashMap<>();
    for (int g = 0; g < groups.size(); g++) {
      Group group = groups.get(g);
      if (!group.terms().isFixed() || group.terms().isOptional()) {
        families.add(new Family(List.of(g), group.size()));
        byCosts.computeIfAbsent(group.terms().costRow(), unused -> new ArrayList<>()).add(g);
      }
    }
    for (List<Integer> alike : byCosts.values()) {
      if (alike.size() > 1) {
        families.add(
            new Family(
                List.copyOf(alike), alike.stream().mapToInt(g -> groups.get(g).size()).sum()));
      }
    }
  }

  /**
   * Returns what a node's fractional plan offers.
   *
   * @param leastMove weight times distance below which a rounding cannot matter
   */
  Found of(CellNode node, double leastMove, double spacing, BooleanSupplier stop) {
    double meanWeight =
        node.sites().stream().mapToDouble(TrialSite::weberWeight).average().orElse(0);
    Found found = new Found(new ArrayList<>(), new ArrayList<>());
    for (Family family : families) {
      boolean closable = family.groups().stream().anyMatch(node.placements()::mayClose);
      Limits limits =
          new Limits(
              node.stabilisation().integrality() / 2,
              leastMove,
              instance.basic ? 0 : meanWeight > 0 ? meanWeight / 10 : 1,
              closable ? spacing / 2 + 1e-100 : FAR);
      List<TrialSite> sites = new ArrayList<>(node.sites());
      sites.removeIf(site -> !family.groups().contains(site.group()));
      List<TrialSite> used = sites.stream().filter(TrialSite::isUsed).toList();
      Set<Box> boxes = new LinkedHashSet<>(CandidateBoxes.halfPlanes(sites));
      if (closable) {
        boxes.add(Box.EVERYWHERE);
      }
      if (family.members() > 1) {
        List<Box> neighbourhoods = CandidateBoxes.neighbourhoods(used, stop);
        boxes.addAll(neighbourhoods);
        // Only these leave room around their sites, which could otherwise step over the edge.
        for (Box box : family.groups().size() == 1 ? neighbourhoods : List.<Box>of()) {
          if (Math.abs(count(box, sites) - 1) < CandidateBoxes.WHOLE) {
            found.singles().add(new CountRule(family.groups(), box, false, 1));
          }
        }
      } else {
        found
            .singles()
            .add(new CountRule(family.groups(), new Box(-FAR, FAR, -FAR, FAR), false, 1));
      }
      for (Box box : boxes) {
        if (stop.getAsBoolean()) {
          return found;
        }
        consider(family, box, count(box, sites), used, limits, found);
      }
    }
    found.candidates().sort(Comparator.comparingDouble(candidate -> -candidate.score()));
    return found;
  }

  private static double count(Box box, List<TrialSite> sites) {
    double count = 0;
    for (TrialSite site : sites) {
      count += box.contains(site.x(), site.y()) ? site.weight() : 0;
    }
    return count;
  }

  private void consider(
      Family family, Box box, double count, List<TrialSite> used, Limits limits, Found found) {

    int floor = (int) count;
    double fraction = count - floor;
    if (fraction < limits.fraction()
        || fraction > 1 - limits.fraction()
        || floor >= family.members()) {
      return;
    }
    double down = moveCost(box, used, true, fraction, limits);
    double up = moveCost(box, used, false, 1 - fraction, limits);
    if (down > 0 && up > 0) {
      double score =
          Math.pow(Math.min(down, up), TUNED.weakerSide())
              * Math.pow(Math.max(down, up), 1 - TUNED.weakerSide());
      found
          .candidates()
          .add(new BranchingCandidate(new CountRule(family.groups(), box, false, floor), score));
    }
  }

  /**
   * Returns the least that it takes to carry some weight over the box's edge, or 0 if it hardly
   * moves. Near a good site, cost grows with the square of the distance moved.
   */
  private double moveCost(
      Box box, List<TrialSite> sites, boolean outward, double weight, Limits limits) {
    double opening = limits.openingMove() * limits.openingMove();
    double[] price = new double[sites.size()];
    for (int s = 0; s < price.length; s++) {
      TrialSite site = sites.get(s);
      double square =
          box.contains(site.x(), site.y()) == outward ? squareToEdge(box, site, outward) : FAR;
      price[s] = square < opening ? (site.weberWeight() + limits.leastWeight()) * square : FAR;
    }
    double cost = 0;
    double move = 0;
    double left = weight;
    for (int moves = 0; moves < price.length && left > 0; moves++) {
      int cheapest = 0;
      for (int s = 1; s < price.length; s++) {
        cheapest = price[s] < price[cheapest] ? s : cheapest;
      }
      if (!(price[cheapest] < FAR)) {
        break;
      }
      double moved = Math.min(left, sites.get(cheapest).weight());
      cost += moved * price[cheapest];
      move += moved * Math.sqrt(squareToEdge(box, sites.get(cheapest), outward));
      left -= moved;
      price[cheapest] = FAR;
    }
    if (left > 0 && opening < FAR) {
      cost += left * opening * 10 * limits.leastWeight();
      move = FAR;
    }
    return move > limits.move() ? cost : 0;
  }

  private double squareToEdge(Box box, TrialSite site, boolean inside) {
    double aspect = instance.metric.aspect(site.y());
    if (inside) {
      double across = aspect * Math.min(site.x() - box.x0(), box.x1() - site.x());
      double nearest = Math.min(across, Math.min(site.y() - box.y0(), box.y1() - site.y()));
      return nearest * nearest;
    }
    double dx = aspect * CandidateBoxes.gapX(box, site);
    double dy = CandidateBoxes.gapY(box, site);
    return dx * dx + dy * dy;
  }
}
