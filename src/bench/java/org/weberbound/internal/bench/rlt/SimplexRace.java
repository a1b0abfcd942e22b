package org.weberbound.internal.bench.rlt;

import java.util.function.DoubleSupplier;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.rlt.dual.ColdAscent;
import org.weberbound.internal.rlt.dual.RltLagrangian;
import org.weberbound.internal.rlt.relaxation.NodeRelaxation;

/** Times the RLT kernel against ojAlgo's simplex. Everything runs on the caller. */
public final class SimplexRace {
  /** The share of the simplex's optimum that the kernel has to reach. */
  public static final double SHARE = 0.95;

  /** The kernel aims a little higher, as the host's value may be below its own. */
  private static final double OVERSHOOT = 1.0001;

  private static final int MAX_ROUNDS = 2_000;
  private static final double NANOS = 1e9;

  /** The seconds that each side takes to bound a node from nothing, and the bounds. */
  public record Comparison(
      double simplexSeconds, double simplexValue, double kernelSeconds, double kernelValue) {
    /** Returns how many nodes the kernel bounds while the simplex does one. */
    public double speedUp() {
      return simplexSeconds / kernelSeconds;
    }

    /** Returns the kernel's proven bound as a share of the simplex's optimum. */
    public double share() {
      return kernelValue / simplexValue;
    }
  }

  private record Timing(double seconds, double value) {}

  private SimplexRace() {}

  /**
   * Solves a node's linear program with ojAlgo, and then lets the kernel ascend from a cold start
   * until it proves {@link #SHARE} of that. Each side is repeated for about so many seconds. The
   * kernel's time includes its set-up and the host's check; the simplex's leaves out its model.
   */
  public static Comparison againstSimplex(Engine engine, ReferenceNode node, double seconds) {
    NodeRelaxation program = node.program;
    SimplexModel model = new SimplexModel(program.relaxation, program.box);
    Timing simplex = fastest(model::linearOptimum, seconds);
    double target = SHARE * OVERSHOOT * simplex.value();
    DoubleSupplier ascent =
        () ->
            new RltLagrangian(program.relaxation)
                .bound(program, ColdAscent.run(program, engine, target, MAX_ROUNDS, () -> false));
    Timing kernel = fastest(ascent, seconds);
    return new Comparison(simplex.seconds(), simplex.value(), kernel.seconds(), kernel.value());
  }

  /** The fastest run is the one least spoilt by the compiler's warm-up and by other processes. */
  private static Timing fastest(DoubleSupplier work, double seconds) {
    long began = System.nanoTime();
    long least = Long.MAX_VALUE;
    double value;
    do {
      long start = System.nanoTime();
      value = work.getAsDouble();
      least = Math.min(least, System.nanoTime() - start);
    } while (System.nanoTime() - began < seconds * NANOS);
    return new Timing(least / NANOS, value);
  }
}
