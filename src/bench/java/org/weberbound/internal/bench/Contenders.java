package org.weberbound.internal.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.weberbound.Backend;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.simd.VectorSupport;

/** The engines on which a kernel is timed: one core without and with vectors, and any device. */
final class Contenders {
  private final Engine scalar;
  private final Engine vectors;
  private final Engine chosen;
  private final Stopwatch stopwatch;

  /** A job that can be run repeatedly, and how much it does in the table's unit. */
  record Work(KernelJob job, double amount) {}

  /** Leaves {@code chosen} out if it is no device. */
  Contenders(Workers core, Engine chosen, Stopwatch stopwatch) {
    scalar = JavaEngine.scalar(core);
    vectors = JavaEngine.fastest(core);
    this.chosen = chosen;
    this.stopwatch = stopwatch;
  }

  List<String> header(String first) {
    List<String> header = new ArrayList<>(List.of(first, "scalar", "vectors", "ratio"));
    if (isDevice(chosen)) {
      header.add(chosen.device());
    }
    return header;
  }

  /** Returns the rates under {@link #header}, given work for an engine of some appetite. */
  List<String> rates(IntFunction<Work> work) {
    double slow = rate(scalar, work);
    double fast = VectorSupport.isAvailable() ? rate(vectors, work) : Double.NaN;
    List<String> row =
        new ArrayList<>(List.of(Figure.of(slow), Figure.of(fast), Figure.of(fast / slow)));
    if (isDevice(chosen)) {
      row.add(Figure.of(rate(chosen, work)));
    }
    return row;
  }

  private double rate(Engine engine, IntFunction<Work> sized) {
    Work work = sized.apply(engine.appetite());
    Runnable launch = () -> engine.run(work.job());
    return work.amount()
        / (isDevice(engine) ? stopwatch.seconds(launch) : stopwatch.warmSeconds(launch));
  }

  private static boolean isDevice(Engine engine) {
    return engine.backend() != Backend.JAVA;
  }
}
