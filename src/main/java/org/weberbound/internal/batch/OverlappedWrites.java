package org.weberbound.internal.batch;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.weberbound.Problem;

/**
 * Writes several files at once. Forcing a file to disk can take longer than solving a small
 * instance, but a disk forces several in the time of one.
 */
public final class OverlappedWrites implements AutoCloseable {
  private static final int MAX_WRITES = 16;

  /** A waiting write keeps its problem in memory, so larger ones are written one at a time. */
  private static final long MAX_OVERLAPPED_LINKS = 20_000;

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Semaphore free = new Semaphore(MAX_WRITES);
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final Runnable onFailure;

  /** {@code onFailure} hears at once that a write threw, which the caller learns only later. */
  public OverlappedWrites(Runnable onFailure) {
    this.onFailure = onFailure;
  }

  /** Starts to write a file about a problem, or throws what an earlier write threw. */
  public void start(Problem problem, Runnable write) {
    rethrow();
    if ((long) problem.facilities().size() * problem.customers().size() > MAX_OVERLAPPED_LINKS) {
      write.run();
      return;
    }
    free.acquireUninterruptibly();
    try {
      threads.execute(() -> attempt(write));
    } catch (OutOfMemoryError noThread) {
      attempt(write);
    }
  }

  /** Waits for all writes, and throws what one threw unless {@link #start} has done so. */
  @Override
  public void close() {
    free.acquireUninterruptibly(MAX_WRITES);
    threads.shutdown();
    rethrow();
  }

  private void attempt(Runnable write) {
    try {
      write.run();
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
      onFailure.run();
    } finally {
      free.release();
    }
  }

  private void rethrow() {
    Throwable thrown = failure.getAndSet(null);
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
  }
}
