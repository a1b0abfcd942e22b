package org.weberbound.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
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

  /**
   * Returns a solver, which the caller closes.
   *
   * @param aboveProgress prints a line clear of the progress; it drops it if the command is quiet
   */
  Solver open(Remarks remarks, Consumer<String> aboveProgress) {
    Consumer<String> warnings = remarks.quiet() ? remarks.err()::println : aboveProgress;
    return builder()
        .warnings(warning -> warnings.accept(Remarks.warning(warning)))
        .notes(note -> aboveProgress.accept(Remarks.reworded(note)))
        .build();
  }
}
