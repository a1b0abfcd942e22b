package org.weberbound.internal.heuristic.annealing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.model.Instance;

/**
 * The regions in which other drafts are cheaper than a base. A region is a set of facilities of
 * both drafts that serve about the same customers. One with more or fewer facilities than the base
 * has there is paired with one elsewhere that makes up for it.
 */
final class Exchanges {

  private final Draft base;
  private final int count;
  private final int[] group;
  private final List<Comparison> comparisons = new ArrayList<>();

  /** The base's facilities that leave, and the rival's that take their place. */
  private static final class Region {
    final Draft rival;
    final BitSet leaving = new BitSet();
    final BitSet coming = new BitSet();

    /** By group: how many more come than leave, if not none. */
    final Map<Integer, Integer> surplus = new HashMap<>();

    double saving;

    Region(Draft rival) {
      this.rival = rival;
    }
  }

  /**
   * So much demand has one owner in the base and another in the rival, as a share of the smaller
   * load.
   */
  private record Overlap(int own, int other, double share) {}

  /**
   * A rival beside the base.
   *
   * @param saving by facility of the base, and then of the rival: its part in the difference of
   *     their costs
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Comparison(Draft rival, List<Overlap> overlaps, double[] saving) {}

  Exchanges(Instance instance, Draft base, List<Draft> rivals) {

    this.base = base;
    count = instance.facilityCount;
    group = new int[count];
    for (int g = 0; g < instance.groups().size(); g++) {
      for (int member : instance.groups().get(g).members()) {
        group[member] = g;
      }
    }
    int[] byOwner = byOwner();
    for (Draft rival : rivals) {
      comparisons.add(compare(instance.customers.demand, byOwner, rival));
    }
  }

  /**
   * Returns the base with the best regions that do not clash, or null if they save less than some
   * amount.
   *
   * @param linkings for each, regions are formed of facilities that overlap by this share or more
   */
  @Nullable Layout best(double[] linkings, double leastSaving) {
    List<Region> regions = new ArrayList<>();
    for (Comparison comparison : comparisons) {
      for (double linking : linkings) {
        regions.addAll(regions(comparison, linking));
      }
    }
    regions.sort(Comparator.comparingDouble(region -> -region.saving));
    Map<Map<Integer, Integer>, List<Region>> bySurplus =
        regions.stream().collect(Collectors.groupingBy(region -> region.surplus));
    Layout child = base.copyOfLayout();
    BitSet gone = new BitSet();
    double saving = 0;
    for (Region region : regions) {
      if (region.saving > 0 && !region.leaving.intersects(gone)) {
        List<Region> exchange = balanced(region, bySurplus, gone);
        apply(exchange, child);
        for (Region taken : exchange) {
          gone.or(taken.leaving);
          saving += taken.saving;
        }
      }
    }
    return saving > leastSaving ? child : null;
  }

  /**
   * Returns a region with what makes up for its surplus, or nothing if that costs more than it
   * saves.
   */
  private static List<Region> balanced(
      Region region, Map<Map<Integer, Integer>, List<Region>> bySurplus, BitSet gone) {
    if (region.surplus.isEmpty()) {
      return List.of(region);
    }
    Map<Integer, Integer> opposite = new HashMap<>();
    region.surplus.forEach((g, more) -> opposite.put(g, -more));
    return bySurplus.getOrDefault(opposite, List.of()).stream()
        .takeWhile(other -> other.saving + region.saving > 0)
        .filter(
            other ->
                !other.leaving.isEmpty()
                    && !other.leaving.intersects(gone)
                    && !other.leaving.intersects(region.leaving))
        .findFirst()
        .map(other -> List.of(region, other))
        .orElse(List.of());
  }

  private void apply(List<Region> exchange, Layout child) {
    Map<Integer, Deque<Integer>> vacant = new HashMap<>();
    for (Region region : exchange) {
      region.leaving.stream()
          .forEach(i -> vacant.computeIfAbsent(group[i], unused -> new ArrayDeque<>()).add(i));
    }
    for (Region region : exchange) {
      Layout from = region.rival.layout();
      region.coming.stream()
          .forEach(
              other -> {
                int i = Objects.requireNonNull(vacant.get(group[other])).remove();
                child.put(i, from.x[other], from.y[other]);
                child.capacityPrice[i] = from.capacityPrice[other];
              });
    }
  }

  private int[] byOwner() {
    int[] next = new int[count + 1];
    for (int owner : base.owner()) {
      next[owner + 1]++;
    }
    for (int i = 0; i < count; i++) {
      next[i + 1] += next[i];
    }
    int[] order = new int[base.owner().length];
    for (int j = 0; j < order.length; j++) {
      order[next[base.owner()[j]]++] = j;
    }
    return order;
  }

  /**
   * Comparing by customer, not by facility, keeps those who merely cross a region's border out of
   * it.
   */
  private Comparison compare(double[] demand, int[] byOwner, Draft rival) {
    double[] saving = new double[2 * count];
    double[] load = new double[2 * count];
    for (int j = 0; j < byOwner.length; j++) {
      saving[base.owner()[j]] += base.paid()[j] - rival.paid()[j];
      load[base.owner()[j]] += demand[j];
      load[count + rival.owner()[j]] += demand[j];
    }
    List<Overlap> overlaps = new ArrayList<>();
    double[] shared = new double[count];
    for (int i = 0, end = 0; i < count; i++) {
      saving[i] -= base.refund()[i];
      saving[count + i] = rival.refund()[i];
      int first = end;
      for (; end < byOwner.length && base.owner()[byOwner[end]] == i; end++) {
        shared[rival.owner()[byOwner[end]]] += demand[byOwner[end]];
      }
      for (int k = first; k < end; k++) {
        int other = rival.owner()[byOwner[k]];
        if (shared[other] > 0) {
          overlaps.add(
              new Overlap(i, other, shared[other] / Math.min(load[i], load[count + other])));
          shared[other] = 0;
        }
      }
    }
    return new Comparison(rival, overlaps, saving);
  }

  private List<Region> regions(Comparison comparison, double linking) {
    int[] parent = IntStream.range(0, 2 * count).toArray();
    for (Overlap overlap : comparison.overlaps()) {
      if (overlap.share() >= linking) {
        parent[root(parent, overlap.own())] = root(parent, count + overlap.other());
      }
    }
    Map<Integer, Region> regions = new LinkedHashMap<>();
    for (int k = 0; k < 2 * count; k++) {
      Region region =
          regions.computeIfAbsent(root(parent, k), unused -> new Region(comparison.rival()));
      (k < count ? region.leaving : region.coming).set(k % count);
      region.surplus.merge(
          group[k % count], k < count ? -1 : 1, (a, b) -> a + b == 0 ? null : a + b);
      region.saving += comparison.saving()[k];
    }
    return List.copyOf(regions.values());
  }

  private static int root(int[] parent, int member) {
    int k = member;
    while (parent[k] != k) {
      parent[k] = parent[parent[k]];
      k = parent[k];
    }
    return k;
  }
}
