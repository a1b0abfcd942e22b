package org.weberbound.internal.device;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.weberbound.Backend;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.device.driver.Device;
import org.weberbound.internal.device.driver.DeviceInfo;
import org.weberbound.internal.device.opencl.OpenClDriver;
import org.weberbound.internal.engine.DeviceForm;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.LaunchListener;
import org.weberbound.internal.engine.Workload;
import org.weberbound.internal.simd.VectorSupport;

/** The engines of one solver, and the choice among them. Thread-safe. */
public final class Engines implements AutoCloseable {
  /** A system property that, if true, keeps instances in launches of their own, for comparison. */
  public static final String UNMIXED_PROPERTY = "weberbound.unmixedLaunches";

  /** A system property that, if true, has every engine offload every phase, as a GPU does. */
  public static final String DEVICE_FORM_PROPERTY = "weberbound.deviceForm";

  /** A system property that names a {@link LaunchListener}'s class: the benchmark's way in. */
  public static final String LISTENER_PROPERTY = "weberbound.launchListener";

  private final Map<Kernel, KernelHost> hosts = new EnumMap<>(Kernel.class);
  private final List<List<Device>> named;
  private final boolean automatic;
  private final int threads;
  private final boolean deviceForm = Boolean.getBoolean(DEVICE_FORM_PROPERTY);

  Engines(
      DeviceSettings settings, Inventory inventory, Workers workers, Consumer<String> warnings) {
    Backend backend = settings.backend();
    boolean anyDevice = settings.devices().isEmpty();
    if (backend == Backend.JAVA && !anyDevice) {
      throw new InvalidInputException("the Java back end has no devices to choose from");
    }
    automatic = backend == Backend.AUTO && anyDevice;
    named =
        automatic || backend == Backend.JAVA
            ? List.of()
            : inventory.named(backend, settings.devices());
    threads = Math.min(workers.threads(), Runtime.getRuntime().availableProcessors());
    KernelHost.Surroundings around =
        new KernelHost.Surroundings(
            inventory,
            JavaEngine.fastest(workers),
            threads,
            !VectorSupport.isAvailable() && OpenClDriver.signalsAreChained(),
            settings.mixInstances(),
            settings.listener(),
            new DeviceWarnings(warnings));
    for (Kernel kernel : Kernel.values()) {
      hosts.put(kernel, new KernelHost(kernel, around));
    }
  }

  /**
   * Finds the back end or devices that were named, if any; others are left until they are wanted.
   *
   * @throws InvalidInputException if what was named is missing
   */
  public static Engines open(
      Backend backend, List<Integer> devices, Workers workers, Consumer<String> warnings) {
    DeviceSettings settings =
        new DeviceSettings(
            backend, devices, !Boolean.getBoolean(UNMIXED_PROPERTY), namedListener());
    return new Engines(settings, Inventory.ofThisMachine(), workers, warnings);
  }

  /**
   * Returns the engine for one solve, which runs any kernel on the devices of the workload's.
   *
   * @throws InvalidInputException if the named devices cannot run the kernel or fail their test
   */
  public Engine choose(Workload workload) {
    return choose(workload.kernel(), StartUp.isRepaidBy(workload, threads), false);
  }

  /** The same for one of many solves, which together may repay a start that none would alone. */
  public Engine chooseForBatch(Workload workload) {
    TimedEngine java = host(workload.kernel()).java();
    return choose(
        workload.kernel(),
        StartUp.isRepaidBy(workload, threads)
            || StartUp.isRepaidAfter(java.jobs(), java.seconds(), threads),
        true);
  }

  private Engine choose(Kernel bounding, boolean repaysStart, boolean inBatch) {
    Engine lead = start(bounding, repaysStart);
    List<Device> devices = lead.backend() == Backend.JAVA ? List.of() : host(bounding).devices();
    boolean onGpu = !devices.isEmpty() && Inventory.kind(devices) != DeviceInfo.Kind.CPU;
    Engine engine =
        new SolveEngine(
            lead,
            onGpu,
            inBatch,
            kernel -> kernel == bounding ? lead : host(kernel).beside(devices, automatic));
    return deviceForm ? new DeviceForm(engine) : engine;
  }

  private Engine start(Kernel kernel, boolean repaysStart) {
    if (!named.isEmpty()) {
      return host(kernel).on(named);
    }
    return automatic && repaysStart ? host(kernel).fastest() : host(kernel).java();
  }

  private static LaunchListener namedListener() {
    String name = System.getProperty(LISTENER_PROPERTY);
    try {
      return name == null
          ? LaunchListener.NONE
          : Class.forName(name).asSubclass(LaunchListener.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new InvalidInputException(LISTENER_PROPERTY + " names no listener: " + name, e);
    }
  }

  private KernelHost host(Kernel kernel) {
    return Objects.requireNonNull(hosts.get(kernel));
  }

  @Override
  public void close() {
    hosts.values().forEach(KernelHost::close);
  }
}
