package org.weberbound.internal.output;

import java.util.Optional;
import org.weberbound.CostParts;
import org.weberbound.Facility;
import org.weberbound.Site;

/**
 * What a plan means for one facility.
 *
 * @param facility what the problem says of it
 * @param site where the plan puts it
 * @param open whether it runs
 * @param candidate the id of the candidate that it stands on
 * @param customers how many customers it ships to
 * @param costs of its shipments, of its supply and of running it
 * @param meanDistance the distance that a unit of its load travels on average; NaN if it is idle
 * @param longestDistance the length of its longest shipment; NaN if it is idle
 * @param nearestCustomer the position of the customer closest to the site, whoever serves it
 * @param nearestDistance how far that customer is
 * @param town the nearest town, for a site on the globe that has one around
 */
public record FacilityFigures(
    Facility facility,
    Site site,
    boolean open,
    Optional<String> candidate,
    int customers,
    CostParts costs,
    double meanDistance,
    double longestDistance,
    int nearestCustomer,
    double nearestDistance,
    Optional<NearestTown> town) {

  /** How much choice the solver had in placing a facility. */
  public enum Placement {
    FREE,
    FIXED,
    WITHIN_RADIUS
  }

  /** Returns its part of the plan's cost. */
  public double cost() {
    return CostPart.total(costs);
  }

  /** Returns whether its site means anything, which that of a free facility does only if open. */
  public boolean hasPlace() {
    return open || facility.anchor().isPresent();
  }

  public Placement placement() {
    if (facility.anchor().isEmpty()) {
      return Placement.FREE;
    }
    return facility.radius() == 0 ? Placement.FIXED : Placement.WITHIN_RADIUS;
  }
}
