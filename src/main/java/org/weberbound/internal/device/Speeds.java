package org.weberbound.internal.device;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.device.dispatch.DirectRunner;
import org.weberbound.internal.device.driver.DeviceCache;
import org.weberbound.internal.device.driver.DeviceInfo;
import org.weberbound.internal.device.driver.KernelSource;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;

/**
 * How many typical jobs a second a device does, transfers included, and how many one Java thread
 * does. A speed is measured once and then kept, so that {@code auto} chooses alike in every run.
 */
final class Speeds {
  private static final double DEVICE_SECONDS = 0.2;

  /** The first run allocates. */
  private static final int DEVICE_RUNS = 2;

  private static final double JAVA_SECONDS = 0.5;

  /** Until the JIT compiler is done, vectors are too slow to get through this many runs. */
  private static final int JAVA_RUNS = 400;

  private static final double MOST_SECONDS = 3;

  private static final int GROUPS_PER_UNIT = 32;

  private final DeviceCache cache;
  private final Kernel kernel;

  Speeds(DeviceCache cache, Kernel kernel) {
    this.cache = cache;
    this.kernel = kernel;
  }

  /** Returns a device's speed if it has been measured, which saves starting a slow one. */
  OptionalDouble known(DeviceInfo device) {
    return stored(key(device));
  }

  double of(Program program) {
    return known(program.device()).orElseGet(() -> measure(program));
  }

  double ofJavaThread() {
    return stored(javaKey()).orElseGet(this::measureJavaThread);
  }

  double measure(Program program) {
    KernelJob job = Samples.typical(kernel);
    int copies = 1 + program.device().units() * GROUPS_PER_UNIT / job.groups();
    List<KernelJob> jobs = Collections.nCopies(copies, job);
    try (DirectRunner runner = new DirectRunner(program)) {
      double seconds = leastSeconds(() -> runner.run(jobs), DEVICE_RUNS, DEVICE_SECONDS);
      return remember(program.device(), copies / seconds);
    }
  }

  /** Times one thread, whose best run is not spoilt by whatever else the machine is doing. */
  double measureJavaThread() {
    KernelJob job = Samples.typical(kernel);
    try (Workers caller = new Workers(1)) {
      Engine java = JavaEngine.fastest(caller);
      return rememberJavaThread(1 / leastSeconds(() -> java.run(job), JAVA_RUNS, JAVA_SECONDS));
    }
  }

  double remember(DeviceInfo device, double speed) {
    return store(key(device), speed);
  }

  double rememberJavaThread(double speed) {
    return store(javaKey(), speed);
  }

  /** Repeats the work until it has had both its runs and its time, and returns the best. */
  private static double leastSeconds(Runnable work, int runs, double duration) {
    double least = Double.POSITIVE_INFINITY;
    double spent = 0;
    for (int run = 0; spent < (run < runs ? MOST_SECONDS : duration); run++) {
      long start = System.nanoTime();
      work.run();
      double seconds = Math.max(1, System.nanoTime() - start) / 1e9;
      least = Math.min(least, seconds);
      spent += seconds;
    }
    return least;
  }

  private String key(DeviceInfo device) {
    return key(device.title() + " " + device.driver() + " " + device.units());
  }

  private String javaKey() {
    try (Workers caller = new Workers(1)) {
      return key(Runtime.version() + " " + JavaEngine.fastest(caller).device());
    }
  }

  /** The kernel's text stands for the release, with which both engines change. */
  private String key(String engine) {
    return "speed\n" + engine + "\n" + KernelSource.text(kernel, 1);
  }

  private OptionalDouble stored(String key) {
    return cache.read(key).stream()
        .mapToDouble(bytes -> ByteBuffer.wrap(bytes).getDouble())
        .findAny();
  }

  private double store(String key, double speed) {
    cache.write(key, ByteBuffer.allocate(Double.BYTES).putDouble(speed).array());
    return speed;
  }
}
