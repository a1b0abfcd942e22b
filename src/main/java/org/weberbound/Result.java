package org.weberbound;

import java.util.List;

/** A feasible plan, and a proven limit on how much cheaper any other can be. Immutable. */
public final class Result {
  private final Status status;
  private final double cost;
  private final double lowerBound;
  private final List<Site> sites;
  private final List<Shipment> shipments;
  private final Statistics statistics;
  private final List<Progress> history;
  private final boolean outOfMemory;

  /** Assembles a result from the values that its accessors return. The solver does this for you. */
  public Result(
      Status status,
      double cost,
      double lowerBound,
      List<Site> sites,
      List<Shipment> shipments,
      Statistics statistics,
      List<Progress> history) {
    this.status = status;
    this.cost = cost;
    this.lowerBound = lowerBound;
    this.sites = List.copyOf(sites);
    this.shipments = List.copyOf(shipments);
    this.statistics = statistics;
    this.history = List.copyOf(history);
    outOfMemory = false;
  }

  private Result(Result other, boolean outOfMemory) {
    status = other.status;
    cost = other.cost;
    lowerBound = other.lowerBound;
    sites = other.sites;
    shipments = other.shipments;
    statistics = other.statistics;
    history = other.history;
    this.outOfMemory = outOfMemory;
  }

  /** Returns a copy with this value of {@link #isOutOfMemory()}. The solver does this for you. */
  public Result withOutOfMemory(boolean outOfMemory) {
    return new Result(this, outOfMemory);
  }

  /** Returns why the search ended. */
  public Status status() {
    return status;
  }

  /**
   * Returns whether the search stopped short of its gap because the heap was too small. The plan
   * and the bound still hold; a larger {@code -Xmx} lets the search go further.
   */
  public boolean isOutOfMemory() {
    return outOfMemory;
  }

  /** Returns the plan's cost. */
  public double cost() {
    return cost;
  }

  /** Returns what was proved: no feasible plan costs less. */
  public double lowerBound() {
    return lowerBound;
  }

  /** Returns (cost − lower bound) / cost, or 0 for a plan that costs nothing. */
  public double gap() {
    return cost > 0 ? (cost - lowerBound) / cost : 0;
  }

  /** Returns a site for each facility, in the problem's order. */
  public List<Site> sites() {
    return sites;
  }

  /** Returns the positive shipments, by facility and then by customer. */
  public List<Shipment> shipments() {
    return shipments;
  }

  /** Returns how the result was reached. */
  public Statistics statistics() {
    return statistics;
  }

  /** Returns samples of the bound and the best cost over time, ending with the final ones. */
  public List<Progress> history() {
    return history;
  }

  @Override
  public String toString() {
    String ending = status + (outOfMemory ? " (out of memory)" : "");
    return "Result[" + ending + ", cost " + cost + ", lower bound " + lowerBound + "]";
  }
}
