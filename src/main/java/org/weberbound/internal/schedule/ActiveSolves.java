package org.weberbound.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Keeps a solver's resources alive until it is closed and its last solve has returned. */
public final class ActiveSolves {
  private final Runnable release;

  /** A thread stands here twice if its progress listener solves another problem. */
  private final List<Thread> solving = new ArrayList<>();

  private volatile boolean closed;
  private boolean released;

  public ActiveSolves(Runnable release) {
    this.release = release;
  }

  /** Returns whether solves should end. */
  public boolean isClosed() {
    return closed;
  }

  /** Throws an {@link IllegalStateException} if the solver is closed. */
  public void checkOpen() {
    if (closed) {
      throw refusal();
    }
  }

  /** Runs a solve, during which nothing is released. */
  public <R> R run(Supplier<R> solve) {
    return runIfOpen(solve).orElseThrow(ActiveSolves::refusal);
  }

  /** The same, but returns nothing if the solver is closed. */
  public <R> Optional<R> runIfOpen(Supplier<R> solve) {
    if (!enter()) {
      return Optional.empty();
    }
    try {
      return Optional.of(solve.get());
    } finally {
      leave();
    }
  }

  public synchronized int count() {
    return solving.size();
  }

  /** Refuses new solves and waits for the others, unless it is one of them that asks. */
  public synchronized void close() {
    closed = true;
    releaseIfIdle();
    boolean interrupted = false;
    while (!released && !solving.contains(Thread.currentThread())) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static IllegalStateException refusal() {
    return new IllegalStateException("the solver is closed");
  }

  private synchronized boolean enter() {
    return !closed && solving.add(Thread.currentThread());
  }

  private synchronized void leave() {
    solving.remove(Thread.currentThread());
    releaseIfIdle();
  }

  private synchronized void releaseIfIdle() {
    if (closed && solving.isEmpty() && !released) {
      released = true;
      notifyAll();
      release.run();
    }
  }
}
