package org.weberbound.internal.device.driver;

import java.util.Optional;
import org.weberbound.internal.engine.Kernel;

/** A device that a driver has reported. It holds no resources until a kernel is loaded. */
public interface Device {
  DeviceInfo info();

  /** Returns why the kernels cannot run here, if that is known without trying. */
  Optional<Obstacle> obstacle();

  /**
   * Builds a kernel for work-groups of this size, or smaller if the device's limits demand it.
   *
   * @throws DeviceException if that fails
   */
  Program load(Kernel kernel, int groupSize);
}
