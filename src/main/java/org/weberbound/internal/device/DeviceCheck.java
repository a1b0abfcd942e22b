package org.weberbound.internal.device;

import java.util.EnumMap;
import java.util.Map;
import org.weberbound.internal.device.driver.Device;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.Kernel;

/**
 * The thorough test that an owner asks for. It also renews the speeds that {@code auto} goes by.
 */
public final class DeviceCheck {
  private final Inventory inventory;
  private final Map<Kernel, Double> javaSpeeds = new EnumMap<>(Kernel.class);

  /**
   * A test that passed.
   *
   * @param groupSize the work-items per work-group that the kernel ran with
   * @param javaThreads how many threads of the Java engine the device's speed is worth
   */
  public record Pass(int groupSize, double javaThreads) {}

  public DeviceCheck(Inventory inventory) {
    this.inventory = inventory;
  }

  /**
   * Tests and times one kernel on one device.
   *
   * @throws DeviceException if it fails
   */
  public Pass run(Device device, Kernel kernel) {
    Speeds speeds = new Speeds(inventory.cache(), kernel);
    try (Program program = SelfTest.loadTrusted(device, kernel)) {
      SelfTest.thorough(program, kernel);
      double java = javaSpeeds.computeIfAbsent(kernel, unused -> speeds.measureJavaThread());
      return new Pass(program.groupSize(), speeds.measure(program) / java);
    }
  }
}
