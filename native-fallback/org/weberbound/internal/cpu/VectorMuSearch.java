package org.weberbound.internal.cpu;

import static org.weberbound.internal.kernel.cells.CellJob.TILE;
import static org.weberbound.internal.simd.Lanes.FLOATS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import org.weberbound.internal.simd.Lanes;

/** {@link ScalarMuSearch} on the Vector API: every lane takes every branch, and blends choose. */
final class VectorMuSearch extends MuSearch {
  /** What the maximum cannot exceed, between the two halves of {@link #plan}. */
  private final float[] ceiling = new float[TILE];

  private static FloatVector of(float[] values, int at) {
    return FloatVector.fromArray(FLOATS, values, at);
  }

  @Override
  void record(int corner) {
    for (int at = corner * TILE; at < (corner + 1) * TILE; at += Lanes.COUNT) {
      FloatVector tried = of(mu, at);
      FloatVector value = of(gain, at).mul(GAIN_MARGIN).sub(tried.mul(rent));
      FloatVector slope = of(load, at).sub(capacity);
      FloatVector bestSoFar = of(best, at);
      VectorMask<Float> better = bestSoFar.lt(value);
      bestSoFar.blend(value, better).intoArray(best, at);
      of(bestMu, at).blend(tried, better).intoArray(bestMu, at);
      VectorMask<Float> rising = FloatVector.zero(FLOATS).lt(slope);
      of(lowMu, at).blend(tried, rising).intoArray(lowMu, at);
      of(lowValue, at).blend(value, rising).intoArray(lowValue, at);
      of(lowSlope, at).blend(slope, rising).intoArray(lowSlope, at);
      tried.blend(of(highMu, at), rising).intoArray(highMu, at);
      value.blend(of(highValue, at), rising).intoArray(highValue, at);
      slope.add(FLAT).blend(of(highSlope, at), rising).intoArray(highSlope, at);
    }
  }

  @Override
  void plan(int corner, boolean secant) {
    planBracketed(corner, secant ? 1 : 0);
    planOneSided(corner);
  }

  private void planBracketed(int corner, float secant) {
    for (int cell = 0; cell < TILE; cell += Lanes.COUNT) {
      int at = corner * TILE + cell;
      FloatVector left = of(lowMu, at);
      FloatVector leftValue = of(lowValue, at);
      FloatVector rise = of(lowSlope, at);
      FloatVector fall = of(highSlope, at);
      FloatVector width = of(highMu, at).sub(left);
      FloatVector turn = rise.sub(fall);
      FloatVector meeting =
          of(highValue, at).sub(leftValue).sub(fall.mul(width)).div(turn).min(width).max(0f);
      VectorMask<Float> bySecant =
          FloatVector.zero(FLOATS).lt(FloatVector.broadcast(FLOATS, secant));
      left.add(meeting.blend(width.mul(rise.div(turn)), bySecant)).intoArray(mu, at);
      leftValue.add(rise.mul(meeting)).intoArray(ceiling, cell);
    }
  }

  private void planOneSided(int corner) {
    for (int cell = 0; cell < TILE; cell += Lanes.COUNT) {
      int at = corner * TILE + cell;
      FloatVector zero = FloatVector.zero(FLOATS);
      FloatVector rise = of(lowSlope, at);
      FloatVector fall = of(highSlope, at);
      FloatVector right = of(highMu, at);
      VectorMask<Float> hasLow = zero.lt(rise);
      VectorMask<Float> hasHigh = fall.lt(zero);
      FloatVector up = of(lowMu, at).add(rise.div(rise.add(capacity)).add(LEAST_STEP).mul(stride));
      FloatVector down = right.add(fall.div(capacity).sub(LEAST_STEP).mul(stride));
      up.blend(down.blend(of(mu, at), hasLow).max(floor), hasHigh).intoArray(mu, at);
      FloatVector most = of(highValue, at).sub(fall.mul(right)).blend(of(ceiling, cell), hasLow);
      FloatVector sufficient = of(enough, cell);
      sufficient
          .blend(sufficient.min(most.mul(NOISE).sub(tolerance)), hasHigh)
          .intoArray(enough, cell);
    }
  }

  @Override
  boolean anyShort(int corner, boolean held) {
    float ifHeld = held ? 0 : INFINITY;
    float ifFree = held ? INFINITY : 0;
    for (int cell = 0; cell < TILE; cell += Lanes.COUNT) {
      int at = corner * TILE + cell;
      FloatVector zero = FloatVector.zero(FLOATS);
      // Infinity is added to the lanes that are not asked about.
      FloatVector free = FloatVector.broadcast(FLOATS, ifFree);
      FloatVector atFloor =
          FloatVector.broadcast(FLOATS, ifHeld)
              .blend(free, FloatVector.broadcast(FLOATS, floor).lt(of(highMu, at)));
      if (of(best, at)
          .add(free.blend(atFloor, of(highSlope, at).lt(zero)))
          .lt(of(enough, cell))
          .anyTrue()) {
        return true;
      }
    }
    return false;
  }
}
