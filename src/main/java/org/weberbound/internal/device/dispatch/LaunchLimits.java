package org.weberbound.internal.device.dispatch;

import org.weberbound.internal.device.driver.DeviceInfo;
import org.weberbound.internal.device.driver.Program;

/**
 * How large a launch may be on a device.
 *
 * @param units the compute units, each of which can take a work-group without lengthening a launch
 * @param fullGroups the work-groups that keep the device busy
 * @param floats the most floats in each area of a lane
 * @param operations the most operations, as jobs estimate them
 */
record LaunchLimits(int units, int fullGroups, int floats, double operations) {
  /** No launch gets more operations than a cautious estimate fits into this time. */
  private static final double CEILING_SECONDS = 0.2;

  /** What a compute unit is trusted to do in a cycle: a small part of any GPU's peak. */
  private static final int OPERATIONS_PER_CYCLE = 8;

  private static final int LEAST_MEGAHERTZ = 300;
  private static final int GPU_ITEMS_PER_UNIT = 1024;
  private static final int CPU_GROUPS_PER_UNIT = 8;

  /** Two lanes of four areas then take half the free memory at the very most; see {@link Load}. */
  private static final int MEMORY_SHARE = 16;

  /** Keeps the staging buffer, which holds three areas, within a Java buffer's 2 GB. */
  private static final int MAX_FLOATS = 1 << 27;

  static LaunchLimits of(Program program) {
    DeviceInfo device = program.device();
    int groupsPerUnit =
        device.kind() == DeviceInfo.Kind.CPU
            ? CPU_GROUPS_PER_UNIT
            : GPU_ITEMS_PER_UNIT / Math.max(program.groupSize(), 64);
    long bytes = Math.min(program.freeMemory() / MEMORY_SHARE, device.largestBuffer() / 3);
    double cycles = Math.max(device.megahertz(), LEAST_MEGAHERTZ) * 1e6 * CEILING_SECONDS;
    return new LaunchLimits(
        device.units(),
        device.units() * groupsPerUnit,
        (int) Math.min(bytes / Float.BYTES, MAX_FLOATS),
        device.units() * cycles * OPERATIONS_PER_CYCLE);
  }

  LaunchLimits withOperations(double most) {
    return new LaunchLimits(units, fullGroups, floats, most);
  }
}
