package org.weberbound.internal.device.dispatch;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.DeviceInfo;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.LaunchListener;

/**
 * Feeds one device from the queue. Each of its two lanes has a thread, so one packs and transfers
 * while the other's kernel runs. A lane never waits for more jobs: they pile up while both are
 * busy.
 */
final class Dispatcher {
  private static final int LANES = 2;

  private final Program program;
  private final JobQueue queue;
  private final LaunchListener listener;
  private final Consumer<DeviceException> onFailure;
  private final AtomicBoolean stopped = new AtomicBoolean();
  private final AtomicInteger runningLanes = new AtomicInteger(LANES);
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

  /** Prepares a dispatcher that tells {@code onFailure} of the device's first failure only. */
  Dispatcher(
      Program program,
      JobQueue queue,
      LaunchListener listener,
      Consumer<DeviceException> onFailure) {
    this.program = program;
    this.queue = queue;
    this.listener = listener;
    this.onFailure = onFailure;
  }

  void start() {
    for (int lane = 0; lane < LANES; lane++) {
      Thread thread = new Thread(this::serve, "weberbound-device");
      thread.setDaemon(true);
      thread.start();
    }
  }

  DeviceInfo device() {
    return program.device();
  }

  boolean isStopped() {
    return stopped.get();
  }

  /** Returns what completes when no launch is under way and the device's memory is freed. */
  CompletableFuture<Boolean> ended() {
    return ended;
  }

  /** Lets the launches under way finish and starts no more; true if this call stopped them. */
  boolean stop() {
    boolean first = stopped.compareAndSet(false, true);
    queue.wakeAll();
    return first;
  }

  private void serve() {
    try (Launcher launcher = new Launcher(program, listener)) {
      while (launchNext(launcher)) {
        // Each turn is a call of its own, so that an idle lane keeps no job alive.
      }
    } catch (RuntimeException | Error e) {
      if (stop()) {
        onFailure.accept(DeviceException.from(e));
      }
    } finally {
      if (runningLanes.decrementAndGet() == 0) {
        close();
      }
    }
  }

  private boolean launchNext(Launcher launcher) {
    Load load = queue.take(launcher.limits(), stopped::get);
    if (load == null) {
      return false;
    }
    try {
      launcher.launch(load);
    } catch (RuntimeException | Error e) {
      queue.putBack(load);
      throw e;
    }
    load.pieces.forEach(piece -> piece.ticket().finish(piece.groups()));
    return true;
  }

  private void close() {
    try {
      program.close();
    } finally {
      ended.complete(true);
    }
  }
}
