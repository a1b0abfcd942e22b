package org.weberbound.internal.cells.cuts;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.cuts.SupportGraph.Edges;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.geometry.Points;

/** A set Z of a fractional plan's sites, with the share that they serve of each zone. */
final class SiteCluster {
  static final int NONE = -1;

  private static final int SITE_BITS = 22;
  private static final int SAMPLE = 64;

  private final SupportGraph graph;
  private final Points places;
  private final long[] keys;

  /**
   * For each site, the others that serve its zones, and how much of their loads it overlaps; null
   * until needed.
   */
  private final @Nullable Edges[] overlaps;

  private final boolean[] member;

  private final double[] common;
  private final double[] share;
  private final int[] zones;
  private int zoneCount;

  private final int[] members;
  private int memberCount;

  /** So many of the members count in the affinities, which only some ways of growing need. */
  private int attached;

  // The sites that have any affinity, in a list so that the best is found fast, and each one's
  // place in it. That of a member is minus infinity.
  private final int[] touched;
  private final double[] affinity;
  private final int[] placeInTouched;
  private int touchedCount;

  // Keys that order the sites by their distance from one, as far as they have been needed.
  private final long[] byDistance;
  private int orderedFrom = NONE;
  private int ordered;
  private int nextNearest;

  private int seed = NONE;
  private double weight;
  private long visits;
  private long hash;

  /** The distinct capacities of the members, the first few that came. */
  private final double[] capacities = new double[3];

  private int capacityCount;

  SiteCluster(SupportGraph graph, Metric metric) {
    this.graph = graph;
    int sites = graph.sites.size();
    places =
        new Points(
            metric,
            graph.sites.stream().mapToDouble(TrialSite::x).toArray(),
            graph.sites.stream().mapToDouble(TrialSite::y).toArray());
    keys = new SplittableRandom(0).longs(sites).toArray();
    member = new boolean[sites];
    byDistance = new long[sites];
    members = new int[sites];
    touched = new int[sites];
    affinity = new double[sites];
    placeInTouched = new int[sites];
    Arrays.fill(placeInTouched, NONE);
    common = new double[sites];
    share = new double[graph.zoneDemand.length];
    zones = new int[share.length];
    overlaps = new Edges[sites];
  }

  private Edges overlapsOf(int site) {
    Edges known = overlaps[site];
    if (known != null) {
      return known;
    }
    Edges own = graph.ofSite[site];
    for (int k = 0; k < own.size; k++) {
      Edges others = graph.ofZone[own.end[k]];
      for (int o = 0; o < others.size; o++) {
        common[others.end[o]] += own.share[k] * others.share[o] * graph.zoneDemand[own.end[k]];
      }
    }
    Edges found = new Edges();
    for (int s = 0; s < common.length; s++) {
      if (common[s] > 0) {
        found.add(s, common[s] / graph.load[s]);
        common[s] = 0;
      }
    }
    overlaps[site] = found;
    return found;
  }

  void clear() {
    for (int k = 0; k < memberCount; k++) {
      member[members[k]] = false;
    }
    for (int k = 0; k < touchedCount; k++) {
      placeInTouched[touched[k]] = NONE;
    }
    memberCount = 0;
    attached = 0;
    touchedCount = 0;
    nextNearest = 0;
    for (int k = 0; k < zoneCount; k++) {
      share[zones[k]] = 0;
    }
    zoneCount = 0;
    seed = NONE;
    weight = 0;
    hash = 0;
    capacityCount = 0;
  }

  void add(int site) {
    seed = seed == NONE ? site : seed;
    member[site] = true;
    members[memberCount++] = site;
    weight += graph.sites.get(site).weight();
    hash ^= keys[site];
    Edges edges = graph.ofSite[site];
    visits += edges.size;
    for (int k = 0; k < edges.size; k++) {
      if (share[edges.end[k]] == 0) {
        zones[zoneCount++] = edges.end[k];
      }
      share[edges.end[k]] += edges.share[k] + Double.MIN_NORMAL;
    }

    int at = 0;
    while (at < capacityCount && capacities[at] != graph.capacity[site]) {
      at++;
    }
    if (at == capacityCount && at < capacities.length) {
      capacities[capacityCount++] = graph.capacity[site];
    }
  }

  /** Returns about how many edges and zones all clusters so far have been through. */
  long visits() {
    return visits;
  }

  double weight() {
    return weight;
  }

  long hash() {
    return hash;
  }

  double[] capacities() {
    return Arrays.copyOf(capacities, capacityCount);
  }

  /** Returns the site whose shipments lie most in the cluster's area, or else the nearest. */
  int mostAttached() {
    for (; attached < memberCount; attached++) {
      Edges others = overlapsOf(members[attached]);
      for (int k = 0; k < others.size; k++) {
        affinity[touch(others.end[k])] += others.share[k];
      }
      affinity[touch(members[attached])] = Double.NEGATIVE_INFINITY;
      visits += others.size;
    }
    int best = NONE;
    double most = CutParameters.TUNED.looseAffinity();
    for (int k = 0; k < touchedCount; k++) {
      if (affinity[k] > most) {
        most = affinity[k];
        best = k;
      }
    }
    return best == NONE ? nearest() : touched[best];
  }

  private int touch(int site) {
    if (placeInTouched[site] == NONE) {
      touched[touchedCount] = site;
      affinity[touchedCount] = 0;
      placeInTouched[site] = touchedCount++;
    }
    return placeInTouched[site];
  }

  /** Returns the site outside that is nearest to the first member, if there is one. */
  int nearest() {
    if (orderedFrom != seed) {
      measureFromSeed();
    }
    while (nextNearest < byDistance.length && member[inOrder(nextNearest)]) {
      nextNearest++;
    }
    return nextNearest < byDistance.length ? inOrder(nextNearest) : NONE;
  }

  private void measureFromSeed() {
    for (int s = 0; s < byDistance.length; s++) {
      double dx = places.x[s] - places.x[seed];
      double dy = places.y[s] - places.y[seed];
      double dz = places.z[s] - places.z[seed];
      byDistance[s] =
          (Double.doubleToRawLongBits(dx * dx + dy * dy + dz * dz) & -1L << SITE_BITS) | s;
    }
    orderedFrom = seed;
    ordered = 0;
  }

  /**
   * Sorts only the next stretch: those up to a key that about twice as many are below as have been
   * needed.
   */
  private int inOrder(int position) {
    while (position >= ordered) {
      int step = 1 + (byDistance.length - ordered) / SAMPLE;
      long[] sample =
          IntStream.iterate(ordered, k -> k < byDistance.length, k -> k + step)
              .mapToLong(k -> byDistance[k])
              .sorted()
              .toArray();
      long pivot = sample[Math.min(sample.length - 1, (SAMPLE + ordered) / step)];
      int end = ordered;
      for (int k = ordered; k < byDistance.length; k++) {
        long key = byDistance[k];
        if (key <= pivot) {
          byDistance[k] = byDistance[end];
          byDistance[end++] = key;
        }
      }
      Arrays.sort(byDistance, ordered, end);
      ordered = end;
    }
    return (int) (byDistance[position] & (1 << SITE_BITS) - 1);
  }

  /** Returns Σ d (share − threshold) over the zones of which the cluster serves more than that. */
  double servedAbove(double threshold) {
    visits += zoneCount;
    double sum = 0;
    for (int k = 0; k < zoneCount; k++) {
      double above = share[zones[k]] - threshold;
      sum += above > 0 ? above * graph.zoneDemand[zones[k]] : 0;
    }
    return sum;
  }

  /** Returns those zones. */
  int[] zonesAbove(double threshold) {
    int[] found = new int[zoneCount];
    int count = 0;
    for (int k = 0; k < zoneCount; k++) {
      found[count] = zones[k];
      count += share[zones[k]] > threshold ? 1 : 0;
    }
    return Arrays.copyOf(found, count);
  }
}
