package org.weberbound;

import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.schedule.Admission;

/**
 * One batch. The caller's thread draws items and delivers outcomes; a feeder thread loads each
 * problem and waits for its turn; each running problem has a thread that manages its search.
 */
final class BatchRun<T> {
  /** Items drawn ahead, so that the feeder has work while the caller is in the listener. */
  private static final int LOOKAHEAD = 4;

  /** Solves an admitted problem until {@code stop} says so, unless the solver has just closed. */
  interface Solve {
    Optional<Result> run(Problem problem, Admission.Seat seat, BooleanSupplier stop);
  }

  /** News for the caller's thread: changes to its counts, and perhaps an outcome. */
  private record Event<T>(int dequeued, int ended, @Nullable Outcome<T> outcome) {}

  private final Function<? super T, Problem> loader;
  private final Admission admission;
  private final Solve solve;
  private final BooleanSupplier cancelled;
  private final Thread caller = Thread.currentThread();
  private final BlockingQueue<Event<T>> events = new LinkedBlockingQueue<>();
  private final ExecutorService feeder = Executors.newSingleThreadExecutor(BatchRun::daemon);
  private final ExecutorService searches = Executors.newCachedThreadPool(BatchRun::daemon);

  private volatile boolean abandoned;
  private boolean interrupted;
  private int queued;
  private int unfinished;

  BatchRun(
      Function<? super T, Problem> loader,
      Admission admission,
      Solve solve,
      BooleanSupplier cancelled) {
    this.loader = loader;
    this.admission = admission;
    this.solve = solve;
    this.cancelled = cancelled;
  }

  /** Returns, or throws what the items or the listener threw, only when no search is left. */
  void run(Iterator<? extends T> items, Consumer<? super Outcome<T>> listener) {
    try {
      draw(items);
      while (unfinished > 0) {
        nextOutcome().ifPresent(listener);
        draw(items);
      }
    } finally {
      abandoned = true;
      while (unfinished > 0) {
        nextOutcome();
      }
      feeder.shutdown();
      searches.shutdown();
      if (interrupted) {
        caller.interrupt();
      }
    }
  }

  private boolean shouldStop() {
    if (caller.isInterrupted() || cancelled.getAsBoolean()) {
      abandoned = true;
    }
    return abandoned;
  }

  private void draw(Iterator<? extends T> items) {
    while (queued < LOOKAHEAD && !shouldStop() && items.hasNext()) {
      T item = items.next();
      feeder.execute(() -> feed(item));
      queued++;
      unfinished++;
    }
  }

  private Optional<Outcome<T>> nextOutcome() {
    try {
      Event<T> event = events.take();
      queued -= event.dequeued();
      unfinished -= event.ended();
      return Optional.ofNullable(event.outcome());
    } catch (InterruptedException e) {
      interrupted = true;
      abandoned = true;
      return Optional.empty();
    }
  }

  private void feed(T item) {
    Problem problem = null;
    try {
      boolean started = false;
      if (!shouldStop()) {
        problem = Objects.requireNonNull(loader.apply(item), "the loader returned no problem");
        started = startWhenAdmitted(item, problem);
      }
      events.add(new Event<>(1, started ? 0 : 1, null));
    } catch (Throwable failure) {
      events.add(new Event<>(1, 1, new Outcome<>(item, problem, null, failure)));
    }
  }

  private boolean startWhenAdmitted(T item, Problem problem) throws InterruptedException {
    Admission.Seat seat = admission.enter(problem, this::shouldStop).orElse(null);
    if (seat == null) {
      return false;
    }
    try {
      searches.execute(() -> events.add(new Event<>(0, 1, search(item, problem, seat))));
      return true;
    } catch (OutOfMemoryError noThread) {
      seat.close();
      throw noThread;
    }
  }

  private @Nullable Outcome<T> search(T item, Problem problem, Admission.Seat seat) {
    try (seat) {
      return solve
          .run(problem, seat, this::shouldStop)
          .map(result -> new Outcome<>(item, problem, result, null))
          .orElse(null);
    } catch (Throwable failure) {
      return new Outcome<>(item, problem, null, failure);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "weberbound-batch");
    thread.setDaemon(true);
    return thread;
  }
}
