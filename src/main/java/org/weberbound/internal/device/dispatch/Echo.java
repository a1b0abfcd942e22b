package org.weberbound.internal.device.dispatch;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * How a work-group shows that its output is whole and of this launch: it returns a checksum that
 * starts from its serial number. {@code kernels/dialect.h} has the device's half.
 */
public final class Echo {
  /** Serial numbers and echoes travel as floats. With these bits, none is zero, denormal or NaN. */
  private static final int FREE_BITS = 0x1fffffff;

  private static final int SET_BIT = 0x20000000;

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

  /**
   * Returns the echo of the output in [from, to). The same output gives another for each serial.
   */
  public static float of(int serial, float[] output, int from, int to) {
    int echo = serial;
    for (int k = from; k < to; k++) {
      int bits = Float.floatToRawIntBits(output[k]);
      echo = 31 * echo + (bits ^ (bits >>> 16));
    }
    return asFloat(echo);
  }
}
