package org.weberbound.internal.batch;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weberbound.Backend;
import org.weberbound.Solver;

/**
 * The settings of a solver, in a form that travels to executors.
 *
 * @param threads the threads to use, or null for all cores
 * @param inFlight the instances to run at once, or null to let the solver choose
 */
public record Hardware(
    Backend backend, List<Integer> devices, @Nullable Integer threads, @Nullable Integer inFlight)
    implements Serializable {

  /** Refuses bad numbers here, and not on every executor. */
  public Hardware {
    devices = List.copyOf(devices);
    builder(threads, inFlight);
  }

  /** Returns a solver, which the caller closes. */
  public Solver open(Consumer<String> warnings) {
    return builder(threads, inFlight).backend(backend).devices(devices).warnings(warnings).build();
  }

  private static Solver.Builder builder(@Nullable Integer threads, @Nullable Integer inFlight) {
    Solver.Builder builder = Solver.builder();
    if (threads != null) {
      builder.threads(threads);
    }
    if (inFlight != null) {
      builder.problemsInFlight(inFlight);
    }
    return builder;
  }
}
