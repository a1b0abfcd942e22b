package org.weberbound.internal.bench;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.Backend;
import org.weberbound.Outcome;
import org.weberbound.Result;
import org.weberbound.Solver;
import org.weberbound.Status;
import org.weberbound.internal.device.Engines;
import org.weberbound.internal.generate.InstanceRecipe;
import org.weberbound.internal.generate.InstanceRecipe.Capacities;

/** The rate at which a batch of small generated instances is proven. */
public final class BatchSuite {
  private static final InstanceRecipe RECIPE =
      InstanceRecipe.of(5, 20).withCapacities(Capacities.UNEQUAL).withRandomCosts();

  private final Settings settings;
  private final Report report;
  private double rate = Double.NaN;

  public BatchSuite(Settings settings, Report report) {
    this.settings = settings;
    this.report = report;
  }

  /** Solves {@code count} instances, and gives the first {@code sample} to the baseline. */
  public void run(int count, @Nullable Baseline baseline, int sample) {
    report.table(
        "A batch of 5x20 instances with random costs: " + settings.describe() + ".",
        List.of(
            "run",
            "instances",
            "proven",
            "seconds",
            "per second",
            "peak MB",
            "work-items per launch"));
    report.row("batch", () -> measure(count, true));
    if (settings.backend() == Backend.OPENCL || settings.backend() == Backend.CUDA) {
      report.row("without mixing", () -> measure(count, false));
    }
    if (baseline != null) {
      compare(baseline, Math.min(sample, count));
    }
  }

  static Figures measure(int count, Settings settings, boolean mixed) {
    List<String> options = new ArrayList<>(settings.jvmOptions());
    options.add("-D" + Engines.UNMIXED_PROPERTY + "=" + !mixed);
    return FreshJvm.run(new Batch(count, settings), options, settings.patience(count));
  }

  private List<String> measure(int count, boolean mixed) {
    Figures figures = measure(count, settings, mixed);
    if (mixed) {
      rate = figures.proven() / figures.seconds();
    }
    List<String> row = throughput(count, figures.proven(), figures.seconds());
    row.add(Figure.megabytes(figures.peakMemory()));
    row.add(Figure.of(figures.launches().workItemsEach()));
    return row;
  }

  private void compare(Baseline baseline, int sample) {
    List<Rival.Figures> runs = new ArrayList<>();
    report.row(
        "baseline, solve time",
        () -> {
          seeds(sample, settings)
              .forEach(seed -> runs.add(baseline.solve(RECIPE.generate(seed), settings)));
          return throughput(
              sample, runs.stream().filter(Rival.Figures::proven).count(), seconds(runs));
        });
    if (runs.size() == sample) {
      report.say(
          "The batch's rate over the baseline's: "
              + Figure.of(rate * seconds(runs) / sample)
              + ".");
    }
  }

  private static double seconds(List<Rival.Figures> runs) {
    return runs.stream().mapToDouble(Rival.Figures::seconds).sum();
  }

  private static List<Long> seeds(int count, Settings settings) {
    return LongStream.range(0, count).mapToObj(k -> settings.seed() + k).toList();
  }

  private static List<String> throughput(int count, long proven, double seconds) {
    return new ArrayList<>(
        List.of(
            Figure.of(count),
            Figure.of((double) proven),
            Figure.of(seconds),
            Figure.of(proven / seconds)));
  }

  /** What a batch took; the gap at its end is the widest. */
  record Figures(
      long proven,
      double seconds,
      double peakMemory,
      LaunchCounters.Totals launches,
      Timeline.Moment end)
      implements Serializable {}

  private record Batch(int count, Settings settings) implements Trial<Figures> {
    @Override
    public Figures run() {
      LaunchCounters.install();
      Tally tally = new Tally();
      long start = System.nanoTime();
      Timeline.Moment end;
      try (Solver solver = settings.openSolver()) {
        Timeline.Recorder recorder = new Timeline.Recorder();
        solver.solveAll(seeds(count, settings), RECIPE::generate, settings.options(), tally::add);
        end = recorder.now(tally.widestGap, Double.NaN);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Figures(tally.proven, seconds, Machine.peakMemory(), LaunchCounters.totals(), end);
    }
  }

  private static final class Tally {
    long proven;
    double widestGap;

    void add(Outcome<Long> outcome) {
      Result result = outcome.result().orElseThrow(() -> new TrialFailure(outcome.toString()));
      proven += result.status() == Status.OPTIMAL ? 1 : 0;
      widestGap = Math.max(widestGap, result.gap());
    }
  }
}
