package org.weberbound.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.weberbound.Customer;
import org.weberbound.Location;
import org.weberbound.internal.output.PlanFigures;

/**
 * Groups the customers that share a square of a grid and, in every network, a main supplier. The
 * grid is as fine as the number of bins allows, so tight clusters keep their shape.
 */
final class GridBins {
  private static final int LEVELS = 21;
  private static final int INDEX_BITS = 63 - 2 * LEVELS;
  private static final long INDEX_MASK = (1L << INDEX_BITS) - 1;

  private final int[] customers;

  /** A Morton code above an index into {@link #customers}, sorted: each square is then a run. */
  private final long[] keys;

  /** For each key, a number that those with the same suppliers share. */
  private final int[] kinds;

  private final int kindCount;

  GridBins(List<PlanFigures> networks, int[] customers) {
    this.customers = customers;
    List<Customer> all = networks.get(0).problem().customers();
    keys = sortedKeys(IntStream.of(customers).mapToObj(j -> all.get(j).location()).toList());
    kinds = new int[keys.length];
    Map<Long, Integer> known = new HashMap<>();
    for (int k = 0; k < keys.length; k++) {
      long suppliers = 0;
      for (PlanFigures network : networks) {
        suppliers = suppliers * (network.facilities().size() + 1) + network.mainSupplier(at(k)) + 1;
      }
      known.putIfAbsent(suppliers, known.size());
      kinds[k] = known.getOrDefault(suppliers, 0);
    }
    kindCount = known.size();
  }

  /** Returns the bins of the finest grid that has no more than this many, or of a single square. */
  List<int[]> atMost(int limit) {
    int level = 0;
    while (level < LEVELS && count(level + 1) <= limit) {
      level++;
    }
    List<int[]> bins = new ArrayList<>();
    Map<Integer, IntStream.Builder> square = new LinkedHashMap<>();
    for (int k = 0; k < keys.length; k++) {
      square.computeIfAbsent(kinds[k], kind -> IntStream.builder()).add(at(k));
      if (k + 1 == keys.length || square(k + 1, level) != square(k, level)) {
        square.values().forEach(members -> bins.add(members.build().toArray()));
        square.clear();
      }
    }
    return bins;
  }

  private int count(int level) {
    long[] lastSquare = new long[kindCount];
    Arrays.fill(lastSquare, -1);
    int bins = 0;
    for (int k = 0; k < keys.length; k++) {
      if (lastSquare[kinds[k]] != square(k, level)) {
        lastSquare[kinds[k]] = square(k, level);
        bins++;
      }
    }
    return bins;
  }

  private int at(int rank) {
    return customers[(int) (keys[rank] & INDEX_MASK)];
  }

  private long square(int rank, int level) {
    return keys[rank] >>> (INDEX_BITS + 2 * (LEVELS - level));
  }

  private static long[] sortedKeys(List<Location> places) {
    DoubleSummaryStatistics xs = places.stream().mapToDouble(Location::x).summaryStatistics();
    DoubleSummaryStatistics ys = places.stream().mapToDouble(Location::y).summaryStatistics();
    double side = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    long[] keys = new long[places.size()];
    for (int k = 0; k < keys.length; k++) {
      long east = spread((places.get(k).x() - xs.getMin()) / side);
      long north = spread((places.get(k).y() - ys.getMin()) / side);
      keys[k] = (((east << 1) | north) << INDEX_BITS) | k;
    }
    Arrays.sort(keys);
    return keys;
  }

  /** Returns a share's leading bits with a zero between each two; NaN counts as 0. */
  private static long spread(double share) {
    long steps = (long) (share * ((1 << LEVELS) - 1));
    long bits = 0;
    for (int bit = 0; bit < LEVELS; bit++) {
      bits |= (steps & (1L << bit)) << bit;
    }
    return bits;
  }
}
