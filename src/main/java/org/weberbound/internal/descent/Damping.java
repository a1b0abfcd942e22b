package org.weberbound.internal.descent;

import java.util.Arrays;

/**
 * The curvature that Newton steps on some prices assume beyond what they measure. Between two
 * customers' kinks they measure none and overshoot, so it grows whenever a price turns round.
 */
public final class Damping {
  public static final double GREATEST = 1000;

  /** A shorter step may be rounding, and makes no turn. */
  public static final double LEAST_TURN = 1e-5;

  private static final SweepsParameters TUNED = SweepsParameters.TUNED;

  final double[] factor;
  final double[] lastStep;
  private final double least;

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
    double clear = Math.abs(step) > LEAST_TURN ? step : 0;
    double next = factor[price] * (clear * lastStep[price] < 0 ? TUNED.turning() : TUNED.calming());
    factor[price] = next < 1 ? 1 : next > GREATEST ? GREATEST : next;
    lastStep[price] = clear;
  }
}
