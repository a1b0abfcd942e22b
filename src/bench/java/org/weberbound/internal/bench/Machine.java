package org.weberbound.internal.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/** What the system tells of itself and of this process. Linux tells the most. */
final class Machine {
  private Machine() {}

  static String describe() {
    return field("/proc/cpuinfo", "model name").orElse(System.getProperty("os.arch"))
        + ", "
        + Runtime.getRuntime().availableProcessors()
        + " cores, "
        + System.getProperty("os.name")
        + ", Java "
        + System.getProperty("java.version")
        + ".";
  }

  /** Returns the most bytes that this process has had resident, or NaN if that is unknown. */
  static double peakMemory() {
    return field("/proc/self/status", "VmHWM")
        .map(kilobytes -> 1024 * Double.parseDouble(kilobytes.replace("kB", "")))
        .orElse(Double.NaN);
  }

  /** Returns the processor time of the calling thread alone. */
  static double threadSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  /**
   * Returns the processor time of the live Java threads. The JIT and the collector are none, and
   * rehearsals belong to the JIT.
   */
  static double solverSeconds() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return Arrays.stream(threads.getThreadInfo(threads.getAllThreadIds()))
            .filter(thread -> thread != null && !thread.getThreadName().endsWith("-rehearsal"))
            .mapToLong(thread -> Math.max(0, threads.getThreadCpuTime(thread.getThreadId())))
            .sum()
        / 1e9;
  }

  /** Returns the processor time of all threads, or 0 if that is unknown. */
  static double processSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e9;
  }

  private static Optional<String> field(String file, String name) {
    try {
      return Files.readAllLines(Path.of(file)).stream()
          .filter(line -> line.startsWith(name))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }
}
