package org.weberbound.internal.bench;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.weberbound.Backend;
import org.weberbound.Method;
import org.weberbound.Options;
import org.weberbound.Solver;
import org.weberbound.internal.device.Engines;
import org.weberbound.internal.output.JsonOutput;
import org.weberbound.internal.output.Numbers;

/**
 * How each trial is solved, in a form that can be sent to its JVM.
 *
 * @param jvmOptions options for that JVM beyond those of this one
 */
public record Settings(
    double gap,
    Duration timeLimit,
    Method method,
    long seed,
    Backend backend,
    List<Integer> devices,
    int threads,
    List<String> jvmOptions)
    implements Serializable {
  /** Covers start-up, reading, and compiling kernels or the baseline. */
  private static final Duration OVERHEAD = Duration.ofMinutes(2);

  Settings withThreads(int count) {
    return new Settings(gap, timeLimit, method, seed, backend, devices, count, jvmOptions);
  }

  /** Returns the settings for the Java engine in its own form, whatever this JVM was told. */
  Settings onJava() {
    return new Settings(gap, timeLimit, method, seed, Backend.JAVA, List.of(), threads, jvmOptions)
        .withDeviceForm(false);
  }

  /** Says whether every phase that has a kernel runs in it, as on a GPU. */
  Settings withDeviceForm(boolean deviceForm) {
    List<String> options = new ArrayList<>(jvmOptions);
    options.add("-D" + Engines.DEVICE_FORM_PROPERTY + "=" + deviceForm);
    return new Settings(gap, timeLimit, method, seed, backend, devices, threads, options);
  }

  Options options() {
    return Options.defaults()
        .withGap(gap)
        .withTimeLimit(timeLimit)
        .withMethod(method)
        .withSeed(seed);
  }

  Solver openSolver() {
    return Solver.builder().backend(backend).devices(devices).threads(threads).build();
  }

  /** Returns how long a process may take over this many solves before it counts as hung. */
  Duration patience(int solves) {
    return timeLimit.multipliedBy(2L * solves).plus(OVERHEAD);
  }

  String describe() {
    List<String> parts = new ArrayList<>();
    parts.add(threads + (threads == 1 ? " thread" : " threads"));
    parts.add("method " + JsonOutput.name(method));
    parts.add("back end " + JsonOutput.name(backend));
    parts.add("gap " + Numbers.gap(gap));
    parts.add("at most " + Numbers.rounded(seconds()) + " s");
    parts.addAll(jvmOptions);
    return String.join(", ", parts);
  }

  double seconds() {
    return timeLimit.toNanos() / 1e9;
  }
}
