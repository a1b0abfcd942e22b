package org.weberbound.internal.bench;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import org.weberbound.Backend;
import org.weberbound.Method;
import org.weberbound.Problem;
import org.weberbound.ProblemReader;
import org.weberbound.Progress;
import org.weberbound.ReadOptions;
import org.weberbound.Result;
import org.weberbound.Solver;
import org.weberbound.Status;

/** Solves one instance as {@code weber solve} would. */
record SolveTrial(File instance, Settings settings) implements Trial<SolveTrial.Figures> {
  /** When the quality of an early plan is judged. */
  static final int EARLY_SECONDS = 10;

  /**
   * What a solve took and gave.
   *
   * @param earlyCost the best cost after {@link #EARLY_SECONDS}, or NaN if there was no plan yet
   * @param peakMemory the most bytes that the process had resident
   * @param serialSeconds the processor time of the thread that manages the search
   */
  record Figures(
      double seconds,
      long nodes,
      double cost,
      double lowerBound,
      double gap,
      boolean proven,
      double earlyCost,
      double peakMemory,
      double serialSeconds,
      Method method,
      Backend backend,
      LaunchCounters.Totals launches)
      implements Serializable {}

  /** Measures in a fresh JVM. */
  static Figures measure(Path instance, Settings settings) {
    return FreshJvm.run(
        new SolveTrial(instance.toFile(), settings), settings.jvmOptions(), settings.patience(1));
  }

  static Problem read(Path instance) {
    return ProblemReader.of(ReadOptions.defaults()).read(instance).problem();
  }

  @Override
  public Figures run() {
    Problem problem = read(instance.toPath());
    LaunchCounters.install();
    try (Solver solver = settings.openSolver()) {
      double before = Machine.threadSeconds();
      Result result = solver.solve(problem, settings.options());
      double serialSeconds = Machine.threadSeconds() - before;
      return new Figures(
          result.statistics().seconds(),
          result.statistics().nodes(),
          result.cost(),
          result.lowerBound(),
          result.gap(),
          result.status() == Status.OPTIMAL,
          earlyCost(result),
          Machine.peakMemory(),
          serialSeconds,
          result.statistics().method(),
          result.statistics().backend(),
          LaunchCounters.totals());
    }
  }

  private static double earlyCost(Result result) {
    return result.history().stream()
        .filter(sample -> sample.seconds() <= EARLY_SECONDS)
        .mapToDouble(Progress::cost)
        .min()
        .orElse(Double.NaN);
  }
}
