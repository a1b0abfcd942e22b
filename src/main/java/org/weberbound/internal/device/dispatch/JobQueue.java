package org.weberbound.internal.device.dispatch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.device.driver.DeviceException;

/** The work that waits for any of an engine's devices, oldest first. */
final class JobQueue {
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private final Deque<Piece> waiting = new ArrayDeque<>();
  private final int devices;
  private final boolean mixInstances;
  private long waitingGroups;
  private @Nullable DeviceException end;

  JobQueue(int devices, boolean mixInstances) {
    this.devices = devices;
    this.mixInstances = mixInstances;
  }

  void add(Ticket ticket) {
    locked(
        () -> {
          if (end != null) {
            throw end;
          }
          waiting.addLast(ticket.whole());
          waitingGroups += ticket.groups;
          changed.signal();
        });
  }

  /** Puts back the pieces of a launch that failed, for another device. */
  void putBack(Load load) {
    locked(
        () -> {
          load.pieces.forEach(waiting::addFirst);
          waitingGroups += load.groups();
          changed.signalAll();
        });
  }

  /** Waits for work and takes a launch's worth; returns null once {@code stop} holds. */
  @Nullable Load take(LaunchLimits limits, BooleanSupplier stop) {
    lock.lock();
    try {
      while (waiting.isEmpty() && !stop.getAsBoolean()) {
        changed.awaitUninterruptibly();
      }
      Load load = stop.getAsBoolean() ? null : gather(limits);
      if (!waiting.isEmpty()) {
        changed.signal();
      }
      return load;
    } finally {
      lock.unlock();
    }
  }

  /** Takes from the head, leaving other devices their share of what is more than one can run. */
  private Load gather(LaunchLimits limits) {
    long share = Math.max(limits.fullGroups(), (waitingGroups + devices - 1) / devices);
    Load load = new Load(limits, (int) Math.min(share, Integer.MAX_VALUE));
    Deque<Piece> left = new ArrayDeque<>();
    while (!waiting.isEmpty()) {
      Piece piece = waiting.removeFirst();
      if (!mixInstances
          && !load.pieces.isEmpty()
          && !load.residents.contains(piece.job().resident())) {
        left.push(piece);
        continue;
      }
      int taken = load.add(piece);
      if (taken < piece.groups()) {
        left.push(piece.after(taken));
        break;
      }
    }
    left.forEach(waiting::addFirst);
    waitingGroups -= load.groups();
    return load;
  }

  boolean isEmpty() {
    lock.lock();
    try {
      return waiting.isEmpty();
    } finally {
      lock.unlock();
    }
  }

  /** Makes those who wait in {@link #take} look at their reason to stop. */
  void wakeAll() {
    locked(changed::signalAll);
  }

  /** Fails all waiting and later jobs. No launch may be under way, since they will be redone. */
  void end(DeviceException reason) {
    locked(
        () -> {
          end = reason;
          waiting.forEach(piece -> piece.ticket().fail(reason));
          waiting.clear();
        });
  }

  private void locked(Runnable action) {
    lock.lock();
    try {
      action.run();
    } finally {
      lock.unlock();
    }
  }
}
