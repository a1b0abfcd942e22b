package org.weberbound.internal.cells.rounding;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.FractionalPlan.Outlet;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.heuristic.Coarsening;
import org.weberbound.internal.heuristic.LocationAllocation;
import org.weberbound.internal.heuristic.Openings;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.heuristic.annealing.Drafting;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.search.Goal;

/** Turns a fractional plan into a real one. */
public final class PlanRounding {
  /** On a large instance, a descent stops when a round gains less than this share of the room. */
  private static final double LEAST_GAIN = 2e-3;

  private final Instance instance;
  private final boolean descends;
  private final LocationAllocation search;
  private final @Nullable Drafting drafting;

  /** Without descent, plans are only as good as the fractional ones. */
  public PlanRounding(Instance instance, Engine engine, boolean descends) {
    this.descends = descends;
    this.instance = instance;
    search = new LocationAllocation(instance);
    drafting = descends && Drafting.suits(instance) ? new Drafting(instance, engine) : null;
  }

  public long work() {
    return search.work() + (drafting == null ? 0 : drafting.work());
  }

  /** Returns the goal with the better of its plan and one near the sites' weights. */
  public Goal byWeights(List<TrialSite> sites, SplittableRandom random, double room, Goal goal) {
    if (drafting != null && drafting.pays(goal.incumbent(), room)) {
      return drafted(
          drafting,
          Stream.generate(() -> drawn(sites, random)).limit(drafting.draws()).toList(),
          room,
          goal);
    }
    return improved(drawn(sites, random), random, room, goal);
  }

  private List<Outlet> drawn(List<TrialSite> sites, SplittableRandom random) {
    return DependentRounding.choose(sites, openCounts(sites, random), random).stream()
        .map(site -> new Outlet(site, new int[0], new double[0]))
        .toList();
  }

  /** Returns the goal with the better of its plan and one whose sites' shipments fit together. */
  public Goal byShipments(FractionalPlan plan, SplittableRandom random, double room, Goal goal) {
    int[] counts = openCounts(plan.outlets().stream().map(Outlet::site).toList(), random);
    return CoverRounding.choose(instance, plan, counts, random)
        .map(
            chosen ->
                drafting != null && drafting.pays(goal.incumbent(), room)
                    ? drafted(drafting, List.of(chosen), room, goal)
                    : improved(chosen, random, room, goal))
        .orElse(goal);
  }

  /**
   * Returns how many of each group to open. The optional groups' weights are rounded so as to keep
   * their sum.
   */
  private int[] openCounts(List<TrialSite> sites, SplittableRandom random) {
    List<Group> groups = instance.groups();
    double[] weight = new double[groups.size()];
    sites.forEach(site -> weight[site.group()] += site.weight());
    int[] counts = groups.stream().mapToInt(Group::size).toArray();
    double carried = instance.basic ? 0 : random.nextDouble(0.02, 0.98);
    for (int g = 0; g < counts.length; g++) {
      if (groups.get(g).terms().isOptional()) {
        carried += weight[g];
        counts[g] = Math.min(counts[g], (int) carried);
        carried %= 1;
      }
    }
    return counts;
  }

  /** Takes over the regions in which some roundings are cheaper than the incumbent. */
  private Goal drafted(Drafting drafts, List<List<Outlet>> roundings, double room, Goal goal) {
    double leastGain = LEAST_GAIN * room / goal.incumbent().cost;
    Layout layout =
        drafts.challenge(
            goal.incumbent(),
            roundings.stream().map(this::layoutOf).toList(),
            leastGain,
            goal.stop());
    Plan plan =
        layout == null ? null : search.challenge(layout, goal.incumbent(), leastGain, goal.stop());
    return plan == null ? goal : goal.improvedBy(plan);
  }

  private Goal improved(List<Outlet> chosen, SplittableRandom random, double room, Goal goal) {
    Layout layout = layoutOf(chosen);
    if (!instance.basic) {
      new Openings(instance, layout).repair(random);
    }
    double rival = goal.incumbent().upperBound;
    Plan settled =
        descends
            ? search.challenge(
                layout,
                goal.incumbent(),
                Coarsening.suits(instance) ? LEAST_GAIN * room / rival : 0,
                goal.stop())
            : search.allocate(layout, goal.stop());
    if (settled == null) {
      return goal;
    }
    if (!descends) {
      return goal.improvedBy(settled).improvedBy(search.relocate(settled));
    }
    return goal.improvedBy(settled)
        .improvedBy(search.complete(settled, rival, random, goal.stop()));
  }

  /**
   * With single sourcing, each customer is suggested to the site that would give it the largest
   * share.
   */
  private Layout layoutOf(List<Outlet> chosen) {
    Layout layout = Layout.empty(instance);
    layout.source = new int[instance.rules.singleSource() ? instance.customers.count : 0];
    Arrays.fill(layout.source, Layout.NO_SOURCE);
    double[] largest = new double[layout.source.length];
    int[] placed = new int[instance.groups().size()];
    for (Outlet outlet : chosen) {
      TrialSite site = outlet.site();
      int facility = instance.groups().get(site.group()).members().get(placed[site.group()]++);
      layout.put(facility, site.x(), site.y());
      layout.capacityPrice[facility] = site.mu();
      for (int k = 0; k < outlet.customers().length && largest.length > 0; k++) {
        int j = outlet.customers()[k];
        if (outlet.shares()[k] > Math.max(largest[j], site.weight() / 2)) {
          largest[j] = outlet.shares()[k];
          layout.source[j] = facility;
        }
      }
    }
    return layout;
  }
}
