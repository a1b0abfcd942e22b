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
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.simd.VectorSupport;

/**
 * How many typical jobs a second a device does, transfers included, and how many one Java thread
 * does. A speed is measured once and then kept, so that {@code auto} chooses alike in every run.
 */
final class Speeds {
  private static final double SECONDS = 0.25;

  /** Vectors that beat scalars by this much have been compiled; before that they are far slower. */
  private static final double WARM_ADVANTAGE = 2;

  private static final double SETTLED_GROWTH = 1.1;
  private static final double WARM_UP_SECONDS = 5;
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
    KernelJob job = Samples.of(kernel).typical();
    int copies = 1 + program.device().units() * GROUPS_PER_UNIT / job.groups();
    List<KernelJob> jobs = Collections.nCopies(copies, job);
    try (DirectRunner runner = new DirectRunner(program)) {
      runner.run(jobs);
      return remember(program.device(), copies * bestRate(() -> runner.run(jobs)));
    }
  }

  /**
   * Times one thread once its speed has settled. On a machine too busy to compile the twin in time,
   * nothing is kept.
   */
  double measureJavaThread() {
    KernelJob job = Samples.of(kernel).typical();
    try (Workers caller = new Workers(1)) {
      double scalar = bestRate(() -> JavaEngine.scalar(caller).run(job));
      boolean hasVectors = VectorSupport.isAvailable() && Samples.of(kernel).hasVectorTwin();
      double warm = hasVectors ? WARM_ADVANTAGE * scalar : 0;
      Runnable onFastest = () -> JavaEngine.fastest(caller).run(job);
      double fastest = 0;
      for (long start = System.nanoTime(); secondsSince(start) < WARM_UP_SECONDS; ) {
        double before = fastest;
        fastest = Math.max(before, bestRate(onFastest));
        if (fastest > warm && fastest < SETTLED_GROWTH * before) {
          return rememberJavaThread(fastest);
        }
      }
      return Math.max(scalar, fastest);
    }
  }

  double remember(DeviceInfo device, double speed) {
    return store(key(device), speed);
  }

  double rememberJavaThread(double speed) {
    return store(javaKey(), speed);
  }

  /** Returns the runs per second at the best run's pace, which other processes spoil least. */
  private static double bestRate(Runnable work) {
    double best = 0;
    for (long first = System.nanoTime(); best == 0 || secondsSince(first) < SECONDS; ) {
      long start = System.nanoTime();
      work.run();
      best = Math.max(best, 1 / secondsSince(start));
    }
    return best;
  }

  private static double secondsSince(long nanos) {
    return Math.max(1, System.nanoTime() - nanos) / 1e9;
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
