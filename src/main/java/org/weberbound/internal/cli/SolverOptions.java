package org.weberbound.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.weberbound.Backend;
import org.weberbound.Solver;
import picocli.CommandLine.Option;

/** The options that say which hardware does the work. */
final class SolverOptions {
  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "auto, cuda, opencl or java. Default: auto, the fastest that works.")
  private Backend backend = Backend.AUTO;

  @Option(
      names = "--device",
      paramLabel = "N",
      split = ",",
      description = "Use only these devices, by their numbers in 'weber devices'.")
  private List<Integer> devices = new ArrayList<>();

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  private @Nullable Integer threads;

  Backend backend() {
    return backend;
  }

  List<Integer> devices() {
    return List.copyOf(devices);
  }

  /** Returns the thread count if one was asked for. */
  OptionalInt threads() {
    return threads == null ? OptionalInt.empty() : OptionalInt.of(threads);
  }

  Solver.Builder builder() {
    Solver.Builder builder = Solver.builder().backend(backend).devices(devices);
    threads().ifPresent(builder::threads);
    return builder;
  }

  /** Returns a solver whose warnings go to {@code err}. The caller closes it. */
  Solver open(PrintWriter err) {
    return builder().warnings(warning -> err.println("warning: " + warning)).build();
  }
}
