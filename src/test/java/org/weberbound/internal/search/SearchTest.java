package org.weberbound.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.model.Plan;

/** Runs the search on a toy method: finding the least of an array by halving ranges. */
class SearchTest {
  private static final double[] COSTS = new Random(1).doubles(4096, 100, 200).toArray();
  private static final double OPTIMUM = least(0, COSTS.length);

  private final AtomicInteger largestBatch = new AtomicInteger();
  private final List<Double> bounds = new ArrayList<>();
  private final CountDownLatch searchEnded = new CountDownLatch(1);
  private Runnable inEachTask = () -> {};
  private int tasksHandedOut;
  private int stuckTask;

  private record Range(int from, int to, double bound, int depth, long bytes) implements Node {}

  @Test
  void batchesNodesAndNeverReportsAWrongBound() {
    SearchState<Range> end = search(Long.MAX_VALUE, () -> false);
    assertThat(end.incumbent().cost).isEqualTo(OPTIMUM);
    assertThat(end.lowerBound()).isBetween(OPTIMUM * (1 - 1e-9), OPTIMUM);
    assertThat(largestBatch.get()).isEqualTo(8);
    assertThat(bounds).isSorted().allMatch(bound -> bound <= OPTIMUM);
  }

  @Test
  void divesToTheSameOptimumWhenMemoryIsShort() {
    SearchState<Range> end = search(500, () -> false);
    assertThat(end.incumbent().cost).isEqualTo(OPTIMUM);
    assertThat(end.lowerBound()).isBetween(OPTIMUM * (1 - 1e-9), OPTIMUM);
  }

  @Test
  void aStoppedSearchKeepsEveryNode() {
    SearchState<Range> end = search(Long.MAX_VALUE, () -> bounds.size() > 6);
    assertThat(end.open().stream().mapToInt(range -> range.to() - range.from()).sum())
        .isEqualTo(COSTS.length);
  }

  @Test
  void runningOutOfMemoryEndsTheSearchWithItsBound() {
    AtomicInteger tasks = new AtomicInteger();
    inEachTask =
        () -> {
          if (tasks.incrementAndGet() == 5) {
            throw new OutOfMemoryError("simulated");
          }
        };
    SearchState<Range> end = search(Long.MAX_VALUE, () -> false);
    assertThat(end.open().stream().mapToInt(range -> range.to() - range.from()).sum())
        .isEqualTo(COSTS.length);
  }

  @Test
  void otherFaultsReachTheCaller() {
    inEachTask =
        () -> {
          throw new IllegalStateException("broken");
        };
    assertThatThrownBy(() -> search(Long.MAX_VALUE, () -> false)).hasMessage("broken");
  }

  @Test
  void aTaskThatIsGivenUpKeepsItsNodes() {
    SearchState<Range> end = searchStoppedBehindAStuckTask(() -> {});
    assertThat(end.open().stream().mapToInt(range -> range.to() - range.from()).sum())
        .isEqualTo(COSTS.length);
    assertThat(end.lowerBound()).isLessThanOrEqualTo(OPTIMUM);
  }

  @Test
  void aFaultBehindATaskThatIsGivenUpReachesTheCaller() {
    Runnable fault =
        () -> {
          throw new IllegalStateException("false bound");
        };
    assertThatThrownBy(() -> searchStoppedBehindAStuckTask(fault)).hasMessage("false bound");
  }

  /** The second task does not end, and the third stops the search. */
  private SearchState<Range> searchStoppedBehindAStuckTask(Runnable inThirdTask) {
    AtomicInteger tasks = new AtomicInteger();
    AtomicBoolean stop = new AtomicBoolean();
    stuckTask = 2;
    inEachTask =
        () -> {
          if (tasks.incrementAndGet() == 2) {
            stop.set(true);
            inThirdTask.run();
          }
        };
    return search(Long.MAX_VALUE, stop::get);
  }

  private SearchState<Range> search(long memory, BooleanSupplier stop) {
    Halving method = new Halving();
    Plan first = plan(1000);
    SearchState<Range> start =
        new SearchState<>(first, List.of(method.root(first)), Double.POSITIVE_INFINITY, 0);
    try (Workers workers = new Workers(2)) {
      SearchLimits limits = new SearchLimits(1e-9, stop, memory);
      try {
        return new Search<>(method, PlanSearch.NONE, workers, limits, 0, start)
            .run((nodes, lowerBound, cost, state) -> bounds.add(lowerBound));
      } finally {
        searchEnded.countDown();
      }
    }
  }

  private static double least(int from, int to) {
    return Arrays.stream(COSTS, from, to).min().orElseThrow();
  }

  private static Plan plan(double cost) {
    return new Plan(
        new double[0], new double[0], new int[0], new int[0], new double[0], new double[0], cost);
  }

  private final class Halving implements BoundingMethod<Range> {
    @Override
    public Range root(Plan incumbent) {
      return new Range(0, COSTS.length, 0, 0, 1);
    }

    @Override
    public int nodesPerTask() {
      return 8;
    }

    @Override
    public int tasksInFlight() {
      return 3;
    }

    @Override
    public Callable<Expansion<Range>> expand(List<Range> nodes, Goal goal) {
      largestBatch.accumulateAndGet(nodes.size(), Math::max);
      boolean stuck = ++tasksHandedOut == stuckTask;
      return () -> {
        if (stuck) {
          searchEnded.await();
          return null;
        }
        inEachTask.run();
        List<Range> open = new ArrayList<>();
        double best = Double.POSITIVE_INFINITY;
        for (Range node : nodes) {
          int middle = (node.from() + node.to()) / 2;
          if (middle == node.from()) {
            best = Math.min(best, COSTS[middle]);
          } else {
            open.add(part(node, node.from(), middle));
            open.add(part(node, middle, node.to()));
          }
        }
        return new Expansion<>(open, best, plan(best), nodes.size(), 1, () -> {});
      };
    }

    private Range part(Range parent, int from, int to) {
      return new Range(
          from,
          to,
          Math.max(parent.bound(), least(from, to) - (to - from - 1)),
          parent.depth() + 1,
          1);
    }

    @Override
    public NodeCodec<Range> codec() {
      throw new UnsupportedOperationException("the search itself stores nothing");
    }
  }
}
