package org.weberbound.internal.cells.rounding;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.weberbound.internal.cells.node.TrialSite;

/**
 * The two closest fractional sites pool their weight, and one of them, drawn by weight, keeps it.
 * Every neighbourhood so ends with about as many facilities as it had weight.
 */
final class DependentRounding {
  private static final int MANY_SITES = 400;

  private DependentRounding() {}

  /** Returns so many sites of each group, as far as it has any. */
  static List<TrialSite> choose(List<TrialSite> sites, int[] counts, SplittableRandom random) {
    List<TrialSite> chosen = new ArrayList<>();
    for (int g = 0; g < counts.length; g++) {
      int group = g;
      List<TrialSite> all = sites.stream().filter(site -> site.group() == group).toList();
      List<TrialSite> used = all.stream().filter(TrialSite::isUsed).toList();
      // Pairing takes time by the square of the sites, and spare ones have next to no weight.
      List<TrialSite> own = all.size() > MANY_SITES && !used.isEmpty() ? used : all;
      chosen.addAll(own.isEmpty() ? own : choose(own, counts[g], random));
    }
    return chosen;
  }

  private static List<TrialSite> choose(List<TrialSite> sites, int count, SplittableRandom random) {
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
