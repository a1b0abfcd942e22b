package org.weberbound.internal.heuristic.annealing;

import java.util.Arrays;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.heuristic.Coarsening;
import org.weberbound.internal.heuristic.Runs;
import org.weberbound.internal.kernel.assignment.AssignmentData;
import org.weberbound.internal.model.Customers;
import org.weberbound.internal.model.Instance;

/**
 * The customers in the kernel's units, with runs of close neighbours merged at their centre of
 * weight.
 */
final class MergedCustomers {
  /** A merged customer is at most this share of the mean load. */
  private static final double MOST_LOAD = 1.0 / 32;

  // These keep floats finite, should all customers coincide or a fixed site lie far off.
  private static final double LEAST_SCALE = 1e-60;
  private static final double FARTHEST = 1e6;

  /** The instance with the merged customers, in its own units. */
  final Instance merged;

  final AssignmentData data;

  /** One of the kernel's units of length, of amount and of price, in the instance's. */
  final double length;

  final double amount;
  final double price;

  private final Instance instance;
  private final double[] origin;

  /** Merges down to about so many. */
  MergedCustomers(Instance instance, int wanted) {
    this.instance = instance;
    Customers customers = instance.customers;
    Metric metric = instance.metric;
    Box box = customers.box();
    origin =
        metric.isSphere()
            ? new double[3]
            : new double[] {(box.x0() + box.x1()) / 2, (box.y0() + box.y1()) / 2, 0};
    length =
        metric.isSphere()
            ? 1
            : Math.max(LEAST_SCALE, Math.max(box.x1() - box.x0(), box.y1() - box.y0()));
    amount = customers.totalDemand / instance.facilityCount;
    double rate = Math.max(LEAST_SCALE, Arrays.stream(instance.costRows[0]).max().orElseThrow());
    price = rate * (metric.isSphere() ? Metric.EARTH_KM : metric.length(length, 0, 0));
    merged =
        customers.count < 1.5 * wanted
            ? instance
            : Coarsening.of(instance, Runs.ends(customers, wanted, MOST_LOAD * amount));
    float[][] columns = new float[AssignmentData.COLUMNS][merged.customers.count];
    Points points = merged.customers.points;
    for (int j = 0; j < merged.customers.count; j++) {
      columns[0][j] = (float) ((points.x[j] - origin[0]) / length);
      columns[1][j] = (float) ((points.y[j] - origin[1]) / length);
      columns[2][j] = (float) points.z[j];
      columns[AssignmentData.DEMAND][j] = (float) (merged.customers.demand[j] / amount);
      columns[AssignmentData.RATE][j] = (float) (merged.costRows[0][j] / rate);
    }
    data = new AssignmentData(metric.kind(), metric.power(), columns);
  }

  /** Writes a place in the kernel's units. */
  void write(double x, double y, float[] to, int at) {
    double[] point = instance.metric.embed(x, y);
    for (int axis = 0; axis < 3; axis++) {
      to[at + axis] =
          (float) Math.max(-FARTHEST, Math.min(FARTHEST, (point[axis] - origin[axis]) / length));
    }
  }

  /** Returns x and y of a place in the kernel's units. */
  double[] read(float[] from, int at) {
    return instance.metric.place(
        origin[0] + from[at] * length, origin[1] + from[at + 1] * length, from[at + 2]);
  }

  /** Returns the cost if every customer were this many of the kernel's units from its site. */
  double costAt(double distance) {
    double weight = 0;
    for (int j = 0; j < data.stride; j++) {
      weight +=
          data.resident[data.column(AssignmentData.DEMAND) + j]
              * data.resident[data.column(AssignmentData.RATE) + j];
    }
    return weight
        * amount
        * price
        * (data.metric == AssignmentData.SQUARED ? distance * distance : distance);
  }
}
