package org.weberbound.internal.engine;

import org.weberbound.Backend;

/**
 * An engine that offloads every phase, so that what a GPU would run can be tested and measured on
 * any engine.
 *
 * @param engine what runs the jobs
 */
public record DeviceForm(Engine engine) implements Engine {
  @Override
  public void run(KernelJob job) {
    engine.run(job);
  }

  @Override
  public boolean offloads(Kernel kernel) {
    return true;
  }

  @Override
  public boolean sharesLaunches() {
    return engine.sharesLaunches();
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
