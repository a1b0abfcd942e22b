package org.weberbound.internal.device;

import java.util.List;
import org.weberbound.Backend;
import org.weberbound.internal.engine.LaunchListener;

/**
 * What a solver asks of its engines.
 *
 * @param backend the back end that was asked for
 * @param devices the numbers of the devices that were asked for; none means any
 * @param mixInstances whether instances may share a launch; false only to measure what that gains
 * @param listener hears of every launch
 */
record DeviceSettings(
    Backend backend, List<Integer> devices, boolean mixInstances, LaunchListener listener) {
  DeviceSettings {
    devices = devices.stream().distinct().toList();
  }
}
