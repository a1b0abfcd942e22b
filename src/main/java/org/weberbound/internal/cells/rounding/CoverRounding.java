package org.weberbound.internal.cells.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/**
 * Draws sites one at a time, by their weight and by how much of their customers' demand is still
 * unserved. Unlike {@link DependentRounding} it keeps different groups from taking the same place.
 */
final class CoverRounding {
  private CoverRounding() {}

  /**
   * Returns so many outlets of each group, or nothing if the plan lacks a group. Optional groups
   * may trade their numbers.
   */
  static Optional<List<FractionalPlan.Outlet>> choose(
      Instance instance, FractionalPlan plan, int[] counts, SplittableRandom random) {
    List<Group> groups = instance.groups();
    List<FractionalPlan.Outlet> chosen = new ArrayList<>();
    int[] placed = new int[counts.length];
    int optional =
        IntStream.range(0, counts.length)
            .filter(g -> groups.get(g).terms().isOptional())
            .map(g -> counts[g])
            .sum();
    List<FractionalPlan.Outlet> outlets = plan.outlets();
    double[] unserved = instance.customers.demand.clone();
    // Served demand only grows, so a score only falls, and just the best needs to be checked again.
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(Comparator.comparingDouble(offer -> -offer.score));
    for (FractionalPlan.Outlet outlet : outlets) {
      double luck = Math.sqrt(outlet.site().positiveWeight()) * (0.5 + random.nextDouble());
      offers.add(new Offer(outlet, luck, luck));
    }
    int missing = Arrays.stream(counts).sum();
    while (missing > 0 && !offers.isEmpty()) {
      Offer offer = offers.remove();
      TrialSite site = offer.outlet.site();
      Group group = groups.get(site.group());
      if (placed[site.group()] == group.size() || (group.terms().isOptional() && optional == 0)) {
        continue;
      }
      double score =
          offer.luck * Math.pow(usefulShare(offer.outlet, instance.customers.demand, unserved), 2);
      if (score >= offer.score) {
        chosen.add(offer.outlet);
        placed[site.group()]++;
        optional -= group.terms().isOptional() ? 1 : 0;
        missing--;
        serve(offer.outlet, instance.customers.demand, unserved);
      }
      offers.add(new Offer(offer.outlet, offer.luck, score));
    }
    return missing == 0 ? Optional.of(chosen) : Optional.empty();
  }

  private record Offer(FractionalPlan.Outlet outlet, double luck, double score) {}

  private static double usefulShare(
      FractionalPlan.Outlet outlet, double[] demand, double[] unserved) {
    double load = Double.MIN_NORMAL;
    double useful = 0;
    for (int k = 0; k < outlet.customers().length; k++) {
      int j = outlet.customers()[k];
      double amount = amount(outlet, k, demand);
      load += amount;
      useful += j < demand.length ? Math.min(amount, unserved[j]) : 0;
    }
    return useful / load;
  }

  private static void serve(FractionalPlan.Outlet outlet, double[] demand, double[] unserved) {
    for (int k = 0; k < outlet.customers().length; k++) {
      int j = outlet.customers()[k];
      if (j < demand.length) {
        unserved[j] = Math.max(0, unserved[j] - amount(outlet, k, demand));
      }
    }
  }

  /** Returns what a whole facility ships on a link. Parts that share rules cut off are ignored. */
  private static double amount(FractionalPlan.Outlet outlet, int link, double[] demand) {
    int j = outlet.customers()[link];
    return j < demand.length
        ? demand[j] * outlet.shares()[link] / outlet.site().positiveWeight()
        : 0;
  }
}
