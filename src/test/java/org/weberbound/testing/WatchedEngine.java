package org.weberbound.testing;

import java.util.function.Consumer;
import org.weberbound.Backend;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;

/**
 * Shows each job to a watcher once it has run.
 *
 * @param engine what runs the jobs
 */
public record WatchedEngine(Engine engine, Consumer<KernelJob> watcher) implements Engine {
  @Override
  public void run(KernelJob job) {
    engine.run(job);
    watcher.accept(job);
  }

  @Override
  public boolean offloads(Kernel kernel) {
    return engine.offloads(kernel);
  }

  @Override
  public int appetite() {
    return engine.appetite();
  }

  @Override
  public Backend backend() {
    return engine.backend();
  }

  @Override
  public String device() {
    return engine.device();
  }
}
