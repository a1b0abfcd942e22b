package org.weberbound.internal.device.dispatch;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.engine.KernelJob;

/** A job that a thread is waiting for. */
final class Ticket {
  final KernelJob job;
  final int groups;
  final int outputPerGroup;
  final double operationsPerGroup;
  final int steps;

  /** The floats from one work-group's scratch memory to the next one's. */
  final int scratchStride;

  private final AtomicInteger unfinished;
  private final CompletableFuture<Boolean> done = new CompletableFuture<>();

  Ticket(KernelJob job) {
    this.job = job;
    groups = job.groups();
    if (groups <= 0 || job.output().length % groups != 0) {
      throw new IllegalArgumentException("the work-groups cannot share the output equally");
    }
    outputPerGroup = job.output().length / groups;
    operationsPerGroup = job.operations() / groups;
    steps = job.steps();
    if (steps < 1) {
      throw new IllegalArgumentException("a job takes one step at least");
    }
    scratchStride = steps > 1 ? job.scratchPerGroup() : Load.aligned(job.scratchPerGroup());
    unfinished = new AtomicInteger(groups);
  }

  /** Returns all of the job's work-groups. */
  Piece whole() {
    return new Piece(this, 0, groups);
  }

  void finish(int groupCount) {
    if (unfinished.addAndGet(-groupCount) == 0) {
      done.complete(true);
    }
  }

  void fail(DeviceException failure) {
    done.completeExceptionally(failure);
  }

  /** Waits in {@code join}, so that a fork-join pool runs another task meanwhile. */
  void await() {
    try {
      done.join();
    } catch (CompletionException e) {
      throw DeviceException.from(e.getCause() == null ? e : e.getCause());
    }
  }
}
