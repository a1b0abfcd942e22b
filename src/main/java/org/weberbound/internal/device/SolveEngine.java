package org.weberbound.internal.device;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.weberbound.Backend;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;

/**
 * The engine of one solve. It hands each job to its kernel's engine, which starts when first
 * wanted.
 */
final class SolveEngine implements Engine {
  private final Engine bounding;
  private final boolean onGpu;
  private final boolean inBatch;
  private final Function<Kernel, Engine> starter;
  private final Map<Kernel, Route> routes = new ConcurrentHashMap<>();

  /** A kernel's engine, and whether it was on a GPU when the solve first asked. */
  private record Route(Engine engine, boolean offloads) {}

  /**
   * Creates the engine of a solve whose bounds come from {@code bounding}.
   *
   * @param onGpu whether that has devices other than the host's own cores
   * @param starter gives the engine for each kernel, and the same one when asked again
   */
  SolveEngine(Engine bounding, boolean onGpu, boolean inBatch, Function<Kernel, Engine> starter) {
    this.bounding = bounding;
    this.onGpu = onGpu;
    this.inBatch = inBatch;
    this.starter = starter;
  }

  @Override
  public void run(KernelJob job) {
    route(job.kernel()).engine().run(job);
  }

  @Override
  public boolean offloads(Kernel kernel) {
    return onGpu && route(kernel).offloads();
  }

  /** A start may take seconds, so it is made outside the map's lock. */
  private Route route(Kernel kernel) {
    Route known = routes.get(kernel);
    if (known != null) {
      return known;
    }
    Engine engine = starter.apply(kernel);
    return routes.computeIfAbsent(
        kernel, unused -> new Route(engine, engine.backend() != Backend.JAVA));
  }

  @Override
  public boolean sharesLaunches() {
    return inBatch;
  }

  @Override
  public int appetite() {
    return bounding.appetite();
  }

  @Override
  public Backend backend() {
    return bounding.backend();
  }

  @Override
  public String device() {
    return bounding.device();
  }
}
