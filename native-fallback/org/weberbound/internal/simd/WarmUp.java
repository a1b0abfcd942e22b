package org.weberbound.internal.simd;

/**
 * Chooses between the scalar and the vector form of a loop, which must give identical results.
 * Until the JIT has compiled it, vector code is many times slower than scalar code, so it gets only
 * a share of the time until it proves to be the faster. Thread-safe.
 */
public final class WarmUp {
  /** A shorter run would be over before the vector form is compiled. */
  private static final long HEAD_START_NANOS = 20_000_000;

  private static final int SCALAR_TIME_PER_VECTOR_TIME = 3;
  private static final int WINS_NEEDED = 4;

  private volatile boolean warm;
  private long scalarNanos;
  private long scalarWork;
  private long vectorNanos;
  private int wins;

  /** Returns whether the choice is made for good, so that nothing needs timing any more. */
  public boolean isWarm() {
    return warm;
  }

  /** Returns whether the next piece of work should use vectors. */
  public synchronized boolean isVectorsTurn() {
    return warm || scalarNanos > HEAD_START_NANOS + SCALAR_TIME_PER_VECTOR_TIME * vectorNanos;
  }

  /** Records how long a piece of work took; its size may be in any unit, always the same. */
  public synchronized void record(boolean vectors, long nanos, long work) {
    if (!vectors) {
      scalarNanos += nanos;
      scalarWork += work;
      return;
    }
    vectorNanos += nanos;
    wins = (double) nanos * scalarWork < (double) scalarNanos * work ? wins + 1 : 0;
    if (wins >= WINS_NEEDED) {
      warm = true;
    }
  }
}
