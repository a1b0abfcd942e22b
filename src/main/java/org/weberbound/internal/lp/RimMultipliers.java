package org.weberbound.internal.lp;

import java.util.Arrays;

/**
 * Multipliers for the rims that cross a cell. With t from −1 to 1 along each axis, a site's cost is
 * a plane g · t, and it must keep e + a · t ≤ 0 for each rim. Any multipliers N ≥ 0 give the bound
 * Σ N e − |g + Σ N a|₁ on the least cost, and at most two rims bind. Callers compute their own
 * bounds, so a poor answer proves less, never more.
 */
public final class RimMultipliers {
  /** A cell that more rims cross is better split. */
  public static final int MOST_RIMS = 10;

  private final double[] excess = new double[MOST_RIMS];
  private final double[] slopeX = new double[MOST_RIMS];
  private final double[] slopeY = new double[MOST_RIMS];
  private final double[] most = new double[MOST_RIMS];
  private final double[] multiplier = new double[MOST_RIMS];
  private int count;
  private double costX;
  private double costY;
  private double best;

  /** Starts on a cost with these slopes. */
  public void reset(double itsSlopeX, double itsSlopeY) {
    costX = itsSlopeX;
    costY = itsSlopeY;
    count = 0;
  }

  /**
   * Adds a rim whose multiplier may be at most {@code limit}, and returns false if there are too
   * many.
   */
  public boolean add(double itsExcess, double itsSlopeX, double itsSlopeY, double limit) {
    if (count == MOST_RIMS) {
      return false;
    }
    excess[count] = itsExcess;
    slopeX[count] = itsSlopeX;
    slopeY[count] = itsSlopeY;
    most[count++] = limit;
    return true;
  }

  /** Finds the best multipliers, and returns whether any is above 0. */
  public boolean solve() {
    double untilted = -Math.abs(costX) - Math.abs(costY);
    best = untilted;
    for (int a = 0; a < count; a++) {
      consider(a, -costX / slopeX[a], a, 0);
      consider(a, -costY / slopeY[a], a, 0);
      for (int b = 0; b < a; b++) {
        double determinant = slopeX[a] * slopeY[b] - slopeY[a] * slopeX[b];
        consider(
            a,
            (costY * slopeX[b] - costX * slopeY[b]) / determinant,
            b,
            (costX * slopeY[a] - costY * slopeX[a]) / determinant);
      }
    }
    return best > untilted;
  }

  /** Returns the multiplier of a rim, by the order in which they came. */
  public double of(int rim) {
    return multiplier[rim];
  }

  private void consider(int a, double wantedA, int b, double wantedB) {
    if (!(wantedA >= 0 && wantedB >= 0 && wantedA + wantedB < 1e100)) {
      return;
    }
    double onA = Math.min(most[a], wantedA);
    double onB = Math.min(most[b], wantedB);
    double bound =
        onA * excess[a]
            + onB * excess[b]
            - Math.abs(costX + onA * slopeX[a] + onB * slopeX[b])
            - Math.abs(costY + onA * slopeY[a] + onB * slopeY[b]);
    if (bound > best) {
      best = bound;
      Arrays.fill(multiplier, 0);
      multiplier[b] = onB;
      multiplier[a] = onA;
    }
  }
}
