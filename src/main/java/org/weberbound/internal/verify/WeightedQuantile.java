package org.weberbound.internal.verify;

/** Finds the best μ of a knapsack by selection. A wrong answer proves less, never more. */
final class WeightedQuantile {
  private final double[] values;
  private final double[] weights;

  WeightedQuantile(int mostItems) {
    values = new double[mostItems];
    weights = new double[mostItems];
  }

  /** Returns the least μ from low to high above which the gains' demands fit in the room. */
  double of(double[] gains, double[] demands, int items, double room, double low, double high) {
    if (low == high) {
      return low;
    }
    double left = room;
    int count = 0;
    for (int k = 0; k < items; k++) {
      double gain = gains[k];
      values[count] = gain;
      weights[count] = demands[k];
      left -= gain >= high ? demands[k] : 0;
      count += gain > low && gain < high ? 1 : 0;
    }
    // The answer stays between these two, even if rounding makes later sums contradict earlier
    // ones.
    double overfull = low;
    double fitting = high;
    while (count > 0 && left >= 0) {
      double pivot = values[count / 2];
      double above = 0;
      double equal = 0;
      for (int k = 0; k < count; k++) {
        above += values[k] > pivot ? weights[k] : 0;
        equal += values[k] == pivot ? weights[k] : 0;
      }
      if (above > left) {
        overfull = pivot;
        count = keepAbove(count, pivot, 1);
      } else {
        fitting = pivot;
        left -= above + equal;
        count = keepAbove(count, -pivot, -1);
      }
    }
    return left < 0 ? fitting : overfull;
  }

  private int keepAbove(int count, double limit, double sign) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      double value = values[k];
      values[kept] = value;
      weights[kept] = weights[k];
      kept += sign * value > limit ? 1 : 0;
    }
    return kept;
  }
}
