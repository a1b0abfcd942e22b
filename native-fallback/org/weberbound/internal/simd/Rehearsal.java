package org.weberbound.internal.simd;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Gets vector code compiled before real work depends on it. Until then it is many times slower than
 * scalar code, and being slow it is called too rarely for the JIT to put it first. So a background
 * thread repeats a tiny exercise until the vector form wins; real work meanwhile uses the scalar
 * form, which must give the same bits.
 */
public final class Rehearsal {
  private static final int WINS_NEEDED = 20;

  /** A run with less work than this is over before a rehearsal could help it. */
  private static final long HEAD_START_NANOS = 80_000_000;

  /** If vectors have not won by now they never will, on this processor or this JVM. */
  private static final long LONGEST_NANOS = 30_000_000_000L;

  private final Supplier<Exercise> exercises;
  private final AtomicBoolean started = new AtomicBoolean();
  private final AtomicLong scalarWork = new AtomicLong();
  private volatile boolean ready;

  /** A few microseconds of work that takes every branch of the vector code. */
  @FunctionalInterface
  public interface Exercise {
    void run(boolean vectors);
  }

  /** The exercise is made on the background thread. */
  public Rehearsal(Supplier<Exercise> exercises) {
    this.exercises = exercises;
  }

  /**
   * Returns whether to use vectors, and starts the rehearsal once it would pay.
   *
   * @param nanos roughly what the work at hand takes in scalar code
   */
  public boolean isReady(long nanos) {
    if (!started.get()
        && scalarWork.addAndGet(nanos) > HEAD_START_NANOS
        && started.compareAndSet(false, true)) {
      Thread thread = new Thread(this::rehearse, "weberbound-rehearsal");
      thread.setDaemon(true);
      thread.start();
    }
    return ready;
  }

  private void rehearse() {
    if (!VectorSupport.isAvailable()) {
      return;
    }
    Exercise exercise = exercises.get();
    long start = System.nanoTime();
    long scalarNanos = Long.MAX_VALUE;
    int wins = 0;
    while (wins < WINS_NEEDED && System.nanoTime() - start < LONGEST_NANOS) {
      scalarNanos = Math.min(scalarNanos, time(exercise, false));
      wins = time(exercise, true) < scalarNanos ? wins + 1 : 0;
    }
    ready = wins == WINS_NEEDED;
  }

  private static long time(Exercise exercise, boolean vectors) {
    long start = System.nanoTime();
    exercise.run(vectors);
    return System.nanoTime() - start;
  }
}
