package org.weberbound.internal.engine;

/**
 * An engine that offloads every phase, so that what a GPU would run can be tested and measured on
 * any engine.
 *
 * @param engine what runs the jobs
 */
public record DeviceForm(Engine engine) implements ForwardingEngine {
  @Override
  public boolean offloads(Kernel kernel) {
    return true;
  }
}
