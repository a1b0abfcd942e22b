package org.weberbound.internal.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.weberbound.Backend;
import org.weberbound.Distance;
import org.weberbound.internal.cells.CellJob;
import org.weberbound.internal.cells.SampleCells;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.cpu.VectorSupport;
import org.weberbound.internal.device.Engines;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.Workload;

/** The cell kernel's rate on generated cells: on one core, and on a device if one is chosen. */
public final class CellKernelSuite {
  private static final int CUSTOMERS = 1_024;
  private static final int TILES = 24;
  private static final List<Distance> DISTANCES =
      List.of(Distance.EUCLIDEAN, Distance.GREAT_CIRCLE, Distance.MANHATTAN);

  private final Stopwatch stopwatch;
  private final long seed;
  private final Engine scalar;
  private final Engine vectors;
  private final Engine chosen;

  private CellKernelSuite(Duration budget, long seed, Workers core, Engine chosen) {
    stopwatch = new Stopwatch(budget);
    this.seed = seed;
    this.chosen = chosen;
    scalar = JavaEngine.scalar(core);
    vectors = JavaEngine.fastest(core);
  }

  /** Spends about {@code budget} on each figure. */
  public static void run(Settings settings, Duration budget, Report report) {
    try (Workers core = new Workers(1);
        Workers all = new Workers(settings.threads());
        Engines engines = Engines.open(settings.backend(), settings.devices(), all, report::say)) {
      Engine chosen = engines.choose(new Workload(Kernel.CELLS, 10, CUSTOMERS, settings.seconds()));
      new CellKernelSuite(budget, settings.seed(), core, chosen).print(report);
    }
  }

  private void print(Report report) {
    List<String> header = new ArrayList<>(List.of("distance", "scalar", "vectors", "ratio"));
    if (chosen.backend() != Backend.JAVA) {
      header.add(chosen.device());
    }
    report.table(
        "The cell kernel, in millions of (cell, customer) pairs a second, with every cell bounded"
            + " in full. Java: "
            + vectors.device()
            + ".",
        header);
    DISTANCES.forEach(distance -> report.row(distance.toString(), () -> measure(distance)));
    if (VectorSupport.isAvailable()) {
      FloatPeak peak = new FloatPeak();
      double rate = peak.operations() / stopwatch.warmSeconds(peak);
      report.say("This core's peak in multiply-adds: " + Figure.of(rate / 1e9) + " GFLOP/s.");
    }
  }

  private List<String> measure(Distance distance) {
    double slow = rate(scalar, distance);
    double fast = VectorSupport.isAvailable() ? rate(vectors, distance) : Double.NaN;
    double device = chosen.backend() == Backend.JAVA ? Double.NaN : rate(chosen, distance);
    return List.of(Figure.of(slow), Figure.of(fast), Figure.of(fast / slow), Figure.of(device));
  }

  private double rate(Engine engine, Distance distance) {
    CellJob job = SampleCells.job(distance, CUSTOMERS, Math.max(TILES, engine.appetite()), seed);
    double pairs = (double) job.tiles() * CellJob.TILE * CUSTOMERS;
    Runnable launch = () -> engine.run(job);
    boolean java = engine.backend() == Backend.JAVA;
    return pairs / (java ? stopwatch.warmSeconds(launch) : stopwatch.seconds(launch)) / 1e6;
  }
}
