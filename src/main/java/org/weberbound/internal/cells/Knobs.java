package org.weberbound.internal.cells;

/** TEMPORARY. */
public final class Knobs {
  public static double get(String name, double value) {
    return Double.parseDouble(System.getProperty(name, "" + value));
  }

  public static final double A2 = get("A2", 1.5),
      A = get("A", 0),
      B = get("B", 4),
      C = get("C", 2),
      D = get("D", 1),
      E = get("E", 16),
      F = get("F", 1),
      G = get("G", 0),
      H = get("H", 0),
      TRACE = get("trace", 0);
  public static long tiles, near, restarts, sums, shares,
      iterations,
      rounds,
      cells,
      sites,
      links,
      exact,
      tMaster,
      tKernel,
      tPricing,
      tBranch,
      tHeur,
      tRound;

  public static long now() {
    return ON ? Clock.BEAN.getCurrentThreadCpuTime() : 0;
  }

  static final boolean ON = get("on", 0) > 0;

  static final class Clock {
    static final java.lang.management.ThreadMXBean BEAN =
        java.lang.management.ManagementFactory.getThreadMXBean();
  }
}
