package org.weberbound.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What the rules beyond the basic model add to the cost of a unit, at least, anywhere in one cell.
 */
final class LinkCharges {
  private static final int CORNERS = 4;

  /** The least that a unit costs before it leaves, and the size of the terms in that. */
  double least;

  double size;

  /** By corner: how much more than the least it costs there. */
  final double[] extra = new double[CORNERS];

  /** The rims that cross the cell. */
  final List<Rim> rims = new ArrayList<>();

  private final Tangents tangents;
  private final Network network;
  private final NodeDemands demands;
  private final double[] servicePrice;
  private final double handlingCost;

  /**
   * A plane below the distance past a rim. Within the rim it is not positive, so a multiple of it
   * may be added to an item's cost, as long as that stays below what a unit pays past the rim.
   *
   * @param size of its terms
   * @param most the greatest such multiple
   */
  record Rim(int item, double excess, double slopeX, double slopeY, double size, double most) {}

  LinkCharges(FacilityGroup group, NodeDemands demands, double[] servicePrice, Tangents tangents) {
    this.tangents = tangents;
    this.servicePrice = servicePrice;
    network = group.demands().network;
    this.demands = demands;
    handlingCost = group.terms().handlingCost();
  }

  /**
   * Takes the cell that the tangents are at. The cheapest supplier is a minimum of planes, so the
   * value stays concave.
   */
  void load() {
    rims.clear();
    Arrays.fill(extra, network.suppliersShare ? 0 : Double.POSITIVE_INFINITY);
    for (int s = 0; s < network.supplierRate.length; s++) {
      tangents.aim(network.supplierPoints, s * Tangents.STRIDE);
      double lowered = tangents.height - error();
      for (int corner = 0; corner < CORNERS; corner++) {
        double leg =
            network.supplierRate[s]
                * (lowered
                    + tangents.slopeX * tangents.cornerX(corner)
                    + tangents.slopeY * tangents.cornerY(corner));
        extra[corner] = network.suppliersShare ? extra[corner] + leg : Math.min(extra[corner], leg);
      }
    }
    double inbound = Math.min(Math.min(extra[0], extra[1]), Math.min(extra[2], extra[3]));
    size =
        handlingCost
            + Math.max(Math.max(extra[0], extra[1]), Math.max(extra[2], extra[3]))
            + Math.abs(inbound);
    least = handlingCost + inbound;
    Arrays.setAll(extra, corner -> extra[corner] - inbound);
  }

  /**
   * Returns what a unit to the customer aimed at pays for the rims that all of the cell lies
   * beyond: infinity past a limit.
   */
  double pastRims(int customer) {
    double nearest = tangents.height - tangents.spread - error();
    double charge = nearest > demands.reach[customer] ? Double.POSITIVE_INFINITY : 0;
    for (int level = 0; level < servicePrice.length; level++) {
      charge += nearest > demands.levelDistance(level, customer) ? servicePrice[level] : 0;
    }
    return charge;
  }

  /** Lists the rims of the customer aimed at that cross the cell. */
  void listRims(int customer, int item) {
    listRim(item, demands.reach[customer], Double.POSITIVE_INFINITY);
    for (int level = 0; level < servicePrice.length; level++) {
      listRim(item, demands.levelDistance(level, customer), servicePrice[level]);
    }
  }

  private void listRim(int item, double limit, double charge) {
    double excess = tangents.height - error() - limit;
    double margin = Network.STRETCH * limit;
    if (Math.abs(excess) < tangents.spread - margin && charge > 0) {
      rims.add(
          new Rim(
              item,
              excess,
              tangents.slopeX,
              tangents.slopeY,
              2 * tangents.spread + limit,
              charge / (excess + tangents.spread + margin) * (1 - Network.STRETCH)));
    }
  }

  /** Covers the plane's own error, and that of a sum over all the suppliers. */
  private double error() {
    return (tangents.roundings() + CORNERS + network.supplierRate.length)
        * 0x1p-52
        * (tangents.height + tangents.spread);
  }
}
