package org.weberbound;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.weberbound.internal.device.DeviceCheck;
import org.weberbound.internal.device.driver.Device;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.DeviceInfo;
import org.weberbound.internal.device.driver.KernelSource;
import org.weberbound.internal.engine.Kernel;

/** A device that {@link Devices} found, as its driver describes it. Thread-safe. */
public final class ComputeDevice {
  private final int number;
  private final Device device;
  private final DeviceInfo info;
  private final Optional<Unavailability> unavailability;
  private final DeviceCheck check;

  ComputeDevice(int number, Device device, DeviceCheck check) {
    this.number = number;
    this.device = device;
    this.check = check;
    info = device.info();
    unavailability = device.obstacle().map(Unavailability::new);
  }

  /** Returns the number by which {@link Solver.Builder#devices} knows it. */
  public int number() {
    return number;
  }

  /** Returns the back end that reaches it. */
  public Backend backend() {
    return info.backend();
  }

  /** Returns its name. */
  public String name() {
    return info.name();
  }

  /** Returns "GPU", "integrated GPU", "accelerator" or "CPU". Later releases may add kinds. */
  public String kind() {
    return info.kind().label();
  }

  /** Returns the driver's name and version. */
  public String driver() {
    return info.driver();
  }

  /** Returns its multiprocessors, compute units or cores. */
  public int computeUnits() {
    return info.units();
  }

  /** Returns its clock. */
  public int megahertz() {
    return info.megahertz();
  }

  /** Returns the size of its memory. */
  public long memoryBytes() {
    return info.memory();
  }

  /** Returns the most work-items in a work-group. */
  public int largestWorkGroup() {
    return info.largestGroup();
  }

  /** Returns the memory that a work-group can share. */
  public long localMemoryBytes() {
    return info.localMemory();
  }

  /** Returns why the solver cannot use it, or nothing if it can. */
  public Optional<Unavailability> unavailability() {
    return unavailability;
  }

  /**
   * Runs each kernel against the Java reference and measures its speed, which takes seconds. This
   * also renews the stored speeds that {@link Backend#AUTO} goes by.
   *
   * @throws InvalidInputException if the device is unavailable
   */
  public List<SelfTestResult> selfTest() {
    return selfTest(result -> {});
  }

  /** Runs the {@linkplain #selfTest() self-test}, and reports each kernel as it finishes. */
  public List<SelfTestResult> selfTest(Consumer<SelfTestResult> listener) {
    if (unavailability.isPresent()) {
      throw new InvalidInputException(
          "device %s, %s, cannot be used: %s"
              .formatted(number, info.title(), unavailability.get()));
    }
    List<SelfTestResult> results = new ArrayList<>();
    for (Kernel kernel : Kernel.values()) {
      SelfTestResult result = test(kernel);
      results.add(result);
      listener.accept(result);
    }
    return List.copyOf(results);
  }

  private SelfTestResult test(Kernel kernel) {
    String name = KernelSource.name(kernel);
    // Tests that ran together would spoil each other's timings.
    synchronized (check) {
      try {
        DeviceCheck.Pass pass = check.run(device, kernel);
        return new SelfTestResult(name, null, pass.groupSize(), pass.javaThreads());
      } catch (DeviceException e) {
        return new SelfTestResult(name, e.reason(), 0, 0);
      }
    }
  }

  @Override
  public String toString() {
    return "ComputeDevice[" + number + ": " + info.title() + "]";
  }
}
