package org.weberbound.internal.device.opencl;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.weberbound.internal.device.driver.DeviceInfo;

/** Waits for a kernel in naps, where the driver's own wait would keep a core spinning. */
final class Polling {
  /** About the least that a system sleeps. */
  private static final long SHORTEST_NAP_NANOS = 50_000;

  private static final long LONGEST_NAP_NANOS = 1_000_000;

  /** A nap is this part of the wait so far, which is then the most that it adds. */
  private static final int NAPS_PER_WAIT = 16;

  private Polling() {}

  static boolean isNeeded(DeviceInfo device) {
    return device.driver().startsWith("NVIDIA");
  }

  static void await(BooleanSupplier ended) {
    await(ended, LockSupport::parkNanos);
  }

  static void await(BooleanSupplier ended, LongConsumer sleep) {
    long waited = 0;
    while (!ended.getAsBoolean()) {
      long nap = Math.max(SHORTEST_NAP_NANOS, Math.min(LONGEST_NAP_NANOS, waited / NAPS_PER_WAIT));
      sleep.accept(nap);
      waited += nap;
    }
  }
}
