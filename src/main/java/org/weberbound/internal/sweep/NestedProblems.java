package org.weberbound.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Site;

/**
 * Problems that differ only in how many of one list of facilities they have.
 *
 * @param largest the problem with the whole list
 */
public record NestedProblems(Problem largest) {
  /** Returns the problem with the first {@code count} facilities. */
  public Problem withCount(int count) {
    if (count == largest.facilities().size()) {
      return largest;
    }
    Problem.Builder builder = largest.toBuilder().clearFacilities();
    largest.facilities().subList(0, count).forEach(builder::facility);
    if (largest.hasCosts()) {
      double[][] costs = new double[count][largest.customers().size()];
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < costs[i].length; j++) {
          costs[i][j] = largest.unitCost(i, j);
        }
      }
      builder.costs(costs);
    }
    return builder.build();
  }

  /**
   * Returns whether each plan for {@code fewer} facilities is one for {@code more} at the same
   * cost, with the further ones closed or idle. Only then does a bound for more hold for fewer.
   */
  public boolean plansCarryOver(int fewer, int more) {
    List<Facility> mustOpen =
        largest.facilities().subList(fewer, more).stream()
            .filter(one -> !one.isOptional())
            .toList();
    if (mustOpen.isEmpty()) {
      return true;
    }
    long unplaced =
        largest.facilities().subList(0, more).stream()
            .filter(one -> one.anchor().isEmpty())
            .count();
    return mustOpen.stream().allMatch(one -> one.fixedCost() == 0 && one.minLoad() == 0)
        && more <= largest.maxOpen()
        && (largest.candidates().isEmpty() || unplaced <= largest.candidates().size());
  }

  /** Returns the sites of a plan to start from. A closed facility has one only if it is tied. */
  List<Location> startFrom(Result plan) {
    List<Location> sites = new ArrayList<>();
    for (int i = 0; i < plan.sites().size(); i++) {
      Site site = plan.sites().get(i);
      if (plan.isOpen(site.facility()) || largest.facilities().get(i).anchor().isPresent()) {
        sites.add(site.location());
      }
    }
    return sites;
  }
}
