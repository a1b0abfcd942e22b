package org.weberbound.internal.heuristic.allocation;

import java.util.Arrays;

/**
 * For each facility, the few others that would take one of its customers most cheaply, and a floor
 * under the offers of the rest. Prices only rise while loads are balanced, so a floor holds until
 * its facility gains a customer.
 */
final class NearTransfers {
  private static final int LISTED = 16;

  private final TransferTable transfers;
  private final double[] price;
  private final int[][] near;
  private final double[] floor;
  private final boolean[] current;
  private final double[] offers = new double[LISTED + 1];

  NearTransfers(int facilities, TransferTable transfers, double[] price) {
    this.transfers = transfers;
    this.price = price;
    near = new int[facilities][LISTED];
    floor = new double[facilities];
    current = new boolean[facilities];
  }

  /** With fewer facilities, a pass over them all is quicker than lists and a heap. */
  static boolean suits(int facilities) {
    return facilities > 8 * LISTED;
  }

  void forgetAll() {
    Arrays.fill(current, false);
  }

  void forget(int from) {
    current[from] = false;
  }

  boolean isCurrent(int from) {
    return current[from];
  }

  int[] near(int from) {
    return near[from];
  }

  /** Returns no more than the extra cost plus the price of any facility that is not listed. */
  double floor(int from) {
    return floor[from];
  }

  void list(int from) {
    double[] extra = transfers.extraCosts(from);
    int[] listed = near[from];
    Arrays.fill(offers, Double.POSITIVE_INFINITY);
    Arrays.fill(listed, from);
    for (int to = 0; to < extra.length; to++) {
      double offer = extra[to] + price[to];
      if (offer < offers[LISTED]) {
        insert(listed, to, offer);
      }
    }
    floor[from] = offers[LISTED];
    current[from] = true;
  }

  private void insert(int[] listed, int to, double offer) {
    int place = LISTED;
    for (; place > 0 && offers[place - 1] > offer; place--) {
      offers[place] = offers[place - 1];
    }
    offers[place] = offer;
    if (place < LISTED) {
      System.arraycopy(listed, place, listed, place + 1, LISTED - 1 - place);
      listed[place] = to;
    }
  }
}
