package org.weberbound.internal.cpu;

import static org.weberbound.internal.cpu.FloatSeries.ARCSINE;
import static org.weberbound.internal.cpu.FloatSeries.ARTANH;
import static org.weberbound.internal.cpu.FloatSeries.EXP;
import static org.weberbound.internal.cpu.FloatSeries.MANTISSA_BITS;
import static org.weberbound.internal.cpu.FloatSeries.WHOLE;
import static org.weberbound.internal.kernel.cells.CellJob.TILE;
import static org.weberbound.internal.simd.Lanes.FLOATS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/** {@link FloatSeries} in place, on {@code count} vectors that lie a tile apart in an array. */
final class VectorSeries {
  private VectorSeries() {}

  static void arcsines(float[] values, int first, int count) {
    for (int at = first; at < first + count * TILE; at += TILE) {
      FloatVector sine = FloatVector.fromArray(FLOATS, values, at);
      VectorMask<Float> wide = sine.compare(VectorOperators.GT, 0.5f);
      FloatVector small = sine.blend(sine.mul(-0.5f).add(0.5f).sqrt(), wide);
      FloatVector square = small.mul(small);
      FloatVector tail = square.mul(ARCSINE[9]).add(ARCSINE[8]).mul(square).add(ARCSINE[7]);
      tail = tail.mul(square).add(ARCSINE[6]).mul(square).add(ARCSINE[5]);
      tail = tail.mul(square).add(ARCSINE[4]).mul(square).add(ARCSINE[3]);
      tail = tail.mul(square).add(ARCSINE[2]).mul(square).add(ARCSINE[1]);
      FloatVector angle = tail.mul(square).add(ARCSINE[0]).mul(small);
      angle.blend(angle.mul(-2f).add(FloatSeries.HALF_PI), wide).intoArray(values, at);
    }
  }

  static void powers(float[] values, int first, int count, float exponent) {
    logarithms(values, first, count);
    exponentials(values, first, count, exponent);
  }

  private static void logarithms(float[] values, int first, int count) {
    for (int at = first; at < first + count * TILE; at += TILE) {
      IntVector bits = FloatVector.fromArray(FLOATS, values, at).reinterpretAsInts();
      IntVector scale =
          bits.sub(FloatSeries.HALF_ROOT_BITS).lanewise(VectorOperators.ASHR, MANTISSA_BITS);
      FloatVector mantissa =
          bits.sub(scale.lanewise(VectorOperators.LSHL, MANTISSA_BITS)).reinterpretAsFloats();
      FloatVector whole =
          scale.add(Float.floatToRawIntBits(WHOLE)).reinterpretAsFloats().sub(WHOLE);
      FloatVector ratio = mantissa.sub(1f).div(mantissa.add(1f));
      FloatVector square = ratio.mul(ratio);
      FloatVector sum = square.mul(ARTANH[4]).add(ARTANH[3]).mul(square).add(ARTANH[2]);
      sum = sum.mul(square).add(ARTANH[1]).mul(square).add(ARTANH[0]);
      sum.mul(ratio).mul(FloatSeries.TWO_OVER_LN_2).add(whole).intoArray(values, at);
    }
  }

  private static void exponentials(float[] values, int first, int count, float exponent) {
    for (int at = first; at < first + count * TILE; at += TILE) {
      FloatVector total =
          FloatVector.fromArray(FLOATS, values, at).mul(exponent).max(FloatSeries.LEAST_EXPONENT);
      FloatVector rounded = total.add(WHOLE);
      FloatVector rest = total.sub(rounded.sub(WHOLE)).mul(FloatSeries.LN_2);
      FloatVector sum = rest.mul(EXP[7]).add(EXP[6]).mul(rest).add(EXP[5]).mul(rest).add(EXP[4]);
      sum = sum.mul(rest).add(EXP[3]).mul(rest).add(EXP[2]).mul(rest).add(EXP[1]);
      IntVector fraction = sum.mul(rest).add(EXP[0]).reinterpretAsInts();
      IntVector scale = rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, MANTISSA_BITS);
      fraction.add(scale).reinterpretAsFloats().intoArray(values, at);
    }
  }
}
