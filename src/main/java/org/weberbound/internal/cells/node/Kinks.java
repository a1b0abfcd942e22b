package org.weberbound.internal.cells.node;

import java.util.Arrays;
import org.weberbound.internal.model.Instance;

/**
 * The lines through the customers along which a distance near Manhattan's bends sharply. A cell
 * that none of them crosses has nearly exact planes, so cells are cut along them.
 *
 * @param x ascending; empty for other distances
 * @param y ascending; empty for other distances
 */
public record Kinks(double[] x, double[] y) {
  private static final double SHARP_POWER = 1.2;

  Kinks(Instance instance) {
    this(sorted(instance, instance.customers.x), sorted(instance, instance.customers.y));
  }

  private static double[] sorted(Instance instance, double[] coordinates) {
    return instance.metric.power() < SHARP_POWER
        ? Arrays.stream(coordinates).sorted().toArray()
        : new double[0];
  }
}
