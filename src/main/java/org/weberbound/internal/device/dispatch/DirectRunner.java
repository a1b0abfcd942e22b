package org.weberbound.internal.device.dispatch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.LaunchListener;

/** Runs jobs on a program from the calling thread, for testing and timing a device. */
public final class DirectRunner implements AutoCloseable {
  private final Launcher launcher;

  public DirectRunner(Program program) {
    launcher = new Launcher(program, LaunchListener.NONE);
  }

  /** Runs the jobs in as few launches as the device allows, or throws {@link DeviceException}. */
  public void run(List<? extends KernelJob> jobs) {
    JobQueue queue = new JobQueue(1, true);
    jobs.forEach(job -> queue.add(new Ticket(job)));
    for (Load load = next(queue); load != null; load = next(queue)) {
      launcher.launch(load);
    }
  }

  private @Nullable Load next(JobQueue queue) {
    return queue.take(launcher.limits(), queue::isEmpty);
  }

  /** Frees the buffers, and leaves the program open. */
  @Override
  public void close() {
    launcher.close();
  }
}
