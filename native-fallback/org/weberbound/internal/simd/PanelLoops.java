package org.weberbound.internal.simd;

/**
 * The inner loop of dense products and factorisations, on panels that hold {@link #WIDTH} doubles a
 * row. Both forms give the same bits.
 */
public final class PanelLoops {
  public static final int WIDTH = 16;

  /** The rows of the target that one call updates. */
  public static final int ROWS = 4;

  private static final int EXERCISE_ROWS = 32;
  private static final Rehearsal REHEARSAL = new Rehearsal(PanelLoops::exercise);

  boolean vectors;

  /** Picks the faster form for the calls that follow, which make about this many products. */
  public void pickForm(long products) {
    vectors = REHEARSAL.isReady(products / 2);
  }

  private static Rehearsal.Exercise exercise() {
    PanelLoops loops = new PanelLoops();
    double[] panel = new double[(EXERCISE_ROWS + ROWS) * WIDTH];
    return vectors -> {
      loops.vectors = vectors;
      for (int call = 0; call < 24; call++) {
        // Short calls take every branch, but only long ones show the vectors ahead.
        int rows = call < 8 ? call : EXERCISE_ROWS;
        loops.subtractProducts(panel, 0, panel, 0, rows, panel, EXERCISE_ROWS * WIDTH);
      }
    };
  }

  /** Subtracts Σ left[k][r] · right[k][c] over {@code count} rows k from each target[r][c]. */
  public void subtractProducts(
      double[] left,
      int leftAt,
      double[] right,
      int rightAt,
      int count,
      double[] target,
      int targetAt) {
    if (vectors) {
      VectorPanelLoops.subtractProducts(left, leftAt, right, rightAt, count, target, targetAt);
      return;
    }
    for (int column = 0; column < WIDTH; column += 2) {
      subtractTwoColumns(left, leftAt, right, rightAt + column, count, target, targetAt + column);
    }
  }

  private static void subtractTwoColumns(
      double[] left, int leftAt, double[] right, int rightAt, int count, double[] target, int at) {
    double even0 = target[at];
    double odd0 = target[at + 1];
    double even1 = target[at + WIDTH];
    double odd1 = target[at + WIDTH + 1];
    double even2 = target[at + 2 * WIDTH];
    double odd2 = target[at + 2 * WIDTH + 1];
    double even3 = target[at + 3 * WIDTH];
    double odd3 = target[at + 3 * WIDTH + 1];
    for (int row = 0; row < count * WIDTH; row += WIDTH) {
      double even = right[rightAt + row];
      double odd = right[rightAt + row + 1];
      even0 -= left[leftAt + row] * even;
      odd0 -= left[leftAt + row] * odd;
      even1 -= left[leftAt + row + 1] * even;
      odd1 -= left[leftAt + row + 1] * odd;
      even2 -= left[leftAt + row + 2] * even;
      odd2 -= left[leftAt + row + 2] * odd;
      even3 -= left[leftAt + row + 3] * even;
      odd3 -= left[leftAt + row + 3] * odd;
    }
    target[at] = even0;
    target[at + 1] = odd0;
    target[at + WIDTH] = even1;
    target[at + WIDTH + 1] = odd1;
    target[at + 2 * WIDTH] = even2;
    target[at + 2 * WIDTH + 1] = odd2;
    target[at + 3 * WIDTH] = even3;
    target[at + 3 * WIDTH + 1] = odd3;
  }
}
