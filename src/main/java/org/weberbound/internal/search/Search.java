package org.weberbound.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.model.Plan;

/**
 * Batched branch and bound. Several tasks, each with a batch of nodes, are under way at once, so
 * the host prepares one while the device bounds another. Their outcomes are taken in strictly in
 * the order handed out, which makes a run repeatable however the threads interleave.
 */
public final class Search<N extends Node> {
  private static final long OBSERVE_MILLIS = 100;

  /**
   * Once told to stop, it waits so many times that long for its tasks. Their nodes then stay open.
   */
  private static final int PATIENCE = 2;

  private final BoundingMethod<N> method;
  private final PlanSearch planSearch;
  private final Workers workers;
  private final SearchLimits limits;
  private final SplittableRandom seeds;
  private final OpenNodes<N> open;
  private final Deque<Task<N>> inFlight = new ArrayDeque<>();

  private Plan incumbent;
  private double closedBound;
  private long nodes;
  private long boundingWork;
  private boolean interrupted;
  private boolean outOfMemory;
  private volatile boolean abandoned;

  /** Work under way; one without nodes is a search for plans. */
  private record Task<N extends Node>(List<N> nodes, double bound, Future<Expansion<N>> outcome) {}

  public Search(
      BoundingMethod<N> method,
      PlanSearch planSearch,
      Workers workers,
      SearchLimits limits,
      long seed,
      SearchState<N> start) {
    this.method = method;
    this.planSearch = planSearch;
    this.workers = workers;
    this.limits = limits;
    seeds = new SplittableRandom(seed);
    open = new OpenNodes<>(limits.memory());
    incumbent = start.incumbent();
    closedBound = start.closedBound();
    nodes = start.nodes();
    start.open().forEach(open::add);
  }

  /** Searches until the gap is proved or a limit is met, and returns where the search stands. */
  public SearchState<N> run(SearchObserver<N> observer) {
    try {
      handOutTasks();
      observer.observe(nodes, lowerBound(), incumbent, this::state);
      for (int waits = 0; !inFlight.isEmpty() && waits < PATIENCE; ) {
        // Only an outcome may lead to new tasks, or the clock would decide what they are.
        if (takeOldestOutcome()) {
          handOutTasks();
        } else if (shouldStop()) {
          waits++;
        }
        observer.observe(nodes, lowerBound(), incumbent, this::state);
      }
      keepFinishedPlans();
      return state();
    } finally {
      abandoned = true;
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** A task behind one that is given up may have finished. Its plan holds whatever the order. */
  private void keepFinishedPlans() {
    for (Task<N> task : inFlight) {
      Plan plan = task.outcome().isDone() ? planOf(task) : null;
      incumbent = plan != null && plan.beats(incumbent) ? plan : incumbent;
    }
  }

  private @Nullable Plan planOf(Task<N> finished) {
    try {
      return finished.outcome().get().plan();
    } catch (InterruptedException e) {
      interrupted = true;
    } catch (ExecutionException e) {
      rethrowUnlessOutOfMemory(e);
    }
    return null;
  }

  /** Returns whether {@link #run} gave up because the heap, or the nodes' share of it, was full. */
  public boolean ranOutOfMemory() {
    return outOfMemory;
  }

  private boolean shouldStop() {
    return abandoned || limits.stop().getAsBoolean();
  }

  private void handOutTasks() {
    if (open.isOverfull()) {
      outOfMemory = true;
      abandoned = true;
    }
    while (inFlight.size() < method.tasksInFlight() && !shouldStop() && lowerBound() < cutoff()) {
      Goal goal = new Goal(incumbent, limits.gap(), seeds.nextLong(), this::shouldStop);
      List<N> batch = nextBatch();
      if (!batch.isEmpty()) {
        start(batch, method.expand(batch, goal));
      }
      boolean bounding = inFlight.stream().anyMatch(task -> !task.nodes().isEmpty());
      Callable<Expansion<N>> attempt = bounding ? planSearch.next(goal, boundingWork) : null;
      if (attempt != null) {
        start(List.of(), attempt);
      } else if (batch.isEmpty()) {
        return;
      }
    }
  }

  /** Takes the best nodes, leaving enough for the other tasks while the tree is narrow. */
  private List<N> nextBatch() {
    int share = Math.max(1, open.size() / (method.tasksInFlight() - inFlight.size()));
    int size = Math.min(method.nodesPerTask(), share);
    List<N> batch = new ArrayList<>();
    while (batch.size() < size) {
      N node = open.poll();
      if (node == null) {
        break;
      }
      if (!prune(node)) {
        batch.add(node);
      }
    }
    return batch;
  }

  private void start(List<N> batch, Callable<Expansion<N>> work) {
    double bound = batch.stream().mapToDouble(Node::bound).min().orElse(Double.POSITIVE_INFINITY);
    inFlight.add(new Task<>(batch, bound, workers.submit(work)));
  }

  private boolean takeOldestOutcome() {
    try {
      Expansion<N> expansion =
          inFlight.element().outcome().get(OBSERVE_MILLIS, TimeUnit.MILLISECONDS);
      commit(inFlight.remove(), expansion);
      return true;
    } catch (TimeoutException stillRunning) {
      // The caller reports progress and comes back.
    } catch (InterruptedException e) {
      interrupted = true;
      abandoned = true;
    } catch (ExecutionException e) {
      rethrowUnlessOutOfMemory(e);
      inFlight.remove().nodes().forEach(open::add);
    }
    return false;
  }

  /** Running out of memory ends the search with the bound that it has; other faults are bugs. */
  private void rethrowUnlessOutOfMemory(ExecutionException failure) {
    if (failure.getCause() instanceof OutOfMemoryError) {
      outOfMemory = true;
      abandoned = true;
    } else if (failure.getCause() instanceof RuntimeException cause) {
      throw cause;
    } else {
      throw new IllegalStateException("a search task failed", failure);
    }
  }

  private void commit(Task<N> task, Expansion<N> expansion) {
    expansion.onCommit().run();
    Plan plan = expansion.plan();
    if (plan != null && plan.beats(incumbent)) {
      incumbent = plan;
    }
    nodes += expansion.nodes();
    if (!task.nodes().isEmpty()) {
      boundingWork += expansion.work();
    }
    closedBound = Math.min(closedBound, expansion.closedBound());
    for (N node : expansion.open()) {
      if (!prune(node)) {
        open.add(node);
      }
    }
  }

  private boolean prune(N node) {
    if (node.bound() < cutoff()) {
      return false;
    }
    closedBound = Math.min(closedBound, node.bound());
    return true;
  }

  private double cutoff() {
    return Goal.cutoff(incumbent, limits.gap());
  }

  private double lowerBound() {
    double bound = Math.min(Math.min(closedBound, incumbent.upperBound), open.leastBound());
    for (Task<N> task : inFlight) {
      bound = Math.min(bound, task.bound());
    }
    return Math.max(0, bound);
  }

  private SearchState<N> state() {
    List<N> unfinished = open.toList();
    inFlight.forEach(task -> unfinished.addAll(task.nodes()));
    return new SearchState<>(incumbent, unfinished, closedBound, nodes);
  }
}
