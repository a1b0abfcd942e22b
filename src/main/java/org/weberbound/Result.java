package org.weberbound;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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
  private final Set<String> closed;
  private final Map<String, String> candidates;
  private final @Nullable CostParts costParts;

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
    closed = Set.of();
    candidates = Map.of();
    costParts = null;
  }

  private Result(
      Result other,
      boolean outOfMemory,
      Set<String> closed,
      Map<String, String> candidates,
      @Nullable CostParts costParts) {
    status = other.status;
    cost = other.cost;
    lowerBound = other.lowerBound;
    sites = other.sites;
    shipments = other.shipments;
    statistics = other.statistics;
    history = other.history;
    this.outOfMemory = outOfMemory;
    this.closed = Set.copyOf(closed);
    this.candidates = Map.copyOf(candidates);
    this.costParts = costParts;
  }

  /** Returns a copy with this value of {@link #isOutOfMemory()}. The solver does this for you. */
  public Result withOutOfMemory(boolean outOfMemory) {
    return new Result(this, outOfMemory, closed, candidates, costParts);
  }

  /**
   * Returns a copy in which just these facilities, by id, are closed. The solver does this for you.
   */
  public Result withClosed(Set<String> facilities) {
    return new Result(this, outOfMemory, facilities, candidates, costParts);
  }

  /**
   * Returns a copy with these ids of candidates, by the id of the facility on each. The solver does
   * this for you.
   */
  public Result withCandidates(Map<String, String> byFacility) {
    return new Result(this, outOfMemory, closed, byFacility, costParts);
  }

  /** Returns a copy with this value of {@link #costParts()}. The solver does this for you. */
  public Result withCostParts(CostParts parts) {
    return new Result(this, outOfMemory, closed, candidates, parts);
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

  /**
   * Returns what the cost is made of; empty for a problem that {@link Problem#isBasic()}, where all
   * is outbound.
   */
  public Optional<CostParts> costParts() {
    return Optional.ofNullable(costParts);
  }

  /** Returns whether the facility with this id is open, which all are that are not optional. */
  public boolean isOpen(String facility) {
    return !closed.contains(facility);
  }

  /** Returns the id of the candidate that the facility with this id stands on, if any. */
  public Optional<String> candidate(String facility) {
    return Optional.ofNullable(candidates.get(facility));
  }

  /**
   * Returns a site for each facility, in the problem's order. Of a closed one, only a place of its
   * own has a meaning.
   */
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
