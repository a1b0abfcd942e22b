package org.weberbound.internal.rlt;

import java.util.function.BooleanSupplier;
import org.weberbound.internal.engine.Engine;

/** Ascents from a cold start that are too long for one launch. */
final class Ascents {
  private Ascents() {}

  /** Returns the iterate after some rounds, or sooner once it reaches a target or is to stop. */
  static Iterate run(
      NodeProgram program, Engine engine, double target, int rounds, BooleanSupplier stop) {
    Relaxation relaxation = program.relaxation;
    StepSizes steps = new StepSizes(relaxation);
    Iterate iterate = new Iterate(relaxation.layout, new float[relaxation.layout.iterateSize], 0);
    WarmStart.cold(relaxation, iterate);
    int left = rounds;
    double value = Double.NEGATIVE_INFINITY;
    while (left > 0 && value < target && !stop.getAsBoolean()) {
      RltJob job = new RltJob(relaxation, 1);
      iterate.copyTo(job.set(0, program, steps, new RltJob.Limits(target, left, 0)));
      engine.run(job);
      iterate = job.result(0);
      value = job.estimate(0);
      left -= Math.max(1, job.roundsDone(0));
    }
    return iterate;
  }
}
