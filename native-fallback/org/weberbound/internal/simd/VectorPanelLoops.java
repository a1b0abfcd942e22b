package org.weberbound.internal.simd;

import static org.weberbound.internal.simd.PanelLoops.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector form of {@link PanelLoops}. */
final class VectorPanelLoops {
  private static final VectorSpecies<Double> DOUBLES = Lanes.FLOATS.withLanes(double.class);

  private VectorPanelLoops() {}

  static void subtractProducts(
      double[] left,
      int leftAt,
      double[] right,
      int rightAt,
      int count,
      double[] target,
      int targetAt) {
    for (int column = 0; column < WIDTH; column += DOUBLES.length()) {
      subtractLanes(left, leftAt, right, rightAt + column, count, target, targetAt + column);
    }
  }

  private static void subtractLanes(
      double[] left, int leftAt, double[] right, int rightAt, int count, double[] target, int at) {
    DoubleVector first = DoubleVector.fromArray(DOUBLES, target, at);
    DoubleVector second = DoubleVector.fromArray(DOUBLES, target, at + WIDTH);
    DoubleVector third = DoubleVector.fromArray(DOUBLES, target, at + 2 * WIDTH);
    DoubleVector fourth = DoubleVector.fromArray(DOUBLES, target, at + 3 * WIDTH);
    for (int row = 0; row < count * WIDTH; row += WIDTH) {
      DoubleVector factors = DoubleVector.fromArray(DOUBLES, right, rightAt + row);
      first = first.sub(factors.mul(left[leftAt + row]));
      second = second.sub(factors.mul(left[leftAt + row + 1]));
      third = third.sub(factors.mul(left[leftAt + row + 2]));
      fourth = fourth.sub(factors.mul(left[leftAt + row + 3]));
    }
    first.intoArray(target, at);
    second.intoArray(target, at + WIDTH);
    third.intoArray(target, at + 2 * WIDTH);
    fourth.intoArray(target, at + 3 * WIDTH);
  }
}
