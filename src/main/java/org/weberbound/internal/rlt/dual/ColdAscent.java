package org.weberbound.internal.rlt.dual;

import java.util.function.BooleanSupplier;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.kernel.rlt.Iterate;
import org.weberbound.internal.rlt.relaxation.NodeRelaxation;
import org.weberbound.internal.rlt.relaxation.RltRelaxation;

/** ColdAscent from a cold start that are too long for one launch. */
public final class ColdAscent {
  private ColdAscent() {}

  /** Returns the iterate after some rounds, or sooner once it reaches a target or is to stop. */
  public static Iterate run(
      NodeRelaxation program, Engine engine, double target, int rounds, BooleanSupplier stop) {
    RltRelaxation relaxation = program.relaxation;
    DiagonalPreconditioner steps = new DiagonalPreconditioner(relaxation);
    Iterate iterate = new Iterate(relaxation.layout, new float[relaxation.layout.iterateSize], 0);
    WarmStart.cold(relaxation, iterate);
    int left = rounds;
    double value = Double.NEGATIVE_INFINITY;
    while (left > 0 && value < target && !stop.getAsBoolean()) {
      AscentBatch launch = new AscentBatch(relaxation, steps, 1);
      iterate.copyTo(launch.set(0, program, new AscentBatch.Limits(target, left, 0)));
      launch.run(engine);
      iterate = launch.result(0);
      value = launch.estimate(0);
      left -= Math.max(1, launch.roundsDone(0));
    }
    return iterate;
  }
}
