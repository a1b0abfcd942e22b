package org.weberbound.internal.bench;

import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Consumer;
import org.weberbound.Problem;
import org.weberbound.Progress;
import org.weberbound.Result;
import org.weberbound.Solver;
import org.weberbound.internal.generate.InstanceRecipe;
import org.weberbound.internal.output.Numbers;

/** How time and memory grow with the number of customers, on generated clusters. */
public final class ScalingSuite {
  private static final int FACILITIES = 50;
  private static final int CLUSTERS = 40;
  private static final double SPARE = 0.05;

  private ScalingSuite() {}

  public static void run(List<Integer> sizes, Settings settings, Report report) {
    // Refuses a size that is past the limits before any time is spent on the others.
    sizes.forEach(ScalingSuite::recipe);
    report.table(
        FACILITIES + " facilities and clustered customers: " + settings.describe() + ".",
        List.of(
            "customers", "seconds", "gap", "first plan s", "s per round", "live MB", "peak MB"));
    for (int customers : sizes) {
      report.row(Figure.of(customers), () -> measure(new Solve(customers, settings)));
    }
    report.say(
        "A round: the time after the first plan, over the pricing rounds. Live: the most heap in use"
            + " after a full collection, made every few seconds.");
  }

  private static InstanceRecipe recipe(int customers) {
    return InstanceRecipe.of(FACILITIES, customers).withClusters(CLUSTERS).withSpare(SPARE);
  }

  private static List<String> measure(Solve trial) {
    Figures figures =
        FreshJvm.run(trial, trial.settings().jvmOptions(), trial.settings().patience(1));
    return List.of(
        Figure.of(figures.seconds()),
        Numbers.gap(figures.gap()),
        Figure.of(figures.firstPlan()),
        Figure.of((figures.seconds() - figures.firstPlan()) / figures.rounds()),
        Figure.megabytes(figures.liveHeap()),
        Figure.megabytes(figures.peakMemory()));
  }

  private record Figures(
      double seconds,
      double gap,
      double firstPlan,
      double rounds,
      double liveHeap,
      double peakMemory)
      implements Serializable {}

  private record Solve(int customers, Settings settings) implements Trial<Figures> {
    @Override
    public Figures run() {
      Problem problem = recipe(customers).generate(settings.seed());
      PricingRounds.install();
      HeapGauge heap = new HeapGauge();
      try (Solver solver = settings.openSolver()) {
        Result result = solver.solve(problem, settings.options().withProgress(heap));
        return new Figures(
            result.statistics().seconds(),
            result.gap(),
            result.history().get(0).seconds(),
            PricingRounds.count(),
            (double) heap.most,
            Machine.peakMemory());
      }
    }
  }

  /** Resident memory follows the heap's limit more than the need, so this weighs what is live. */
  private static final class HeapGauge implements Consumer<Progress> {
    private static final double INTERVAL_SECONDS = 5;

    private double due;
    private long most;

    @Override
    public void accept(Progress progress) {
      if (progress.seconds() >= due) {
        due = progress.seconds() + INTERVAL_SECONDS;
        ManagementFactory.getMemoryMXBean().gc();
        most = Math.max(most, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
      }
    }
  }
}
