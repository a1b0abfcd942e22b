package org.weberbound.internal.heuristic.location;

import java.util.Arrays;
import org.weberbound.internal.model.Slack;

/** The customers that a site must stay within reach of. */
final class Tethers {
  int[] customer = new int[16];
  double[] reach = new double[16];
  int size;

  private final WeightedCustomers load;

  Tethers(WeightedCustomers load) {
    this.load = load;
  }

  void add(int index, double itsReach) {
    if (size == customer.length) {
      customer = Arrays.copyOf(customer, 2 * size);
      reach = Arrays.copyOf(reach, 2 * size);
    }
    customer[size] = index;
    reach[size++] = itsReach;
  }

  /** Returns by how much in all an embedded site is too far away for a plan. */
  double excess(double[] site) {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      double distance = load.distance(site, customer[k]);
      sum += Slack.isWithin(distance, reach[k]) ? 0 : distance - reach[k];
    }
    load.work += 3L * size;
    return sum;
  }
}
