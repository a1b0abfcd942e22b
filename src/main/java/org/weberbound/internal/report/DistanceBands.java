package org.weberbound.internal.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.weberbound.internal.output.Delivery;
import org.weberbound.internal.output.PlanFigures;

/** How a plan's demand is spread over the lengths of its shipments. */
final class DistanceBands {
  private static final int MOST_BANDS = 30;
  private static final int FINE_BANDS = 128;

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
    return amounts(step());
  }

  /** Returns the least distance within which this share of the demand is served. */
  double quantile(double share) {
    // Only the one narrow band in which the share is reached needs sorting.
    double step = step() / FINE_BANDS;
    double[] sums = amounts(step);
    double missing = share * Arrays.stream(sums).sum();
    int band = 0;
    while (band < sums.length - 1 && sums[band] < missing) {
      missing -= sums[band++];
    }
    double distance = 0;
    for (int k : shortestFirst(band, step)) {
      distance = distances[k];
      missing -= amounts[k];
      if (missing <= 0) {
        break;
      }
    }
    return distance;
  }

  private double[] amounts(double step) {
    double[] sums = new double[(int) (longest / step) + 1];
    for (int k = 0; k < distances.length; k++) {
      sums[(int) (distances[k] / step)] += amounts[k];
    }
    return sums;
  }

  private List<Integer> shortestFirst(int band, double step) {
    return IntStream.range(0, distances.length)
        .filter(k -> (int) (distances[k] / step) == band)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> distances[k]))
        .toList();
  }
}
