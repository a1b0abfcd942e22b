package org.weberbound.internal.rlt.dual;

/**
 * Lower bounds on min Σ cost·t over 0 ≤ t ≤ 1 with Σ size·t given. Any price on that sum gives one;
 * the best price is found by crossing tangents of the concave dual, which needs no sorting.
 */
final class KnapsackDual {
  private static final int MAX_TRIALS = 64;

  private final double rounding;
  private double price;

  /** Creates a solver that lowers each value by this share of the priced sizes in it. */
  KnapsackDual(double rounding) {
    this.rounding = rounding;
  }

  /** Returns the price behind the last value. */
  double price() {
    return price;
  }

  /** Returns the bound when the sum must be at least {@code fill}. */
  double covering(double[] cost, double[] size, double fill) {
    double value = 0;
    double filled = 0;
    for (int k = 0; k < cost.length; k++) {
      value += Math.min(0, cost[k]);
      filled += cost[k] < 0 ? size[k] : 0;
    }
    price = 0;
    if (filled >= fill) {
      return value;
    }
    double exact = exact(cost, size, 0, cost.length, fill);
    price = Math.max(0, price);
    return price > 0 ? exact : value;
  }

  /** Returns the bound when the sum over items [from, to) must equal {@code fill}. */
  double exact(double[] cost, double[] size, int from, int to, double fill) {
    double room = 0;
    double emptyCost = 0;
    double fullCost = 0;
    for (int k = from; k < to; k++) {
      room += size[k];
      emptyCost += size[k] > 0 ? 0 : Math.min(0, cost[k]);
      fullCost += size[k] > 0 ? cost[k] : Math.min(0, cost[k]);
    }
    double under = 0;
    double over = room;
    price = 0;
    double best = room > 0 ? Double.NEGATIVE_INFINITY : emptyCost;
    for (int trial = 0; trial < MAX_TRIALS && over > under; trial++) {
      double trialPrice = (fullCost - emptyCost) / (over - under);
      double taken = 0;
      double paid = 0;
      for (int k = from; k < to; k++) {
        if (cost[k] < trialPrice * size[k]) {
          taken += size[k];
          paid += cost[k];
        }
      }
      double margin = rounding * Math.abs(trialPrice) * (room + Math.abs(fill));
      double value = paid + trialPrice * (fill - taken) - margin;
      if (value > best) {
        best = value;
        price = trialPrice;
      }
      if (taken <= under || taken >= over) {
        break;
      } else if (taken < fill) {
        under = taken;
        emptyCost = paid;
      } else {
        over = taken;
        fullCost = paid;
      }
    }
    return best;
  }
}
