package org.weberbound.internal.device.driver;

import java.util.List;
import java.util.Optional;

/**
 * What the search for one back end's devices found.
 *
 * @param devices the devices, in the driver's order
 * @param obstacle why there are none, if there are none
 */
public record Discovery(List<Device> devices, Optional<Obstacle> obstacle) {
  public static Discovery of(List<? extends Device> devices) {
    return new Discovery(List.copyOf(devices), Optional.empty());
  }

  public static Discovery missing(String reason, String cure) {
    return new Discovery(List.of(), Optional.of(new Obstacle(reason, cure)));
  }
}
