package org.weberbound.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.heuristic.LocationAllocation;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/** Turns a fractional plan into a real one. */
final class PlanRounding {
  private final Instance instance;
  private final LocationAllocation search;

  PlanRounding(Instance instance) {
    this.instance = instance;
    search = new LocationAllocation(instance);
  }

  long work() {
    return search.work();
  }

  @Nullable Plan round(
      List<TrialSite> sites,
      SplittableRandom random,
      boolean descend,
      double rival,
      BooleanSupplier stop) {
    double[] x = new double[instance.facilityCount];
    double[] y = new double[x.length];
    double[] mu = new double[x.length];
    for (int g = 0; g < instance.groups().size(); g++) {
      Group group = instance.groups().get(g);
      int index = g;
      List<TrialSite> chosen =
          choose(
              sites.stream().filter(site -> site.group() == index).toList(), group.size(), random);
      for (int k = 0; k < group.size(); k++) {
        int facility = group.members().get(k);
        x[facility] = chosen.get(k).x();
        y[facility] = chosen.get(k).y();
        mu[facility] = chosen.get(k).mu();
      }
    }
    Plan plan = search.allocate(x, y, mu, stop);
    if (plan == null) {
      return null;
    }
    return descend ? search.descend(plan, rival, stop) : search.relocate(plan);
  }

  /**
   * Dependent rounding: the two closest fractional sites pool their weight, and one of them, drawn
   * by weight, keeps it. Every neighbourhood so ends with about as many facilities as it had
   * weight.
   */
  private List<TrialSite> choose(List<TrialSite> sites, int count, SplittableRandom random) {
    double scale = count / sites.stream().mapToDouble(site -> site.weight() + 1e-9).sum();
    double[] weight = sites.stream().mapToDouble(site -> scale * (site.weight() + 1e-9)).toArray();
    List<TrialSite> chosen = new ArrayList<>();
    List<Integer> open = new ArrayList<>();
    for (int s = 0; s < weight.length; s++) {
      for (; weight[s] >= 1 && chosen.size() < count; weight[s]--) {
        chosen.add(sites.get(s));
      }
      open.add(s);
    }
    // Following nearest neighbours until two are each other's finds close pairs in linear time.
    int a = 0;
    while (open.size() > 1 && chosen.size() < count) {
      int b = nearest(sites, open, a);
      for (int c = nearest(sites, open, b);
          gap(sites, b, c) < gap(sites, a, b);
          c = nearest(sites, open, b)) {
        a = b;
        b = c;
      }
      double sum = weight[a] + weight[b];
      boolean first =
          sum < 1
              ? random.nextDouble() * sum < weight[a]
              : random.nextDouble() * (2 - sum) < 1 - weight[b];
      int winner = first ? a : b;
      int loser = first ? b : a;
      if (sum >= 1) {
        chosen.add(sites.get(winner));
      }
      a = sum >= 1 ? loser : winner;
      weight[a] = sum >= 1 ? sum - 1 : sum;
      open.remove(Integer.valueOf(sum >= 1 ? winner : loser));
    }
    while (chosen.size() < count) {
      chosen.add(sites.get(a));
    }
    return chosen;
  }

  private static int nearest(List<TrialSite> sites, List<Integer> open, int from) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int other : open) {
      if (other != from && gap(sites, from, other) < least) {
        least = gap(sites, from, other);
        nearest = other;
      }
    }
    return nearest;
  }

  private static double gap(List<TrialSite> sites, int a, int b) {
    return Math.abs(sites.get(a).x() - sites.get(b).x())
        + Math.abs(sites.get(a).y() - sites.get(b).y());
  }
}
