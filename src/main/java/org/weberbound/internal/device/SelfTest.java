package org.weberbound.internal.device;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.device.dispatch.DirectRunner;
import org.weberbound.internal.device.driver.Device;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.KernelSource;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.KernelSamples;

/**
 * Holds a device's kernel against the scalar Java one, and its bounds against the truth in doubles.
 * Failures are {@link DeviceException}s.
 */
final class SelfTest {
  private SelfTest() {}

  /** Builds a kernel and returns it only if it passes the short test. */
  static Program loadTrusted(Device device, Kernel kernel) {
    Program program = null;
    try {
      program = device.load(kernel, KernelSource.groupSize(kernel, device.info()));
      compare(program, Samples.of(kernel)::brief);
      return program;
    } catch (RuntimeException | LinkageError e) {
      if (program != null) {
        program.close();
      }
      throw DeviceException.from(e);
    }
  }

  /**
   * Runs more and larger jobs, and requires the same bits from each alone as in a shared launch.
   */
  static void thorough(Program program, Kernel kernel) {
    List<KernelJob> together = compare(program, () -> Samples.thorough(kernel));
    List<KernelJob> alone = Samples.thorough(kernel);
    try (DirectRunner runner = new DirectRunner(program)) {
      for (int k = 0; k < alone.size(); k++) {
        runner.run(List.of(alone.get(k)));
        if (!Arrays.equals(alone.get(k).output(), together.get(k).output())) {
          throw new DeviceException("self-test job " + (k + 1) + " gave two different answers");
        }
      }
    }
  }

  /** Returns the jobs as the device ran them. */
  static List<KernelJob> compare(Program program, Supplier<List<KernelJob>> samples) {
    List<KernelJob> onDevice = samples.get();
    try (DirectRunner runner = new DirectRunner(program)) {
      runner.run(onDevice);
    }
    List<KernelJob> reference = samples.get();
    try (Workers caller = new Workers(1)) {
      reference.forEach(JavaEngine.scalar(caller)::run);
    }
    for (int k = 0; k < reference.size(); k++) {
      KernelSamples judge = Samples.of(reference.get(k).kernel());
      if (!judge.agree(reference.get(k), onDevice.get(k))) {
        throw new DeviceException("self-test job " + (k + 1) + " differs from the Java reference");
      }
      if (judge.isRefuted(onDevice.get(k))) {
        throw new DeviceException(
            "self-test job " + (k + 1) + " gave a bound above the true value");
      }
    }
    return onDevice;
  }
}
