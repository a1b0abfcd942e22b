package org.weberbound.internal.bench;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Nothing but multiply-adds: the most that one core can do. Needs the Vector API. */
final class FloatPeak implements Runnable {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int STEPS = 2_000;

  /** Two pipelines of four stages each need this many independent sums to stay full. */
  private static final int CHAINS = 8;

  /** Holds the sums between runs, so that the compiler can neither drop nor merge any. */
  private final float[] sums = new float[CHAINS * SPECIES.length()];

  double operations() {
    return 2.0 * STEPS * sums.length;
  }

  @Override
  public void run() {
    int lanes = SPECIES.length();
    FloatVector half = FloatVector.broadcast(SPECIES, 0.5f);
    FloatVector a = FloatVector.fromArray(SPECIES, sums, 0);
    FloatVector b = FloatVector.fromArray(SPECIES, sums, lanes);
    FloatVector c = FloatVector.fromArray(SPECIES, sums, 2 * lanes);
    FloatVector d = FloatVector.fromArray(SPECIES, sums, 3 * lanes);
    FloatVector e = FloatVector.fromArray(SPECIES, sums, 4 * lanes);
    FloatVector f = FloatVector.fromArray(SPECIES, sums, 5 * lanes);
    FloatVector g = FloatVector.fromArray(SPECIES, sums, 6 * lanes);
    FloatVector h = FloatVector.fromArray(SPECIES, sums, 7 * lanes);
    for (int step = 0; step < STEPS; step++) {
      a = half.fma(half, a);
      b = half.fma(half, b);
      c = half.fma(half, c);
      d = half.fma(half, d);
      e = half.fma(half, e);
      f = half.fma(half, f);
      g = half.fma(half, g);
      h = half.fma(half, h);
    }
    a.add(b)
        .add(c)
        .add(d)
        .add(e)
        .add(f)
        .add(g)
        .add(h)
        .lanewise(VectorOperators.MIN, 1f)
        .intoArray(sums, 0);
  }
}
