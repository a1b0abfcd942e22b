package org.weberbound.internal.concurrent;

import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads that all searches of one solver share.
 *
 * <p>A task that waits for a device must do so in {@code CompletableFuture.join}: the pool then
 * runs another task in its place, which is how many nodes come to share one launch.
 */
public final class Workers implements AutoCloseable {
  private static final int SPINS_BEFORE_YIELD = 2_000;
  private static final int SPINS_BEFORE_NAP = 10_000;
  private static final long NAP_NANOS = 50_000;

  /** The most tasks that may wait for a device while others run in their place. */
  private static final int MAX_WAITING = 1024;

  private final ForkJoinPool pool;

  /** Creates a pool that keeps {@code threads} daemon threads busy. */
  public Workers(int threads) {
    pool =
        new ForkJoinPool(
            threads,
            ForkJoinPool.defaultForkJoinWorkerThreadFactory,
            null,
            true,
            0,
            threads + MAX_WAITING,
            threads,
            unused -> true,
            1,
            TimeUnit.MINUTES);
  }

  public int threads() {
    return pool.getParallelism();
  }

  /** Returns how many threads could help just now. No result may depend on it. */
  public int idleThreads() {
    return Math.max(0, threads() - Math.max(1, pool.getActiveThreadCount()));
  }

  /** Starts a task. Waiting for it never makes the waiting thread run other tasks. */
  public <T> Future<T> submit(Callable<T> task) {
    FutureTask<T> future = new FutureTask<>(task);
    pool.execute(future);
    return future;
  }

  /**
   * As {@link #forEach(int, IntConsumer)}, for bodies so short that a thread takes several at a
   * time.
   */
  public void forEach(int count, int perPiece, IntConsumer body) {
    forEach(
        (count + perPiece - 1) / perPiece,
        piece -> {
          for (int index = piece * perPiece;
              index < Math.min(count, (piece + 1) * perPiece);
              index++) {
            body.accept(index);
          }
        });
  }

  /** Runs {@code body} for 0 to {@code count} − 1, on the caller and on any idle threads. */
  public void forEach(int count, IntConsumer body) {
    // With no thread idle, a helper would only come late, or keep the caller waiting.
    int helpers = Math.min(count - 1, idleThreads());
    if (helpers <= 0) {
      for (int index = 0; index < count; index++) {
        body.accept(index);
      }
      return;
    }
    Loop loop = new Loop(count, body);
    for (int k = 0; k < helpers; k++) {
      pool.execute(loop);
    }
    loop.run();
    loop.awaitHelpers();
  }

  @Override
  public void close() {
    pool.shutdown();
  }

  private static final class Loop implements Runnable {
    private final int count;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    /** Cleared at the end, so that a helper still in the queue keeps nothing alive. */
    private volatile IntConsumer body;

    Loop(int count, IntConsumer body) {
      this.count = count;
      this.body = body;
    }

    @Override
    public void run() {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        try {
          body.accept(index);
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        }
        finished.incrementAndGet();
      }
    }

    /**
     * Spins at first, because each helper has at most one piece left. That may wait for a device,
     * though.
     */
    @SuppressWarnings("ThreadPriorityCheck")
    void awaitHelpers() {
      for (long spins = 0; finished.get() < count; spins++) {
        if (spins < SPINS_BEFORE_YIELD) {
          Thread.onSpinWait();
        } else if (spins < SPINS_BEFORE_NAP) {
          Thread.yield();
        } else {
          LockSupport.parkNanos(NAP_NANOS);
        }
      }
      body = index -> {};
      Throwable thrown = failure.get();
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
      if (thrown instanceof Error error) {
        throw error;
      }
    }
  }
}
