package org.weberbound.internal.descent;

import java.util.concurrent.atomic.LongAdder;

/**
 * Counts the links that all sweeps in this JVM have gone over, on the host or in the kernel, so
 * that the benchmark can compare the two.
 */
public final class LinkVisits {
  private static final LongAdder TOTAL = new LongAdder();

  private LinkVisits() {}

  public static void add(int sweeps, int links) {
    TOTAL.add((long) sweeps * links);
  }

  public static long total() {
    return TOTAL.sum();
  }
}
