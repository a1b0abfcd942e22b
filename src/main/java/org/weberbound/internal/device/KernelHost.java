package org.weberbound.internal.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weberbound.Backend;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.device.dispatch.DeviceEngine;
import org.weberbound.internal.device.driver.Device;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.DeviceInfo;
import org.weberbound.internal.device.driver.KernelSource;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.LaunchListener;
import org.weberbound.internal.wording.Phrase;

/**
 * Starts one kernel's devices when they are first wanted, replaces them if they fail, stops them.
 */
final class KernelHost implements AutoCloseable {
  /** A device must beat the host's cores by this much, to make up for the wait for each launch. */
  private static final double LEAST_ADVANTAGE = 1.5;

  private final Kernel kernel;
  private final Surroundings around;
  private final TimedEngine java;
  private final List<DeviceEngine> started = new ArrayList<>();
  private @Nullable Engine chosen;
  private List<Device> tested = List.of();
  private boolean closed;

  /**
   * What the kernels of one solver share.
   *
   * @param inventory the machine's devices
   * @param java the Java engine
   * @param threads the cores that it can use
   * @param tryCpu whether OpenCL on those cores is a candidate; never beside the Vector API
   * @param mixInstances whether instances may share a launch
   * @param listener hears of every launch
   * @param warnings where to tell of devices that were passed over or failed
   */
  record Surroundings(
      Inventory inventory,
      Engine java,
      int threads,
      boolean tryCpu,
      boolean mixInstances,
      LaunchListener listener,
      DeviceWarnings warnings) {}

  KernelHost(Kernel kernel, Surroundings around) {
    this.kernel = kernel;
    this.around = around;
    java = new TimedEngine(around.java(), around.listener());
  }

  TimedEngine java() {
    return java;
  }

  /** Returns an engine on the first choice of a user's devices that works, or throws. */
  synchronized Engine on(List<List<Device>> choices) {
    if (chosen == null && !closed) {
      try {
        chosen = guarded(startFirst(choices));
      } catch (DeviceException e) {
        throw new InvalidInputException(e.reason() + "; " + Phrase.SEE_SELF_TEST.text());
      }
    }
    return trusted();
  }

  /** Returns the fastest engine for long work. */
  synchronized Engine fastest() {
    if (chosen == null && !closed) {
      chosen = around.inventory().mayHaveGpu() || around.tryCpu() ? findFastest() : java;
    }
    return trusted();
  }

  /**
   * Returns an engine on the devices of a solve's bounding kernel, or the Java engine if this
   * kernel fails there or, where that is asked, is no faster.
   */
  synchronized Engine beside(List<Device> given, boolean onlyIfFaster) {
    if (given.isEmpty()) {
      return java;
    }
    if (chosen == null && !closed) {
      try {
        Optional<DeviceEngine> engine =
            onlyIfFaster ? startIfFaster(given) : Optional.of(start(load(given)));
        chosen = engine.map(this::guarded).orElse(java);
      } catch (DeviceException e) {
        around
            .warnings()
            .lost(
                given.get(0).info().backend(),
                e.reason()
                    + "; the work of its "
                    + KernelSource.name(kernel)
                    + " kernel is done on the host");
        chosen = java;
      }
    }
    return trusted();
  }

  /** Returns the devices that last passed this kernel's test. */
  synchronized List<Device> devices() {
    return tested;
  }

  private Engine guarded(DeviceEngine engine) {
    return new SpotCheckedEngine(new FailoverEngine(engine, this::successor), System::nanoTime);
  }

  private synchronized Engine trusted() {
    if (chosen instanceof SpotCheckedEngine checked && checked.isDiscredited()) {
      around
          .warnings()
          .accept(
              title(checked)
                  + " returned a false bound, so verify the results that it has finished. Using the Java engine");
      chosen = java;
    }
    return chosen == null ? java : chosen;
  }

  private Engine findFastest() {
    List<String> troubles = new ArrayList<>();
    Engine engine = firstFaster(troubles);
    whyNotCuda(engine).ifPresent(why -> troubles.add(0, why));
    if (!troubles.isEmpty()) {
      around.warnings().accept(String.join(". ", troubles) + ". Using " + title(engine));
    }
    return engine;
  }

  private Engine firstFaster(List<String> troubles) {
    for (Backend backend : Inventory.BACKENDS) {
      for (List<Device> devices : around.inventory().choices(backend)) {
        try {
          Optional<DeviceEngine> faster = startIfFaster(devices);
          if (faster.isPresent()) {
            return guarded(faster.get());
          }
        } catch (DeviceException e) {
          troubles.add(e.reason());
        }
      }
    }
    return java;
  }

  /** Starts the first choice in which a device passes its test; throws if there is none. */
  private DeviceEngine startFirst(List<List<Device>> choices) {
    List<String> failures = new ArrayList<>();
    for (List<Device> devices : choices) {
      try {
        DeviceEngine engine = start(load(devices));
        failures.forEach(around.warnings());
        return engine;
      } catch (DeviceException e) {
        failures.add(e.reason());
      }
    }
    throw new DeviceException(String.join("; ", failures));
  }

  /** Says what keeps an NVIDIA card from CUDA. A machine without such a card hears nothing. */
  private Optional<String> whyNotCuda(Engine engine) {
    boolean card =
        !around.inventory().discovery(Backend.CUDA).devices().isEmpty()
            || engine.device().contains("NVIDIA");
    return around
        .inventory()
        .obstacle(Backend.CUDA)
        .filter(obstacle -> card)
        .map(obstacle -> "CUDA is not available: " + obstacle);
  }

  private Optional<DeviceEngine> startIfFaster(List<Device> devices) {
    if (!around.tryCpu() && Inventory.kind(devices) == DeviceInfo.Kind.CPU) {
      return Optional.empty();
    }
    Speeds speeds = new Speeds(around.inventory().cache(), kernel);
    double toBeat =
        LEAST_ADVANTAGE
            * around.threads()
            * speeds.ofJavaThread()
            * Samples.of(kernel).hostAdvantage();
    double atMost =
        devices.stream()
            .map(device -> speeds.known(device.info()))
            .mapToDouble(known -> known.orElse(Double.POSITIVE_INFINITY))
            .sum();
    if (atMost <= toBeat) {
      return Optional.empty();
    }
    List<Program> programs = load(devices);
    boolean faster = false;
    try {
      faster = programs.stream().mapToDouble(speeds::of).sum() > toBeat;
      return faster ? Optional.of(start(programs)) : Optional.empty();
    } finally {
      if (!faster) {
        programs.forEach(Program::close);
      }
    }
  }

  /** Returns the programs of the devices that pass their test; throws if none does. */
  private List<Program> load(List<Device> candidates) {
    List<Program> programs = new ArrayList<>();
    List<Device> passed = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (Device device : candidates) {
      try {
        programs.add(SelfTest.loadTrusted(device, kernel));
        passed.add(device);
      } catch (DeviceException e) {
        failures.add(device.info().title() + " cannot be used: " + e.reason());
      }
    }
    if (programs.isEmpty()) {
      throw new DeviceException(String.join("; ", failures));
    }
    failures.forEach(around.warnings());
    tested = List.copyOf(passed);
    return programs;
  }

  private DeviceEngine start(List<Program> programs) {
    DeviceEngine engine =
        new DeviceEngine(programs, around.mixInstances(), around.listener(), around.warnings());
    started.add(engine);
    return engine;
  }

  private synchronized Engine successor(Engine failed, DeviceException failure) {
    if (closed) {
      return java;
    }
    Engine next = failed.backend() == Backend.CUDA ? openClCardOrJava() : java;
    around
        .warnings()
        .lost(failed.backend(), failure.reason() + "; its work is redone on " + title(next));
    return next;
  }

  private Engine openClCardOrJava() {
    try {
      return startFirst(
          around.inventory().choices(Backend.OPENCL).stream()
              .filter(devices -> Inventory.kind(devices) == DeviceInfo.Kind.GPU)
              .toList());
    } catch (DeviceException noneWorks) {
      return java;
    }
  }

  private static String title(Engine engine) {
    return engine.backend() == Backend.JAVA
        ? "the Java engine"
        : engine.device() + " (" + DeviceInfo.label(engine.backend()) + ")";
  }

  /** Frees the devices. Searches that are still running end their jobs on the Java engine. */
  @Override
  public void close() {
    List<DeviceEngine> engines;
    synchronized (this) {
      closed = true;
      engines = List.copyOf(started);
    }
    engines.forEach(DeviceEngine::close);
  }
}
