package org.weberbound.internal.heuristic.location;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.weberbound.Distance;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Supply;

/** The customers and suppliers of one facility, each with a positive weight. */
final class WeightedCustomers {
  final Metric metric;

  // The instance's customers, and after them its suppliers.
  final double[] x;
  final double[] y;
  final Points points;

  int[] customer = new int[16];
  double[] weight = new double[16];
  int size;
  long work;

  /** Tethers take many distances, so there an ℓp distance counts for what its powers cost. */
  final long workPerDistance;

  WeightedCustomers(Instance instance) {
    metric = instance.metric;
    workPerDistance = !instance.basic && metric.kind() == Distance.Kind.LP ? 40 : 3;
    Supply supply = instance.rules.supply();
    x = joined(instance.customers.x, supply.x);
    y = joined(instance.customers.y, supply.y);
    points = supply.count == 0 ? instance.customers.points : new Points(metric, x, y);
  }

  private static double[] joined(double[] first, double[] second) {
    return second.length == 0
        ? first
        : DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  void add(int index, double itsWeight) {
    if (size == customer.length) {
      customer = Arrays.copyOf(customer, 2 * size);
      weight = Arrays.copyOf(weight, 2 * size);
    }
    customer[size] = index;
    weight[size++] = itsWeight;
  }

  double distance(double[] site, int index) {
    return metric.length(
        site[0] - points.x[index], site[1] - points.y[index], site[2] - points.z[index]);
  }

  /** Returns the weighted sum of distances from an embedded site. */
  double cost(double[] site) {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += weight[k] * distance(site, customer[k]);
    }
    work += 10 + workPerDistance * size;
    return sum;
  }
}
