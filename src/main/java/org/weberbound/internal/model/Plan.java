package org.weberbound.internal.model;

import java.util.Arrays;

/** Sites and shipments, indexed as in the {@link Instance}. Nobody changes the arrays. */
public final class Plan {
  private static final double CLEARLY_LESS = 1 - 1e-6;

  /** The site of each facility. */
  public final double[] x;

  public final double[] y;

  /** Shipment k sends {@code amount[k]} > 0 from {@code from[k]} to {@code to[k]}. */
  public final int[] from;

  public final int[] to;
  public final double[] amount;

  /** The transportation problem's price on each facility's load; negative only at a minimum. */
  public final double[] capacityPrice;

  public final double cost;

  /** By facility. A closed one ships nothing, and its site means nothing. */
  public final boolean[] open;

  /** By service level: what the shipments were charged for each unit from too far. */
  public final double[] servicePrice;

  /** How badly it breaks the rules: 0 for a real plan. Others only guide the search for one. */
  public final double violation;

  /** The cost of a real plan, and else more than any real plan can cost. */
  public final double upperBound;

  /** Makes a real plan of a basic instance. */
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
    open = new boolean[x.length];
    Arrays.fill(open, true);
    servicePrice = new double[0];
    violation = 0;
    upperBound = cost;
  }

  /** Takes the sites and shipments of a plan, and what {@link PlanAudit} made of them. */
  Plan(
      Plan shipped,
      boolean[] open,
      double[] servicePrice,
      double cost,
      double violation,
      double ceiling) {
    x = shipped.x;
    y = shipped.y;
    from = shipped.from;
    to = shipped.to;
    amount = shipped.amount;
    capacityPrice = shipped.capacityPrice;
    this.open = open;
    this.servicePrice = servicePrice;
    this.cost = cost;
    this.violation = violation;
    upperBound = violation == 0 ? cost : ceiling;
  }

  public boolean isFeasible() {
    return violation == 0;
  }

  /** Returns whether it breaks the rules clearly less than another, or no more and is cheaper. */
  public boolean beats(Plan other) {
    return violation < CLEARLY_LESS * other.violation
        || (violation <= other.violation && cost < other.cost);
  }

  public int openCount() {
    int count = 0;
    for (boolean isOpen : open) {
      count += isOpen ? 1 : 0;
    }
    return count;
  }

  /** Returns what each facility ships. */
  public double[] loads() {
    double[] load = new double[x.length];
    for (int k = 0; k < from.length; k++) {
      load[from[k]] += amount[k];
    }
    return load;
  }
}
