package org.weberbound.internal.heuristic.allocation;

import java.util.Arrays;
import org.weberbound.internal.model.Plan;

/** Shipments as links that can be walked by customer and by facility. */
final class Allocation {
  static final int NONE = -1;

  private final int[] firstOfCustomer;
  private final int[] firstOfFacility;
  private int[] facility;
  private int[] customer;
  private int[] nextOfCustomer;
  private int[] nextOfFacility;
  private double[] amount;
  private int size;

  Allocation(int facilities, int customers) {
    firstOfCustomer = new int[customers];
    firstOfFacility = new int[facilities];
    int room = customers + 2 * facilities;
    facility = new int[room];
    customer = new int[room];
    nextOfCustomer = new int[room];
    nextOfFacility = new int[room];
    amount = new double[room];
  }

  void clear() {
    Arrays.fill(firstOfCustomer, NONE);
    Arrays.fill(firstOfFacility, NONE);
    size = 0;
  }

  /** Returns the link between the two, making an empty one if need be. Links are never removed. */
  int link(int from, int to) {
    for (int link = firstOfCustomer[to]; link != NONE; link = nextOfCustomer[link]) {
      if (facility[link] == from) {
        return link;
      }
    }
    if (size == amount.length) {
      grow();
    }
    facility[size] = from;
    customer[size] = to;
    amount[size] = 0;
    nextOfCustomer[size] = firstOfCustomer[to];
    nextOfFacility[size] = firstOfFacility[from];
    firstOfCustomer[to] = size;
    firstOfFacility[from] = size;
    return size++;
  }

  int firstOf(int from) {
    return firstOfFacility[from];
  }

  /** Returns the next link of the same facility, or {@link #NONE}. */
  int next(int link) {
    return nextOfFacility[link];
  }

  int customer(int link) {
    return customer[link];
  }

  double amount(int link) {
    return amount[link];
  }

  void add(int link, double change) {
    amount[link] += change;
  }

  /** Gives a customer with just one link exactly its demand, which a sum of parts may miss. */
  void roundToWhole(double[] demand) {
    for (int to = 0; to < demand.length; to++) {
      if (nextOfCustomer[firstOfCustomer[to]] == NONE) {
        amount[firstOfCustomer[to]] = demand[to];
      }
    }
  }

  /** Returns the positive links, grouped by facility, as a plan. */
  Plan toPlan(double[] x, double[] y, double[] capacityPrice, ShippingCosts costs) {
    int count = 0;
    for (int link = 0; link < size; link++) {
      count += amount[link] > 0 ? 1 : 0;
    }
    int[] from = new int[count];
    int[] to = new int[count];
    double[] amounts = new double[count];
    double cost = 0;
    int k = 0;
    for (int i = 0; i < firstOfFacility.length; i++) {
      for (int link = firstOf(i); link != NONE; link = next(link)) {
        if (amount[link] > 0) {
          from[k] = i;
          to[k] = customer[link];
          amounts[k++] = amount[link];
          cost += amount[link] * costs.of(i, customer[link]);
        }
      }
    }
    return new Plan(x.clone(), y.clone(), from, to, amounts, capacityPrice, cost);
  }

  private void grow() {
    int room = size + size / 2 + 1;
    facility = Arrays.copyOf(facility, room);
    customer = Arrays.copyOf(customer, room);
    nextOfCustomer = Arrays.copyOf(nextOfCustomer, room);
    nextOfFacility = Arrays.copyOf(nextOfFacility, room);
    amount = Arrays.copyOf(amount, room);
  }
}
