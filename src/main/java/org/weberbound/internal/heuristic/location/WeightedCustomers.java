package org.weberbound.internal.heuristic.location;

import java.util.Arrays;
import org.weberbound.internal.model.Instance;

/** The customers of one facility, each with a positive weight. */
final class WeightedCustomers {
  final Instance instance;
  int[] customer = new int[16];
  double[] weight = new double[16];
  int size;
  long work;

  WeightedCustomers(Instance instance) {
    this.instance = instance;
  }

  void add(int index, double itsWeight) {
    if (size == customer.length) {
      customer = Arrays.copyOf(customer, 2 * size);
      weight = Arrays.copyOf(weight, 2 * size);
    }
    customer[size] = index;
    weight[size++] = itsWeight;
  }

  /** Returns the weighted sum of distances from an embedded site. */
  double cost(double[] site) {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += weight[k] * instance.distance(site, customer[k]);
    }
    work += 10 + 3L * size;
    return sum;
  }
}
