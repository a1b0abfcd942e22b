package org.weberbound.internal.bench;

import java.time.Duration;

/** Times short work by repeating it. */
final class Stopwatch {
  private static final int ROUNDS = 8;
  private static final int MAX_WARM_UP_ROUNDS = 160;

  /** The compiler also idles while slow vector code has yet to be called often enough. */
  private static final int QUIET_ROUNDS = 32;

  /** The compiler counts as done when other threads use less than this share of our time. */
  private static final double QUIET_SHARE = 0.2;

  private final long roundNanos;

  /** Spends about {@code budget} on each timing, after any warm-up. */
  Stopwatch(Duration budget) {
    roundNanos = budget.toNanos() / ROUNDS;
  }

  /** Times work that runs on this thread alone, once the compiler has finished with it. */
  double warmSeconds(Runnable work) {
    int quietRounds = 0;
    for (int round = 0; round < MAX_WARM_UP_ROUNDS && quietRounds < QUIET_ROUNDS; round++) {
      double thread = Machine.threadSeconds();
      double process = Machine.processSeconds();
      round(work);
      double ours = Machine.threadSeconds() - thread;
      boolean quiet = Machine.processSeconds() - process <= (1 + QUIET_SHARE) * ours;
      quietRounds = quiet ? quietRounds + 1 : 0;
    }
    return seconds(work);
  }

  /** Returns the seconds of one run in the fastest round, which other programs disturbed least. */
  double seconds(Runnable work) {
    double best = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      best = Math.min(best, round(work));
    }
    return best;
  }

  private double round(Runnable work) {
    long start = System.nanoTime();
    long runs = 0;
    long elapsed;
    do {
      work.run();
      runs++;
      elapsed = System.nanoTime() - start;
    } while (elapsed < roundNanos);
    return elapsed / 1e9 / runs;
  }
}
