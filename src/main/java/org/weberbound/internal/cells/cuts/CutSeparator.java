package org.weberbound.internal.cells.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.RoundingCut;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;

/**
 * Finds violated cuts. For a set Z of equal sites whose weight has the fractional part f, the most
 * violated set J is that of the customers of whom Z serves a share above f. So it is sets of sites
 * that are searched: grown from each site, and then replaced by the sites that saturate their J.
 */
public final class CutSeparator {
  private static final CutParameters TUNED = CutParameters.TUNED;

  /** Where capacities differ no one threshold is best, so these are tried too. */
  private static final double[] OTHER_THRESHOLDS = {0.02, 0.5, 0.98};

  /** Of the candidates, so many for each cut wanted are improved. */
  private static final int IMPROVED_PER_CUT = 8;

  private static final int IMPROVEMENTS = 3;

  /** A thread gets no fewer seeds. */
  private static final int LEAST_SEEDS = 100;

  private final Instance root;
  private final SupportGraph graph;
  private final SiteCluster cluster;
  private final Violations violations;
  private final boolean equalCapacities;
  private final double leastScore;
  private final long[] zoneKeys;
  private final Set<Long> seen = new HashSet<>();
  private final List<Candidate> candidates = new ArrayList<>();
  private long work;

  /**
   * A violated cut.
   *
   * @param known the cut itself if it is from the pool, and then its zones are only those it
   *     touches
   */
  private record Candidate(
      int[] zones, double unit, double demand, double score, @Nullable RoundingCut known) {}

  /**
   * Prepares for one fractional plan.
   *
   * @param root the instance before share rules cut any customer in two
   */
  public CutSeparator(Instance root, NodeInstance nodeInstance, FractionalPlan plan) {
    this(root, new SupportGraph(nodeInstance, plan));
    work = 100L * graph.zoneOf.length;
  }

  private CutSeparator(Instance root, SupportGraph graph) {
    this.root = root;
    this.graph = graph;
    violations = new Violations(graph);
    cluster = new SiteCluster(graph, root.metric);
    equalCapacities = Arrays.stream(graph.capacity).distinct().count() == 1;
    double unlike = (root.costRows.length - 1.0) / root.facilityCount;
    double unequal = (root.groups().size() - 1.0) / root.facilityCount;
    leastScore =
        TUNED.leastScore()
            + TUNED.unequalScore() * unequal * unequal
            + TUNED.unlikeScore() * unlike * unlike;
    zoneKeys = new SplittableRandom(1).longs(graph.zoneDemand.length).toArray();
  }

  /** Returns whether any set of customers can need several facilities. */
  public static boolean suits(Instance instance) {
    return instance.terms().stream().anyMatch(FacilityTerms::capacitated);
  }

  /** Returns the effort so far, in rough nanoseconds. */
  public long work() {
    return work;
  }

  /**
   * Returns the best few violated cuts that differ from each other and from the present ones.
   *
   * @param budget the share of a full search that it may make
   */
  public List<RoundingCut> separate(
      List<RoundingCut> pool,
      List<RoundingCut> present,
      double budget,
      Workers workers,
      BooleanSupplier stop) {
    int wanted = TUNED.perPass() + (int) (TUNED.perFacility() * root.facilityCount);
    growFromSeeds(budget * TUNED.visitsPerPass(), workers, stop);
    considerAll();
    sortCandidates();
    List.copyOf(candidates.subList(0, Math.min(candidates.size(), IMPROVED_PER_CUT * wanted)))
        .forEach(this::improve);
    pool.forEach(this::considerKnown);
    sortCandidates();
    return choose(wanted, new HashSet<>(present));
  }

  /** Each thread takes a stretch of the seeds, in which neighbours follow one another. */
  private void growFromSeeds(double visits, Workers workers, BooleanSupplier stop) {
    int[] seeds =
        IntStream.range(0, graph.sites.size())
            .filter(site -> graph.sites.get(site).isUsed())
            .toArray();
    int count = Math.max(1, Math.min(workers.threads(), seeds.length / LEAST_SEEDS));
    List<CutSeparator> parts =
        IntStream.range(0, count)
            .mapToObj(k -> k == 0 ? this : new CutSeparator(root, graph))
            .toList();
    workers.forEach(
        count,
        k ->
            parts
                .get(k)
                .growFrom(
                    Arrays.copyOfRange(
                        seeds, seeds.length * k / count, seeds.length * (k + 1) / count),
                    visits / count,
                    stop));
    for (CutSeparator part : parts.subList(1, count)) {
      candidates.addAll(part.candidates);
      seen.addAll(part.seen);
      work += part.work;
    }
  }

  /**
   * Where a facility is spread over many sites, neighbours grow much the same sets, so seeds are
   * skipped to keep a budget.
   */
  private void growFrom(int[] seeds, double budget, BooleanSupplier stop) {
    for (int k = 0; k < seeds.length && !stop.getAsBoolean(); k++) {
      if (cluster.visits() <= budget / 10 + k * budget / seeds.length) {
        grow(seeds[k], SiteCluster::mostAttached);
        grow(seeds[k], SiteCluster::nearest);
      }
    }
    work += cluster.visits();
  }

  /** Where facilities may close, the cut on all customers gives their least number. */
  private void considerAll() {
    if (root.terms().stream().anyMatch(FacilityTerms::isOptional)) {
      Arrays.stream(graph.capacity)
          .distinct()
          .forEach(unit -> consider(IntStream.range(0, graph.zoneDemand.length).toArray(), unit));
    }
  }

  private void sortCandidates() {
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.score));
  }

  private void grow(int seed, ToIntFunction<SiteCluster> next) {
    cluster.clear();
    double considered = 0;
    for (int site = seed;
        site != SiteCluster.NONE && cluster.weight() < TUNED.mostWeight();
        site = next.applyAsInt(cluster)) {
      cluster.add(site);
      work += 100 + Math.min(graph.sites.size(), 300);
      if (cluster.weight() > considered + TUNED.weightStep() && seen.add(cluster.hash())) {
        considered = cluster.weight();
        considerCluster();
      }
    }
  }

  private void considerCluster() {
    double whole = Math.floor(cluster.weight());
    double fraction = cluster.weight() - whole;
    double[] units = cluster.capacities();
    if (!equalCapacities) {
      considerAbove(fraction, units);
      for (double threshold : OTHER_THRESHOLDS) {
        considerAbove(threshold, units);
      }
    } else if (whole > 0 && cluster.servedAbove(fraction) > (1 - fraction) * whole * units[0]) {
      considerAbove(fraction, units);
    }
  }

  private void considerAbove(double threshold, double[] units) {
    int[] zones = cluster.zonesAbove(threshold);
    for (double unit : units) {
      consider(zones, unit);
    }
  }

  private @Nullable Candidate consider(int[] zones, double unit) {
    long hash = Double.doubleToLongBits(unit);
    double demand = 0;
    for (int zone : zones) {
      hash += zoneKeys[zone];
      demand += graph.zoneDemand[zone];
    }
    if (demand <= unit || !seen.add(hash)) {
      return null;
    }
    work += 20L * zones.length;
    return add(zones, unit, demand, violations.of(zones, graph.zoneDemand, unit, site -> {}), null);
  }

  private @Nullable Candidate add(
      int[] zones, double unit, double demand, double violation, @Nullable RoundingCut known) {
    if (violation < TUNED.leastViolation()) {
      return null;
    }
    double score =
        violation
            * Math.pow(RoundingCut.remainderFor(demand, unit) / unit, TUNED.remainderPower())
            / Math.pow(RoundingCut.countFor(demand, unit), TUNED.countPower());
    if (score < leastScore) {
      return null;
    }
    Candidate candidate = new Candidate(zones, unit, demand, score, known);
    candidates.add(candidate);
    return candidate;
  }

  private void improve(Candidate start) {
    Candidate candidate = start;
    for (int step = 0; step < IMPROVEMENTS && candidate != null; step++) {
      cluster.clear();
      violations.of(candidate.zones, graph.zoneDemand, candidate.unit, cluster::add);
      candidate = consider(cluster.zonesAbove(cluster.weight() % 1), candidate.unit);
    }
  }

  private void considerKnown(RoundingCut cut) {
    double[] amount = new double[graph.zoneDemand.length];
    BitSet customers = cut.customers();
    double demand = 0;
    int[] zones = new int[amount.length];
    int count = 0;
    for (int j = customers.nextSetBit(0); j >= 0; j = customers.nextSetBit(j + 1)) {
      if (amount[graph.zoneOf[j]] == 0) {
        zones[count++] = graph.zoneOf[j];
      }
      amount[graph.zoneOf[j]] += root.customers.demand[j];
      demand += root.customers.demand[j];
      work += 5;
    }
    zones = Arrays.copyOf(zones, count);
    add(zones, cut.unit(), demand, violations.of(zones, amount, cut.unit(), site -> {}), cut);
  }

  private List<RoundingCut> choose(int wanted, Set<RoundingCut> present) {
    List<RoundingCut> cuts = new ArrayList<>();
    List<Candidate> chosen = new ArrayList<>();
    for (int k = 0; k < candidates.size() && cuts.size() < wanted; k++) {
      Candidate candidate = candidates.get(k);
      BitSet zones = new BitSet();
      Arrays.stream(candidate.zones).forEach(zones::set);
      if (chosen.stream().noneMatch(other -> overlaps(zones, candidate, other))) {
        chosen.add(candidate);
        cutOf(candidate, zones).filter(present::add).ifPresent(cuts::add);
      }
    }
    return cuts;
  }

  private boolean overlaps(BitSet zones, Candidate candidate, Candidate other) {
    if (RoundingCut.countFor(candidate.demand, candidate.unit)
        != RoundingCut.countFor(other.demand, other.unit)) {
      return false;
    }
    double common = 0;
    for (int zone : other.zones) {
      common += zones.get(zone) ? graph.zoneDemand[zone] : 0;
    }
    work += 2L * other.zones.length;
    return common > TUNED.overlap() * (candidate.demand + other.demand - common);
  }

  private Optional<RoundingCut> cutOf(Candidate candidate, BitSet zones) {
    if (candidate.known != null) {
      return Optional.of(candidate.known);
    }
    BitSet customers = new BitSet();
    for (int j = 0; j < graph.zoneOf.length; j++) {
      if (zones.get(graph.zoneOf[j])) {
        customers.set(j);
      }
    }
    return RoundingCut.of(customers, candidate.unit, root.customers.demand);
  }
}
