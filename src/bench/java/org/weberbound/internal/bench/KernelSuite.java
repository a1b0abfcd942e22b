package org.weberbound.internal.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weberbound.Distance;
import org.weberbound.internal.bench.rlt.ReferenceNode;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.device.Engines;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.Workload;
import org.weberbound.internal.kernel.assignment.AssignmentData;
import org.weberbound.internal.kernel.assignment.AssignmentSamples;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.cells.SampleCells;
import org.weberbound.internal.simd.VectorSupport;

/** The kernels by themselves, on generated data. */
public final class KernelSuite {
  private static final int CUSTOMERS = 1_024;
  private static final int TILES = 24;
  private static final int MERGED_CUSTOMERS = 6_400;
  private static final int SITES = 50;
  private static final int PASSES = 10;
  private static final List<Distance> DISTANCES =
      List.of(Distance.EUCLIDEAN, Distance.GREAT_CIRCLE);

  private final Settings settings;
  private final Duration budget;
  private final Stopwatch stopwatch;
  private final Report report;

  /** Spends about {@code budget} on each figure. */
  public KernelSuite(Settings settings, Duration budget, Report report) {
    this.settings = settings;
    this.budget = budget;
    this.report = report;
    stopwatch = new Stopwatch(budget);
  }

  /** Compares with the simplex on the nodes of a file, or without one on generated nodes. */
  public void run(@Nullable Path nodeFile) {
    List<ReferenceNode> nodes =
        nodeFile == null
            ? RltKernelSuite.generatedNodes(settings.seed())
            : RltKernelSuite.readNodes(nodeFile);
    try (Workers core = new Workers(1);
        Workers all = new Workers(settings.threads());
        Engines engines = Engines.open(settings.backend(), settings.devices(), all, report::say)) {
      Engine java = JavaEngine.fastest(core);
      describe(java);
      timeCells(contenders(core, engines, Kernel.CELLS));
      timeAssignment(contenders(core, engines, Kernel.ASSIGNMENT));
      RltKernelSuite.compareEngines(contenders(core, engines, Kernel.RLT), report);
      RltKernelSuite.compareWithSimplex(java, nodes, budget.toNanos() / 1e9, report);
    }
  }

  private void describe(Engine java) {
    String text = "The Java engine: " + java.device() + ".";
    if (VectorSupport.isAvailable()) {
      FloatPeak peak = new FloatPeak();
      double rate = peak.operations() / stopwatch.warmSeconds(peak);
      text += " The core's peak in multiply-adds: " + Figure.of(rate / 1e9) + " GFLOP/s.";
    }
    report.say(text);
  }

  /** Includes the device that a long solve of a large problem would get. */
  private Contenders contenders(Workers core, Engines engines, Kernel kernel) {
    Workload large = new Workload(kernel, 10, CUSTOMERS, settings.seconds());
    return new Contenders(core, engines.choose(large), stopwatch);
  }

  private void timeCells(Contenders engines) {
    report.table(
        "The cell kernel, in millions of (cell, customer) pairs a second, with every cell bounded in full.",
        engines.header("distance"));
    for (Distance distance : DISTANCES) {
      report.row(
          distance.toString(),
          () -> engines.rates(appetite -> cells(distance, Math.max(TILES, appetite))));
    }
  }

  private void timeAssignment(Contenders engines) {
    report.table(
        "The assignment kernel, in millions of customers a second over all passes, with "
            + SITES
            + " sites.",
        engines.header("assignment"));
    report.row(Figure.of(MERGED_CUSTOMERS), () -> engines.rates(KernelSuite::descents));
  }

  private static Contenders.Work descents(int appetite) {
    int starts = 1 + appetite * AssignmentData.TILE / MERGED_CUSTOMERS;
    return new Contenders.Work(
        AssignmentSamples.job(Distance.EUCLIDEAN, MERGED_CUSTOMERS, SITES, starts, PASSES),
        (double) starts * MERGED_CUSTOMERS * PASSES / 1e6);
  }

  private Contenders.Work cells(Distance distance, int tiles) {
    CellJob job = SampleCells.job(distance, CUSTOMERS, tiles, settings.seed());
    return new Contenders.Work(job, (double) tiles * CellJob.TILE * CUSTOMERS / 1e6);
  }
}
