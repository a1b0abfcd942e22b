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
record SolveTrial(Source source, Settings settings) implements Trial<SolveTrial.Figures> {
  /** When the quality of an early plan is judged. */
  static final int EARLY_SECONDS = 10;

  /** Makes the instance in the trial's own JVM. */
  interface Source extends Serializable {
    Problem problem();
  }

  /**
   * What a solve took and gave.
   *
   * @param earlyCost the best cost after {@link #EARLY_SECONDS}, or NaN if there was no plan yet
   * @param peakMemory the most bytes that the process had resident
   * @param serialSeconds the processor time of the thread that manages the search
   * @param end the whole solve's processor time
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
      LaunchCounters.Totals launches,
      Timeline timeline,
      Timeline.Moment end)
      implements Serializable {}

  /** Measures in a fresh JVM. */
  static Figures measure(Path instance, Settings settings) {
    File file = instance.toFile();
    return measure(() -> read(file.toPath()), settings);
  }

  static Figures measure(Source source, Settings settings) {
    return FreshJvm.run(
        new SolveTrial(source, settings), settings.jvmOptions(), settings.patience(1));
  }

  static Problem read(Path instance) {
    return ProblemReader.of(ReadOptions.defaults()).read(instance).problem();
  }

  @Override
  public Figures run() {
    Problem problem = source.problem();
    LaunchCounters.install();
    try (Solver solver = settings.openSolver()) {
      Timeline.Recorder recorder = new Timeline.Recorder();
      double before = Machine.threadSeconds();
      Result result = solver.solve(problem, settings.options().withProgress(recorder));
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
          LaunchCounters.totals(),
          recorder.timeline(),
          recorder.now(result.gap(), result.statistics().seconds()));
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
