package org.weberbound.internal.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.weberbound.Distance;
import org.weberbound.Location;
import org.weberbound.internal.output.FacilityFigures;
import org.weberbound.internal.output.PlanFigures;

/**
 * Says which facility of the plan each of today's sites becomes. Ids cannot say it, since f1 of one
 * result has nothing to do with f1 of another.
 */
public final class SitePairing {
  /** Sites closer than this share of the mean shipment's length are at the same place. */
  private static final double SAME_PLACE = 1e-3;

  /** With less of either's load in common, one site closes and another opens. */
  private static final double LEAST_SHARED_LOAD = 1.0 / 3;

  private final PlanFigures today;
  private final PlanFigures plan;
  private final double tolerance;
  private final int[] successors;
  private final boolean[] taken;

  /** Pairs by place, then by the anchors of facilities that may move, then by shared demand. */
  SitePairing(PlanFigures today, PlanFigures plan, List<Transfer> transfers) {
    this.today = today;
    this.plan = plan;
    double mean = plan.meanDistance() / plan.problem().circuity();
    double share = plan.problem().distance().equals(Distance.SQUARED) ? SAME_PLACE : 1;
    tolerance = Double.isNaN(mean) ? 0 : SAME_PLACE * share * mean;
    successors = new int[today.facilities().size()];
    taken = new boolean[plan.facilities().size()];
    Arrays.fill(successors, -1);
    List<Transfer> largestFirst =
        transfers.stream().sorted(Comparator.comparingDouble(Transfer::demand).reversed()).toList();
    for (BiPredicate<Integer, Integer> rule :
        List.<BiPredicate<Integer, Integer>>of(this::standsAt, this::isAnchoredAt)) {
      // Among several at one place, those that share customers belong together.
      pairSharing(largestFirst, rule);
      pairAny(rule);
    }
    pairSharing(largestFirst.stream().filter(this::couldBeMove).toList(), (from, to) -> true);
  }

  /** Returns the facility that one of today's sites becomes, or −1 if the site closes. */
  public int successor(int site) {
    return successors[site];
  }

  /** Returns whether one of today's sites is in the plan at the same place. */
  public boolean stays(int site) {
    return successors[site] >= 0 && standsAt(site, successors[site]);
  }

  /** Returns whether a facility of the plan succeeds none of today's sites. */
  public boolean opens(int facility) {
    return isOpen(facility) && !taken[facility];
  }

  /** Returns how far one of today's sites is from a facility of the plan, in a straight line. */
  public double distance(int site, int facility) {
    return plan.tariff().straight(place(today, site), place(plan, facility));
  }

  private boolean couldBeMove(Transfer shared) {
    FacilityFigures from = today.facilities().get(shared.from());
    FacilityFigures to = plan.facilities().get(shared.to());
    return to.placement() == FacilityFigures.Placement.FREE
        && shared.demand() >= LEAST_SHARED_LOAD * Math.max(from.site().load(), to.site().load())
        && !isClosedByThePlan(shared.from());
  }

  private boolean isClosedByThePlan(int site) {
    return IntStream.range(0, taken.length).anyMatch(i -> !isOpen(i) && isAnchoredAt(site, i));
  }

  private boolean isOpen(int facility) {
    return plan.facilities().get(facility).open();
  }

  private boolean standsAt(int site, int facility) {
    return distance(site, facility) <= tolerance;
  }

  private boolean isAnchoredAt(int site, int facility) {
    return plan.problem()
        .facilities()
        .get(facility)
        .anchor()
        .filter(anchor -> plan.tariff().straight(place(today, site), anchor) <= tolerance)
        .isPresent();
  }

  private void pairSharing(List<Transfer> transfers, BiPredicate<Integer, Integer> rule) {
    transfers.forEach(transfer -> pair(transfer.from(), transfer.to(), rule));
  }

  private void pairAny(BiPredicate<Integer, Integer> rule) {
    for (int site = 0; site < successors.length; site++) {
      for (int facility = 0; facility < taken.length; facility++) {
        pair(site, facility, rule);
      }
    }
  }

  private void pair(int site, int facility, BiPredicate<Integer, Integer> rule) {
    if (successors[site] < 0 && opens(facility) && rule.test(site, facility)) {
      successors[site] = facility;
      taken[facility] = true;
    }
  }

  private static Location place(PlanFigures network, int site) {
    return network.result().sites().get(site).location();
  }
}
