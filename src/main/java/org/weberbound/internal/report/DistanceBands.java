package org.weberbound.internal.report;

import java.util.List;
import org.weberbound.internal.output.Delivery;
import org.weberbound.internal.output.PlanFigures;

/** How a plan's demand is spread over the lengths of its shipments. */
final class DistanceBands {
  private static final int MOST_BANDS = 30;

  private final double[] distances;
  private final double[] amounts;
  private final double longest;

  DistanceBands(PlanFigures plan) {
    List<Delivery> deliveries = plan.deliveries();
    distances = deliveries.stream().mapToDouble(Delivery::distance).toArray();
    amounts = deliveries.stream().mapToDouble(Delivery::amount).toArray();
    longest = deliveries.isEmpty() ? 0 : plan.longestDistance();
  }

  /** Returns the width of a band: 1, 2 or 5 times a power of ten. */
  double step() {
    double least = (longest > Double.MIN_NORMAL ? longest : 1) / MOST_BANDS;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double factor = least / power;
    return power * (factor <= 2 ? 2 : factor <= 5 ? 5 : 10);
  }

  /** Returns the amount shipped in each band, from distance 0 upwards. */
  double[] amounts() {
    double step = step();
    double[] sums = new double[(int) (longest / step) + 1];
    for (int k = 0; k < distances.length; k++) {
      sums[(int) (distances[k] / step)] += amounts[k];
    }
    return sums;
  }

  /** Returns the least distance within which this share of the demand is served. */
  double quantile(double share) {
    double wanted = share * amountWithin(longest);
    // Positive doubles are in the order of their bits, so halving these finds a distance exactly.
    long low = 0;
    long high = Double.doubleToLongBits(longest);
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (amountWithin(Double.longBitsToDouble(middle)) >= wanted) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return Double.longBitsToDouble(high);
  }

  private double amountWithin(double distance) {
    double sum = 0;
    for (int k = 0; k < distances.length; k++) {
      sum += distances[k] <= distance ? amounts[k] : 0;
    }
    return sum;
  }
}
