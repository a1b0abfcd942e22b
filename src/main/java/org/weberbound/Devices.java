package org.weberbound;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.device.DeviceCheck;
import org.weberbound.internal.device.Inventory;
import org.weberbound.internal.device.driver.Device;

/** This machine's CUDA and OpenCL devices, and why any back end has none. Thread-safe. */
public final class Devices {
  private final Inventory inventory;
  private final List<ComputeDevice> all;

  private Devices(Inventory inventory) {
    this.inventory = inventory;
    DeviceCheck check = new DeviceCheck(inventory);
    List<ComputeDevice> found = new ArrayList<>();
    for (Device device : inventory.all()) {
      found.add(new ComputeDevice(found.size(), device, check));
    }
    all = List.copyOf(found);
  }

  /** Loads the drivers that there are, and asks them. A missing driver is no exception. */
  public static Devices discover() {
    return new Devices(Inventory.ofThisMachine());
  }

  /** Returns all devices, usable or not, in the order of their numbers. */
  public List<ComputeDevice> all() {
    return all;
  }

  /**
   * Returns the device of a number.
   *
   * @throws InvalidInputException if there is none, or it cannot be used
   */
  public ComputeDevice usable(int number) {
    inventory.numbered(number);
    return all.get(number);
  }

  /** Returns why a back end found no device. The Java and the automatic back end need none. */
  public Optional<Unavailability> unavailability(Backend backend) {
    return Inventory.BACKENDS.contains(backend)
        ? inventory.discovery(backend).obstacle().map(Unavailability::new)
        : Optional.empty();
  }

  /** Describes the Java engine on all cores, as {@link Statistics#device()} would. */
  public String javaEngine() {
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      return JavaEngine.fastest(workers).device();
    }
  }

  @Override
  public String toString() {
    return "Devices" + all;
  }
}
