package org.weberbound.internal.cells.rounding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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
      // Spare sites have next to no weight, and many of them would only take time.
      List<TrialSite> own = all.size() > MANY_SITES && !used.isEmpty() ? used : all;
      chosen.addAll(own.isEmpty() ? own : choose(own, counts[g], random));
    }
    return chosen;
  }

  private static List<TrialSite> choose(List<TrialSite> sites, int count, SplittableRandom random) {
    double scale = count / sites.stream().mapToDouble(site -> site.weight() + 1e-9).sum();
    double[] weight = sites.stream().mapToDouble(site -> scale * (site.weight() + 1e-9)).toArray();
    List<TrialSite> chosen = new ArrayList<>();
    Undecided open = new Undecided(sites);
    for (int s = 0; s < weight.length; s++) {
      for (; weight[s] >= 1 && chosen.size() < count; weight[s]--) {
        chosen.add(sites.get(s));
      }
    }
    // Following nearest neighbours until two are each other's finds close pairs in linear time.
    int a = 0;
    while (open.size > 1 && chosen.size() < count) {
      int b = open.nearest(a);
      for (int c = open.nearest(b); open.gap(b, c) < open.gap(a, b); c = open.nearest(b)) {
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
      open.remove(sum >= 1 ? winner : loser);
    }
    while (chosen.size() < count) {
      chosen.add(sites.get(a));
    }
    return chosen;
  }

  /**
   * The sites that still have a fraction, linked in the order of x so that a search for the nearest
   * can end early.
   */
  private static final class Undecided {
    private static final int NONE = -1;

    private final double[] x;
    private final double[] y;

    /** The neighbours to the left and to the right. */
    private final int[][] next;

    int size;

    Undecided(List<TrialSite> sites) {
      size = sites.size();
      x = sites.stream().mapToDouble(TrialSite::x).toArray();
      y = sites.stream().mapToDouble(TrialSite::y).toArray();
      next = new int[2][size];
      List<Integer> order =
          IntStream.range(0, size).boxed().sorted(Comparator.comparingDouble(s -> x[s])).toList();
      for (int k = 0; k < size; k++) {
        next[0][order.get(k)] = k > 0 ? order.get(k - 1) : NONE;
        next[1][order.get(k)] = k < size - 1 ? order.get(k + 1) : NONE;
      }
    }

    void remove(int site) {
      for (int side = 0; side < 2; side++) {
        if (next[side][site] != NONE) {
          next[1 - side][next[side][site]] = next[1 - side][site];
        }
      }
      size--;
    }

    /** Returns the first of the nearest others. */
    int nearest(int from) {
      int nearest = NONE;
      double least = Double.POSITIVE_INFINITY;
      for (int[] onward : next) {
        for (int other = onward[from];
            other != NONE && Math.abs(x[other] - x[from]) <= least;
            other = onward[other]) {
          double gap = gap(from, other);
          if (gap < least || (gap == least && other < nearest)) {
            least = gap;
            nearest = other;
          }
        }
      }
      return nearest;
    }

    double gap(int a, int b) {
      return Math.abs(x[a] - x[b]) + Math.abs(y[a] - y[b]);
    }
  }
}
