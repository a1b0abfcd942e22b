package org.weberbound.internal.device;

import java.util.List;
import org.weberbound.Backend;

/**
 * Which devices a solver uses, and how.
 *
 * @param backend the back end that was asked for
 * @param devices the numbers of the devices that were asked for; none means any
 * @param mixInstances whether instances may share a launch; false only to measure what that gains
 */
record DeviceSettings(Backend backend, List<Integer> devices, boolean mixInstances) {
  DeviceSettings {
    devices = devices.stream().distinct().toList();
  }
}
