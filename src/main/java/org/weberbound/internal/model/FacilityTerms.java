package org.weberbound.internal.model;

/**
 * All that the model says of one facility. Facilities with equal terms are interchangeable, so a
 * new component parts them without further code.
 *
 * @param capacity positive, and no more than the total demand
 * @param capacitated whether that is less than the total demand, and so can bind
 * @param costRow which of the instance's distinct rows of unit costs it has
 * @param region where it may stand
 */
public record FacilityTerms(
    double capacity, boolean capacitated, int costRow, SiteRegion region, Operation operation) {
  /** Returns the terms of a facility that is allowed to ship this much, which may be infinite. */
  public static FacilityTerms of(
      double allowed, Customers customers, int costRow, SiteRegion region, Operation operation) {
    double total = customers.totalDemand;
    return new FacilityTerms(Math.min(allowed, total), allowed < total, costRow, region, operation);
  }

  /** Returns the capacity, or infinity if it can never bind. */
  public double bindingCapacity() {
    return capacitated ? capacity : Double.POSITIVE_INFINITY;
  }

  public boolean isOptional() {
    return operation.optional();
  }

  public double minLoad() {
    return operation.minLoad();
  }

  /**
   * Returns what a price μ on the load costs: on the capacity if it is positive, and else on the
   * minimum.
   */
  public double charge(double mu) {
    return mu * (mu > 0 ? capacity : minLoad());
  }

  /** Returns false if no load could meet both its limits. */
  public boolean canOpen() {
    return minLoad() <= capacity * (1 + Slack.BOUND);
  }

  public boolean isFixed() {
    return region instanceof FixedSite;
  }

  /** Returns whether two facilities could trade places and shipments at no cost, regions aside. */
  public boolean shipsLike(FacilityTerms other) {
    return equals(other.within(region));
  }

  private FacilityTerms within(SiteRegion otherRegion) {
    return new FacilityTerms(capacity, capacitated, costRow, otherRegion, operation);
  }
}
