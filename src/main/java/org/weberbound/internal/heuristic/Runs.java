package org.weberbound.internal.heuristic;

import java.util.Arrays;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.model.Customers;

/**
 * Cuts the customers' curve into runs of close neighbours. A run ends when its demand times its
 * extent reaches a limit, so none spans the gap between two clusters, and remote and heavy
 * customers stay apart.
 */
public final class Runs {
  private static final int TRIES = 8;

  private Runs() {}

  /**
   * Returns where each of about so many runs ends.
   *
   * @param mostLoad no run of several customers needs more than this, however close they are
   */
  public static int[] ends(Customers customers, int wanted, double mostLoad) {

    int[] ends = new int[customers.count];
    double way = 0;
    for (int j = 1; j < customers.count; j++) {
      way += customers.demand[j] * apart(customers.points, j - 1, j);
    }
    double limit = way / wanted * Math.sqrt((double) customers.count / wanted);
    int runs = cut(customers, limit, mostLoad, ends);
    for (int tries = 1; tries < TRIES && Math.abs(runs - wanted) > wanted / 10; tries++) {
      // In the plane, the limit falls with the number of runs to this power.
      limit *= Math.pow((double) runs / wanted, 1.5);
      runs = cut(customers, limit, mostLoad, ends);
    }
    return Arrays.copyOf(ends, runs);
  }

  /** Returns the number of runs. */
  private static int cut(Customers customers, double limit, double mostLoad, int[] ends) {
    int runs = 0;
    int first = 0;
    double load = 0;
    double extent = 0;
    for (int j = 0; j < customers.count; j++) {
      double apart = apart(customers.points, first, j);
      extent = apart > extent ? apart : extent;
      load += customers.demand[j];
      if (j > first && (load * extent > limit || load > mostLoad)) {
        ends[runs++] = j;
        first = j;
        load = customers.demand[j];
        extent = 0;
      }
    }
    ends[runs] = customers.count;
    return runs + 1;
  }

  private static double apart(Points points, int a, int b) {
    return Math.abs(points.x[a] - points.x[b])
        + Math.abs(points.y[a] - points.y[b])
        + Math.abs(points.z[a] - points.z[b]);
  }
}
