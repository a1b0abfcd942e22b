package org.weberbound.internal.model;

import java.util.Arrays;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.geometry.Metric;

/** Generous limits on what anything can cost, from the extent of an instance. */
public record CostCeiling(double distance, double link, double plan) {
  private static final double LEAST = 1e-100;

  /**
   * Returns limits on a distance, on the cost of a unit from supplier to customer, and on a plan's
   * cost.
   */
  public static CostCeiling of(Instance instance) {
    Supply supply = instance.rules.supply();
    Box all = instance.customers.box();
    for (Group group : instance.groups()) {
      all = all.hull(group.terms().region().box());
    }
    for (int s = 0; s < supply.count; s++) {
      all = all.hull(Box.covering(supply.x[s], supply.x[s], supply.y[s], supply.y[s]));
    }
    double distance =
        instance.metric.isSphere()
            ? Math.PI * Metric.EARTH_KM
            : instance.metric.length(all.x1() - all.x0(), all.y1() - all.y0(), 0);
    double perUnit =
        distance * Arrays.stream(supply.rate).sum()
            + instance.terms().stream()
                .mapToDouble(terms -> terms.operation().handlingCost())
                .max()
                .orElse(0);
    double link = 0;
    double plan =
        instance.terms().stream().mapToDouble(terms -> terms.operation().fixedCost()).sum();
    for (int j = 0; j < instance.customers.count; j++) {
      double dearest = 0;
      for (double[] row : instance.costRows) {
        dearest = Double.isFinite(row[j]) ? Math.max(dearest, row[j]) : dearest;
      }
      link = Math.max(link, dearest * distance + perUnit);
      plan +=
          instance.customers.demand[j]
              * (dearest * Math.min(distance, instance.customers.reach(j)) + perUnit);
    }
    // Where nothing costs anything, any scale will do.
    return new CostCeiling(distance, link > LEAST ? link : 1, plan > LEAST ? 2 * plan : 1);
  }
}
