package org.weberbound.internal.heuristic.allocation;

import java.util.Arrays;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/** Sites to find shipments for, with guesses that the search for those starts from. */
public final class Layout {
  public static final int NO_SOURCE = -1;

  public final double[] x;
  public final double[] y;
  public final boolean[] open;
  public final double[] capacityPrice;
  public final double[] servicePrice;

  /** By customer: the facility that should perhaps be its single source. It may be empty. */
  public int[] source = {};

  private Layout(
      double[] x, double[] y, boolean[] open, double[] capacityPrice, double[] servicePrice) {
    this.x = x;
    this.y = y;
    this.open = open;
    this.capacityPrice = capacityPrice;
    this.servicePrice = servicePrice;
  }

  /** Returns one in which every facility is closed, at the origin. */
  public static Layout empty(Instance instance) {
    int count = instance.facilityCount;
    return new Layout(
        new double[count],
        new double[count],
        new boolean[count],
        new double[count],
        new double[instance.rules.levels().size()]);
  }

  /** Returns one in which every facility is open, for an instance without service levels. */
  public static Layout of(double[] x, double[] y, double[] capacityPrice) {
    boolean[] open = new boolean[x.length];
    Arrays.fill(open, true);
    return new Layout(x.clone(), y.clone(), open, capacityPrice.clone(), new double[0]);
  }

  /** Returns a copy of a plan's sites and prices. */
  public static Layout of(Plan plan) {
    return new Layout(
        plan.x.clone(),
        plan.y.clone(),
        plan.open.clone(),
        plan.capacityPrice.clone(),
        plan.servicePrice.clone());
  }

  /** Suggests the sources of a plan in which each customer has one. */
  public void keepSources(Plan plan) {
    source = new int[plan.from.length];
    for (int k = 0; k < source.length; k++) {
      source[plan.to[k]] = plan.from[k];
    }
  }

  /** Opens a facility at a place. */
  public void put(int facility, double atX, double atY) {
    open[facility] = true;
    x[facility] = atX;
    y[facility] = atY;
  }

  public int openCount() {
    int count = 0;
    for (boolean isOpen : open) {
      count += isOpen ? 1 : 0;
    }
    return count;
  }
}
