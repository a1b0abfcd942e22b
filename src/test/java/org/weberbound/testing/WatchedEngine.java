package org.weberbound.testing;

import java.util.function.Consumer;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.ForwardingEngine;
import org.weberbound.internal.engine.KernelJob;

/**
 * Shows each job to a watcher once it has run.
 *
 * @param engine what runs the jobs
 */
public record WatchedEngine(Engine engine, Consumer<KernelJob> watcher)
    implements ForwardingEngine {
  @Override
  public void run(KernelJob job) {
    engine.run(job);
    watcher.accept(job);
  }
}
