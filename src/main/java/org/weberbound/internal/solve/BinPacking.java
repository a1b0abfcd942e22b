package org.weberbound.internal.solve;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.weberbound.internal.model.Slack;

/**
 * Tries to show that whole demands do not fit some capacities, by a short exhaustive search on the
 * largest of them.
 */
final class BinPacking {
  private static final int MOST_ITEMS = 400;
  private static final int MOST_STEPS = 2_000_000;

  /** The largest first. */
  private final double[] items;

  private double[] room = {};
  private int steps;

  BinPacking(double[] demands) {
    double[] sorted = Arrays.stream(demands).sorted().toArray();
    items =
        IntStream.range(0, Math.min(MOST_ITEMS, sorted.length))
            .mapToDouble(k -> sorted[sorted.length - 1 - k])
            .toArray();
  }

  /**
   * Returns true only if there is no packing. All calls together take a limited number of steps.
   */
  boolean isImpossible(double[] capacities) {
    room = Arrays.stream(capacities).map(capacity -> capacity * (1 + Slack.PLAN_AMOUNT)).toArray();
    return !mayFit(0, 0, Arrays.stream(items).sum());
  }

  /**
   * Equal items go to bins in ascending order, and of bins with equal room only the first is tried.
   */
  private boolean mayFit(int item, int firstBin, double left) {
    steps += room.length;
    if (item == items.length || steps > MOST_STEPS) {
      return true;
    }
    double usable = 0;
    for (double free : room) {
      usable += free >= items[items.length - 1] ? free : 0;
    }
    Set<Double> tried = new HashSet<>();
    for (int bin = firstBin; bin < room.length && usable >= left * (1 - Slack.BOUND); bin++) {
      double before = room[bin];
      if (before >= items[item] && tried.add(before)) {
        room[bin] -= items[item];
        boolean repeats = item + 1 < items.length && items[item + 1] == items[item];
        if (mayFit(item + 1, repeats ? bin : 0, left - items[item])) {
          return true;
        }
        room[bin] = before;
      }
    }
    return false;
  }
}
