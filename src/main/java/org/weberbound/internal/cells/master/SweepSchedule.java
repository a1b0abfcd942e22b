package org.weberbound.internal.cells.master;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberbound.internal.descent.ScaledMaster;
import org.weberbound.internal.descent.SweepState;
import org.weberbound.internal.descent.SweepsParameters;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.simd.ShareLoops;

/**
 * Shares a sweep's sites among threads. It runs in <i>phases</i>, in each of which every
 * <i>lane</i> has sites whose customers no other lane touches. So the outcome does not depend on
 * how many threads really come to help.
 */
final class SweepSchedule {
  private static final SweepsParameters TUNED = SweepsParameters.TUNED;
  private static final int MOST_PHASES = 6;

  /** By phase and lane: its sites. */
  final List<int[][]> phases = new ArrayList<>();

  private final ScaledMaster master;
  private final SiteProgram program;
  private final double[] weight;

  SweepSchedule(SiteProgram program, SweepState state, int threads) {
    weight = state.weight;
    this.program = program;
    master = state.master;
    List<Integer> left =
        IntStream.range(0, program.sites).boxed().collect(Collectors.toCollection(ArrayList::new));
    for (int lanes = lanesFor(left, threads);
        lanes > 1 && phases.size() < MOST_PHASES;
        lanes = lanesFor(left, threads)) {
      // What one phase leaves lies along the borders between its lanes.
      double[] along = (phases.size() % 2 == 0) == isWide() ? program.siteX : program.siteY;
      left.sort(Comparator.comparingDouble(site -> along[site]));
      left = addPhase(left, lanes);
    }
    phases.add(new int[][] {left.stream().mapToInt(site -> site).toArray()});
  }

  private boolean isWide() {
    Box box = Box.around(program.siteX, program.siteY);
    return box.x1() - box.x0() > box.y1() - box.y0();
  }

  private int lanesFor(List<Integer> sites, int threads) {
    return (int)
        Math.min(threads, sites.stream().mapToLong(this::size).sum() / TUNED.blocksPerLane());
  }

  /** Returns about the blocks that a sweep visits for a site. An empty one mostly rests. */
  private int size(int site) {
    return (master.firstBlock(site + 1) - master.firstBlock(site))
        / (weight[site] > 0 ? 1 : TUNED.rest());
  }

  /**
   * The lane with the least work takes its next site, from the middle of its stretch outwards,
   * until one has none left.
   */
  private List<Integer> addPhase(List<Integer> sites, int lanes) {
    int[] owner = new int[master.trust.length / ShareLoops.BLOCK];
    List<Deque<Integer>> waiting = stretches(sites, lanes);
    List<IntStream.Builder> taken = Stream.generate(IntStream::builder).limit(lanes).toList();
    long[] work = new long[lanes];
    List<Integer> left = new ArrayList<>();
    for (int lane = 0; !waiting.get(lane).isEmpty(); lane = leastBusy(work)) {
      int site = waiting.get(lane).remove();
      if (claim(site, lane + 1, owner)) {
        taken.get(lane).add(site);
        work[lane] += size(site);
      } else {
        left.add(site);
      }
    }
    waiting.forEach(left::addAll);
    phases.add(taken.stream().map(lane -> lane.build().toArray()).toArray(int[][]::new));
    return left;
  }

  private List<Deque<Integer>> stretches(List<Integer> sites, int lanes) {
    long total = sites.stream().mapToLong(this::size).sum();
    List<Deque<Integer>> stretches = new ArrayList<>();
    long passed = 0;
    for (int lane = 0, end = 0; lane < lanes; lane++) {
      int first = end;
      while (end < sites.size() && (lane == lanes - 1 || passed < total * (lane + 1) / lanes)) {
        passed += size(sites.get(end++));
      }
      int safest = lane == 0 ? first : lane == lanes - 1 ? end : (first + end) / 2;
      stretches.add(
          IntStream.range(first, end)
              .boxed()
              .sorted(Comparator.comparingInt(k -> Math.abs(k - safest)))
              .map(sites::get)
              .collect(Collectors.toCollection(ArrayDeque::new)));
    }
    return stretches;
  }

  private static int leastBusy(long[] work) {
    int least = 0;
    for (int lane = 1; lane < work.length; lane++) {
      least = work[lane] < work[least] ? lane : least;
    }
    return least;
  }

  private boolean claim(int site, int mark, int[] owner) {
    int[] firstCustomer = master.links.firstCustomer;
    for (int block = master.firstBlock(site); block < master.firstBlock(site + 1); block++) {
      int held = owner[firstCustomer[block] / ShareLoops.BLOCK];
      if (held != 0 && held != mark) {
        return false;
      }
    }
    for (int block = master.firstBlock(site); block < master.firstBlock(site + 1); block++) {
      owner[firstCustomer[block] / ShareLoops.BLOCK] = mark;
    }
    return true;
  }
}
