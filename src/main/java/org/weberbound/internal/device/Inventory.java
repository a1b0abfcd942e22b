package org.weberbound.internal.device;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.weberbound.Backend;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.device.cuda.CudaDriver;
import org.weberbound.internal.device.driver.Device;
import org.weberbound.internal.device.driver.DeviceCache;
import org.weberbound.internal.device.driver.DeviceInfo;
import org.weberbound.internal.device.driver.DeviceInfo.Kind;
import org.weberbound.internal.device.driver.Discovery;
import org.weberbound.internal.device.driver.Obstacle;
import org.weberbound.internal.device.opencl.OpenClDriver;
import org.weberbound.internal.wording.Phrase;

/** The machine's devices. A back end's libraries are loaded only when it is first asked about. */
public final class Inventory {
  /** The back ends that have devices, in the order of preference and of the devices' numbers. */
  public static final List<Backend> BACKENDS = List.of(Backend.CUDA, Backend.OPENCL);

  private final Function<Backend, Discovery> drivers;
  private final boolean mayHaveGpu;
  private final DeviceCache cache;
  private final Map<Backend, Discovery> found = new EnumMap<>(Backend.class);

  Inventory(Function<Backend, Discovery> drivers, boolean mayHaveGpu, DeviceCache cache) {
    this.drivers = drivers;
    this.mayHaveGpu = mayHaveGpu;
    this.cache = cache;
  }

  public static Inventory ofThisMachine() {
    DeviceCache cache = DeviceCache.ofUser();
    return new Inventory(backend -> discover(backend, cache), GpuSigns.onThisMachine(), cache);
  }

  static Discovery discover(Backend backend, DeviceCache cache) {
    return backend == Backend.CUDA ? CudaDriver.discover(cache) : OpenClDriver.discover(cache);
  }

  /** Returns false if it is certain, without loading any driver, that there is no GPU. */
  boolean mayHaveGpu() {
    return mayHaveGpu;
  }

  DeviceCache cache() {
    return cache;
  }

  public synchronized Discovery discovery(Backend backend) {
    return found.computeIfAbsent(backend, drivers);
  }

  /** Returns all devices; a device's number is its index. */
  public List<Device> all() {
    return BACKENDS.stream().flatMap(backend -> discovery(backend).devices().stream()).toList();
  }

  /**
   * Returns the sets of a back end's usable devices that could share a run, the best kind first.
   * Each has one kind, since a slow device would hold the rest up, and one driver, since two may
   * offer the same hardware.
   */
  List<List<Device>> choices(Backend backend) {
    Map<String, List<Device>> sets = new LinkedHashMap<>();
    for (Device device : discovery(backend).devices()) {
      if (device.obstacle().isEmpty()) {
        String key = device.info().kind() + " " + device.info().driver();
        sets.computeIfAbsent(key, unused -> new ArrayList<>()).add(device);
      }
    }
    return sets.values().stream()
        .sorted(Comparator.comparing(Inventory::kind))
        .map(devices -> kind(devices) == Kind.CPU ? devices.subList(0, 1) : devices)
        .toList();
  }

  /** Returns the kind of one of the {@link #choices}. */
  static Kind kind(List<Device> choice) {
    return choice.get(0).info().kind();
  }

  /** Returns why a back end has no usable device, or nothing if it has one. */
  Optional<Obstacle> obstacle(Backend backend) {
    Discovery discovery = discovery(backend);
    return choices(backend).isEmpty()
        ? discovery.obstacle().or(() -> discovery.devices().get(0).obstacle())
        : Optional.empty();
  }

  /**
   * Returns the sets of devices to try, in order, for a back end or numbers that a user gave.
   *
   * @throws InvalidInputException if they are missing, unusable or of different back ends
   */
  List<List<Device>> named(Backend backend, List<Integer> numbers) {
    if (numbers.isEmpty()) {
      Optional<Obstacle> obstacle = obstacle(backend);
      if (obstacle.isPresent()) {
        throw new InvalidInputException(
            DeviceInfo.label(backend) + " is not available: " + obstacle.get());
      }
      return choices(backend);
    }
    List<Device> devices = new ArrayList<>();
    for (int number : numbers) {
      Device device = numbered(number);
      Backend wanted = devices.isEmpty() ? backend : devices.get(0).info().backend();
      if (wanted != Backend.AUTO && wanted != device.info().backend()) {
        throw new InvalidInputException(
            "device %s is %s, but the back end is %s; %s"
                .formatted(
                    number,
                    device.info().title(),
                    DeviceInfo.label(wanted),
                    Phrase.SEE_DEVICES.text()));
      }
      devices.add(device);
    }
    return List.of(devices);
  }

  /**
   * Returns the device of a number.
   *
   * @throws InvalidInputException if there is none, or it cannot be used
   */
  public Device numbered(int number) {
    List<Device> all = all();
    if (number < 0 || number >= all.size()) {
      String known =
          switch (all.size()) {
            case 0 -> "this machine has none";
            case 1 -> "the only one is 0";
            default -> "they are numbered from 0 to " + (all.size() - 1);
          };
      throw new InvalidInputException(
          "there is no device " + number + ": " + known + "; " + Phrase.SEE_DEVICES.text());
    }
    Device device = all.get(number);
    Optional<Obstacle> obstacle = device.obstacle();
    if (obstacle.isPresent()) {
      throw new InvalidInputException(
          "device %s, %s, cannot be used: %s"
              .formatted(number, device.info().title(), obstacle.get()));
    }
    return device;
  }
}
