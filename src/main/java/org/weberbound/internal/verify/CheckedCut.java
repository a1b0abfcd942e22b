package org.weberbound.internal.verify;

import java.util.ArrayList;
import java.util.List;
import org.weberbound.internal.verify.RejectedException.Reason;

/**
 * A rounding cut whose K and r the checker has derived from its customers' demand D. Whatever size
 * C the certificate names, with K = ⌈D/C⌉ and r = D − (K − 1)C every plan has Σ f(a_i) ≥ K, where
 * a_i is what facility i ships to those customers and f(a) = ⌊a/C⌋ + min(1, (a mod C)/r).
 *
 * @param price π
 * @param unit C
 * @param count K
 * @param remainder r or less, which stands for a smaller D and so holds too
 */
record CheckedCut(double price, double unit, int count, double remainder) {
  private static final double MOST_FACILITIES = 1e6;
  private static final double LARGEST_RAISE = 1e200;

  /** A corner of f's concave envelope: shipping this amount earns this credit. */
  record Corner(double amount, double credit) {}

  /** Derives the cut from a number that the demand is not below. */
  static CheckedCut of(double price, double unit, double demand) {
    double count = Math.ceil(demand / unit);
    double remainder = Math.min(unit, Math.nextDown(Math.fma(1 - count, unit, demand)));
    if (!(count >= 1
        && count <= MOST_FACILITIES
        && remainder > 0
        && price / remainder < LARGEST_RAISE)) {
      throw new RejectedException(
          Reason.DAMAGED_CERTIFICATE,
          "it has a cut of the size %s on a demand of %s".formatted(unit, demand));
    }
    return new CheckedCut(price, unit, (int) count, remainder);
  }

  /** Returns min(K, f) of an amount, but for rounding. */
  double credit(double amount) {
    double full = Math.floor(amount / unit);
    return Math.min(
        count, full + Math.min(1, Math.max(0, Math.fma(-full, unit, amount)) / remainder));
  }

  /** Returns a raise of the prices that alone is worth more than any credit. */
  double fullRaise() {
    return Math.nextUp(price / remainder);
  }

  /** Returns where min(K, f) less any line of slope 0 to 1/r is greatest, up to a capacity. */
  List<Corner> corners(double capacity) {
    List<Corner> corners = new ArrayList<>(List.of(new Corner(remainder, 1)));
    double full = Math.max(0, Math.min(count - 1, Math.floor((capacity - remainder) / unit)));
    if (full > 0) {
      corners.add(new Corner(Math.fma(full, unit, remainder), full + 1));
    }
    double started = Math.fma(-(full + 1), unit, capacity);
    if (started > 0 && full + 1 < count) {
      corners.add(new Corner(capacity, full + 1 + started / remainder));
    }
    return corners;
  }

  /** Returns a b with π f(a) ≤ b + raise · a for every amount a, despite rounding. */
  double bonus(List<Corner> corners, double raise) {
    double most = 0;
    for (Corner corner : corners) {
      double earned = price * corner.credit;
      most = Math.max(most, earned - raise * corner.amount + 0x1p-49 * earned);
    }
    return most;
  }
}
