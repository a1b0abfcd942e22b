package org.weberbound.internal.cells.pricing;

import java.util.List;
import org.weberbound.internal.cells.node.NodeInstance;

/**
 * The typical sizes of a group's shipments in one round, from its sites.
 *
 * @param unitCost about what a unit costs to ship
 * @param spread about how far it goes, in the units of y
 * @param noise about how much the kernel's rounding margins take off a cell near a good site
 */
record GroupScale(double unitCost, double spread, double noise) {
  /** Exploring is not refined past this share of the distance between evenly spread facilities. */
  private static final double LEAST_SPREAD = 1 / 15.0;

  /** What a site without weight counts for in the means. */
  private static final double LEAST_WEIGHT = 0.01;

  // The kernel's margins, as shares of the terms that they apply to; see docs/cells.md.
  private static final double COST_MARGIN = 5e-6;
  private static final double GAIN_MARGIN = 3e-6;
  private static final double RENT_MARGIN = 1e-6;
  private static final double POSITION_MARGIN = 3e-7;

  /**
   * Sums up a group's sites.
   *
   * @param typicalCost of a unit over all groups, which stands in if the sites ship nothing
   */
  static GroupScale of(NodeInstance nodeInstance, List<Valued> sites, double typicalCost) {
    double shipped = 0;
    double cost = 0;
    double reach = 0;
    double noise = 0;
    for (Valued valued : sites) {
      double weight = valued.site().weight() + LEAST_WEIGHT;
      shipped += weight * valued.load();
      cost += weight * valued.cost();
      reach += weight * valued.load() * valued.spread();
      // A negative μ adds as much to the gains as the minimum load gives back.
      double loadMargin = RENT_MARGIN + (valued.site().mu() < 0 ? GAIN_MARGIN : 0);
      noise =
          Math.max(
              noise,
              COST_MARGIN * valued.cost()
                  + GAIN_MARGIN * Math.abs(valued.value())
                  + loadMargin * valued.load() * Math.abs(valued.site().mu())
                  + POSITION_MARGIN
                      * nodeInstance.data.positionEffect(valued.spread())
                      * valued.site().weberWeight());
    }
    double leastSpread = LEAST_SPREAD * nodeInstance.blocks.spacing;
    if (cost > 0) {
      return new GroupScale(
          (cost / shipped + typicalCost) / 2, Math.max(leastSpread, reach / shipped), noise);
    }
    double typicalLoad =
        nodeInstance.instance.customers.totalDemand / nodeInstance.instance.facilityCount;
    double typicalNoise =
        typicalLoad
            * (2 * COST_MARGIN * typicalCost
                + POSITION_MARGIN * nodeInstance.data.positionEffect(nodeInstance.blocks.spacing));
    return new GroupScale(typicalCost, leastSpread, shipped > 0 ? noise : typicalNoise);
  }
}
