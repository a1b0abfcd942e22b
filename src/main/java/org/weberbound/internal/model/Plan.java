package org.weberbound.internal.model;

/** Feasible sites and shipments, indexed as in the {@link Instance}. Nobody changes the arrays. */
public final class Plan {
  /** The site of each facility. */
  public final double[] x;

  public final double[] y;

  /** Shipment k sends {@code amount[k]} > 0 from {@code from[k]} to {@code to[k]}. */
  public final int[] from;

  public final int[] to;
  public final double[] amount;

  /** The transportation problem's price on each facility's capacity, zero or more. */
  public final double[] capacityPrice;

  public final double cost;

  public Plan(
      double[] x,
      double[] y,
      int[] from,
      int[] to,
      double[] amount,
      double[] capacityPrice,
      double cost) {
    this.x = x;
    this.y = y;
    this.from = from;
    this.to = to;
    this.amount = amount;
    this.capacityPrice = capacityPrice;
    this.cost = cost;
  }
}
