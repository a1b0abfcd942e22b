package org.weberbound.internal.cells.master;

import java.util.Arrays;

/**
 * The curvature that Newton steps on some prices assume beyond what they measure. Between two
 * customers' kinks they measure none and overshoot, so it grows whenever a price turns round.
 */
final class Damping {
  private static final SweepsParameters TUNED = SweepsParameters.TUNED;
  private static final double GREATEST = 1000;

  private final double least;
  private final double[] factor;
  private final double[] lastStep;

  Damping(int prices, double least) {
    this.least = least;
    factor = new double[prices];
    lastStep = new double[prices];
    Arrays.fill(factor, 1);
  }

  /** Returns the curvature for each unit of load. */
  double of(int price) {
    return least * factor[price];
  }

  void record(int price, double step) {
    double next = factor[price] * (step * lastStep[price] < 0 ? TUNED.turning() : TUNED.calming());
    factor[price] = next < 1 ? 1 : next > GREATEST ? GREATEST : next;
    lastStep[price] = step;
  }
}
