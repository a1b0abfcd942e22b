package org.weberbound.internal.device;

import java.util.function.BiFunction;
import org.weberbound.Backend;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.KernelJob;

/** Redoes the jobs of an engine that failed on its successor, which takes all later ones too. */
final class FailoverEngine implements Engine {
  private final BiFunction<Engine, DeviceException, Engine> successor;
  private final int appetite;
  private volatile Engine current;

  /** Starts on {@code first}; {@code successor} is asked once for each engine that fails. */
  FailoverEngine(Engine first, BiFunction<Engine, DeviceException, Engine> successor) {
    this.successor = successor;
    appetite = first.appetite();
    current = first;
  }

  @Override
  public void run(KernelJob job) {
    while (true) {
      Engine engine = current;
      try {
        engine.run(job);
        return;
      } catch (DeviceException failure) {
        replace(engine, failure);
      }
    }
  }

  private synchronized void replace(Engine failed, DeviceException failure) {
    if (current.equals(failed)) {
      current = successor.apply(failed, failure);
    }
  }

  @Override
  public int appetite() {
    return appetite;
  }

  @Override
  public Backend backend() {
    return current.backend();
  }

  @Override
  public String device() {
    return current.device();
  }
}
