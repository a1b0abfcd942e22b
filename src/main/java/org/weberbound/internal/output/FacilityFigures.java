package org.weberbound.internal.output;

import java.util.Optional;
import org.weberbound.Facility;
import org.weberbound.Site;

/**
 * What a plan means for one facility.
 *
 * @param facility what the problem says of it
 * @param site where the plan puts it
 * @param customers how many customers it ships to
 * @param cost the cost of its shipments
 * @param meanDistance the distance that a unit of its load travels on average; NaN if it is idle
 * @param longestDistance the length of its longest shipment; NaN if it is idle
 * @param nearestCustomer the position of the customer closest to the site, whoever serves it
 * @param nearestDistance how far that customer is
 * @param town the nearest town, for a site on the globe that has one around
 */
public record FacilityFigures(
    Facility facility,
    Site site,
    int customers,
    double cost,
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

  public Placement placement() {
    if (facility.anchor().isEmpty()) {
      return Placement.FREE;
    }
    return facility.radius() == 0 ? Placement.FIXED : Placement.WITHIN_RADIUS;
  }
}
