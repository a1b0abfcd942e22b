package org.weberbound.internal.engine;

import org.weberbound.Backend;

/** An engine that adds something to another, and in all else answers as that one does. */
public interface ForwardingEngine extends Engine {
  /** Returns what runs the jobs. */
  Engine engine();

  @Override
  default void run(KernelJob job) {
    engine().run(job);
  }

  @Override
  default boolean offloads(Kernel kernel) {
    return engine().offloads(kernel);
  }

  @Override
  default boolean sharesLaunches() {
    return engine().sharesLaunches();
  }

  @Override
  default int appetite() {
    return engine().appetite();
  }

  @Override
  default Backend backend() {
    return engine().backend();
  }

  @Override
  default String device() {
    return engine().device();
  }
}
