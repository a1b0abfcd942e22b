package org.weberbound.internal.cells.pricing;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** A continuous knapsack, solved by selection in linear time. */
public final class ContinuousKnapsack {
  int[] customer = new int[64];
  double[] unitCost = new double[64];

  /** What each item offers, and after {@link #fill} what is taken of the first {@link #taken}. */
  double[] amount = new double[64];

  int size;
  int taken;

  /** The price of the load: minus the unit cost of the last item taken, or 0 if no limit binds. */
  double mu;

  private double offered;

  void clear() {
    size = 0;
    offered = 0;
  }

  public void add(int itsCustomer, double itsUnitCost, double itsAmount) {
    if (size == customer.length) {
      customer = Arrays.copyOf(customer, 2 * size);
      unitCost = Arrays.copyOf(unitCost, 2 * size);
      amount = Arrays.copyOf(amount, 2 * size);
    }
    customer[size] = itsCustomer;
    unitCost[size] = itsUnitCost;
    amount[size++] = itsAmount;
    offered += itsAmount;
  }

  double offered() {
    return offered;
  }

  /**
   * As {@link #fill(double)} for items of any cost, of which an amount must be taken, as far as
   * there is so much.
   */
  double fill(double least, double capacity) {
    if (least == 0 || size == 0) {
      return fill(capacity);
    }
    double gaining = 0;
    for (int k = 0; k < size; k++) {
      gaining += unitCost[k] < 0 ? amount[k] : 0;
    }
    select(Math.min(capacity, Math.max(least, gaining)));
    mu = gaining > capacity ? mu : gaining < least ? Math.min(0, mu) : 0;
    return cost();
  }

  /**
   * Moves the items worth taking, of which none may lose, to the front and returns their total
   * cost.
   */
  public double fill(double capacity) {
    taken = size;
    mu = 0;
    if (offered > capacity) {
      select(capacity);
    }
    return cost();
  }

  private double cost() {
    double cost = 0;
    for (int k = 0; k < taken; k++) {
      cost += unitCost[k] * amount[k];
    }
    return cost;
  }

  public void forEachTaken(IntConsumer action) {
    Arrays.stream(customer, 0, taken).forEach(action);
  }

  /** Moves an item that has not been passed yet to the taken ones, if any of it is taken. */
  void take(int item, double part) {
    if (part > 0) {
      amount[item] = part;
      swap(item, taken++);
    }
  }

  private void select(double capacity) {
    int low = 0;
    int high = size - 1;
    double room = capacity;
    while (low < high) {
      int split = partition(low, high);
      double cheaper = 0;
      for (int k = low; k <= split; k++) {
        cheaper += amount[k];
      }
      if (cheaper < room) {
        room -= cheaper;
        low = split + 1;
      } else {
        high = split;
      }
    }
    amount[low] = Math.min(amount[low], room);
    taken = low + 1;
    mu = -unitCost[low];
  }

  /** Hoare's partition, which stays linear when many costs tie. */
  private int partition(int low, int high) {
    double pivot = unitCost[(low + high) >>> 1];
    int left = low - 1;
    int right = high + 1;
    while (true) {
      do {
        left++;
      } while (unitCost[left] < pivot);
      do {
        right--;
      } while (unitCost[right] > pivot);
      if (left >= right) {
        return right;
      }
      swap(left, right);
    }
  }

  private void swap(int a, int b) {
    int index = customer[a];
    customer[a] = customer[b];
    customer[b] = index;
    double cost = unitCost[a];
    unitCost[a] = unitCost[b];
    unitCost[b] = cost;
    double held = amount[a];
    amount[a] = amount[b];
    amount[b] = held;
  }
}
