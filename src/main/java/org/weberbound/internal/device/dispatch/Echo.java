package org.weberbound.internal.device.dispatch;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * How a work-group shows that its output is whole and of this launch: it returns a checksum that
 * starts from its serial number and counts its steps. {@code kernels/dialect.h} has the device's
 * half.
 */
public final class Echo {
  /** Serial numbers and echoes travel as floats. With these bits, none is zero, denormal or NaN. */
  private static final int FREE_BITS = 0x1fffffff;

  private static final int SET_BIT = 0x20000000;

  /** What each step adds. It is odd, so no count of missing steps cancels. */
  private static final int PER_STEP = 0x1e3779b1;

  /** Starts anywhere, since a device's memory may still hold what another process left there. */
  private static final AtomicInteger NEXT =
      new AtomicInteger(ThreadLocalRandom.current().nextInt());

  private Echo() {}

  /** Returns the first of this many consecutive serial numbers, which no recent launch has had. */
  static int reserve(int groups) {
    return NEXT.getAndAdd(groups);
  }

  static float asFloat(int number) {
    return Float.intBitsToFloat((number & FREE_BITS) | SET_BIT);
  }

  /** Returns the echo of the output in [from, to), which differs by serial and by steps done. */
  public static float of(int serial, int steps, float[] output, int from, int to) {
    int echo = serial + steps * PER_STEP;
    for (int k = 0; k < to - from; k++) {
      int bits = Float.floatToRawIntBits(output[from + k]);
      echo += (2 * k + 1) * (bits ^ (bits >>> 16));
    }
    return asFloat(echo);
  }
}
