package org.weberbound.internal.device.dispatch;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.weberbound.Backend;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.DeviceInfo;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.LaunchListener;

/**
 * Runs one kernel on devices of one back end, which share a queue. When a device fails the others
 * redo its work; when the last one does, {@link #run} throws {@link DeviceException}.
 */
public final class DeviceEngine implements Engine, AutoCloseable {
  private final List<Dispatcher> dispatchers = new ArrayList<>();
  private final JobQueue queue;
  private final Consumer<String> warnings;
  private final int appetite;
  private final AtomicInteger working;
  private final CompletableFuture<?> ended;
  private volatile DeviceException endReason = new DeviceException("the solver was closed");

  /** Starts an engine that owns the programs, and closes them when it ends. */
  public DeviceEngine(
      List<Program> programs,
      boolean mixInstances,
      LaunchListener listener,
      Consumer<String> warnings) {
    this.warnings = warnings;
    queue = new JobQueue(programs.size(), mixInstances);
    working = new AtomicInteger(programs.size());
    appetite = programs.stream().mapToInt(each -> LaunchLimits.of(each).fullGroups()).sum();
    for (Program program : programs) {
      dispatchers.add(
          new Dispatcher(program, queue, listener, cause -> noteFailure(program.device(), cause)));
    }
    ended =
        CompletableFuture.allOf(
                dispatchers.stream().map(Dispatcher::ended).toArray(CompletableFuture<?>[]::new))
            .thenRun(() -> queue.end(endReason));
    dispatchers.forEach(Dispatcher::start);
  }

  private void noteFailure(DeviceInfo device, DeviceException cause) {
    String message = device.title() + " failed: " + cause.reason();
    if (working.decrementAndGet() == 0) {
      endReason = new DeviceException(message);
    } else {
      warnings.accept(message + "; the other devices redo its work");
    }
  }

  @Override
  public void run(KernelJob job) {
    if (job.groups() > 0) {
      Ticket ticket = new Ticket(job);
      queue.add(ticket);
      ticket.await();
    }
  }

  @Override
  public int appetite() {
    return appetite;
  }

  @Override
  public Backend backend() {
    return dispatchers.get(0).device().backend();
  }

  /** Names the devices that still work, or all of them once the engine has ended. */
  @Override
  public String device() {
    List<Dispatcher> live = dispatchers.stream().filter(each -> !each.isStopped()).toList();
    return (live.isEmpty() ? dispatchers : live)
        .stream().map(each -> each.device().name()).collect(joining(" + "));
  }

  /** Waits for the launches under way, fails the jobs that are left, and frees the devices. */
  @Override
  public void close() {
    dispatchers.forEach(Dispatcher::stop);
    ended.join();
  }
}
