package org.weberbound.internal.cells.pricing;

import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.CustomerBlocks;
import org.weberbound.internal.model.Instance;

/**
 * A cell's bound in doubles from multipliers that are given for each corner, in a basic instance.
 * Any from their range give a bound, so nothing is searched, and only the customers that gain under
 * them need a plane.
 */
final class CornerBounder {
  private static final double MARGIN = CellLinks.MARGIN;
  private static final int CORNERS = CellLinks.CORNERS;

  private final Instance instance;
  private final CustomerBlocks blocks;
  private final SiteValuer valuer;
  private final DistancePlane plane;

  // By corner: μ, the raise of each class, and the sum of g's terms, of which none is positive.
  private final double[] mu = new double[CORNERS];
  private final double[][] raises = new double[CORNERS][0];
  private final double[] sums = new double[CORNERS];

  /** By corner: μ less the raise of the customer in hand. */
  private final double[] rents = new double[CORNERS];

  private int terms;
  private long work;

  CornerBounder(NodeInstance nodeInstance, SiteValuer valuer) {
    this.valuer = valuer;
    instance = nodeInstance.instance;
    blocks = nodeInstance.blocks;
    plane = new DistancePlane(instance.metric);
  }

  long work() {
    return work;
  }

  /**
   * Returns a lower bound on v over a cell, at the valuer's prices.
   *
   * @param corners with their multipliers, in a {@link DistancePlane}'s order
   */
  double bound(Cells cells, int cell, TrialSite[] corners) {
    double leastMu = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < CORNERS; corner++) {
      start(corner, corners[corner], cells.group[cell]);
      leastMu = Math.min(leastMu, mu[corner]);
    }
    cells.measure(cell, plane.cell);
    double[] centre = {plane.cell.x, plane.cell.y, plane.cell.z};
    int costRow = cells.costRow[cell];
    terms = 0;
    for (int block = 0; block < blocks.count; block++) {
      double distance = blocks.provenDistance(block, centre, plane.cell.radius);
      if (!(blocks.leastCost[costRow][block] * distance
          > valuer.links().dearestRaised(block) - leastMu)) {
        addBlock(block, instance.costRows[costRow], distance);
      }
    }
    work += 5L * blocks.count + 20L * terms + raises[0].length;
    double least = Math.min(Math.min(sums[0], sums[1]), Math.min(sums[2], sums[3]));
    return least * (1 + MARGIN + terms * Math.ulp(1.0));
  }

  private void start(int corner, TrialSite site, int group) {
    PriceRaises loaded = valuer.raises();
    loaded.load(site.saturation());
    raises[corner] = loaded.table(raises[corner]);
    sums[corner] = -instance.groups().get(group).terms().charge(site.mu()) - loaded.bonus(group);
    mu[corner] = site.mu() * (1 - MARGIN);
  }

  /**
   * A customer is left out only for all corners at once, since they must bound one concave
   * function.
   */
  private void addBlock(int block, double[] unitCost, double leastDistance) {
    double[] prices = valuer.prices().customer();
    int[] classOf = valuer.raises().classes.classOf;
    int end = Math.min(instance.customers.count, (block + 1) * CustomerBlocks.SIZE);
    int lastClass = -1;
    double leastRent = 0;
    for (int j = block * CustomerBlocks.SIZE; j < end; j++) {
      if (classOf[j] != lastClass) {
        lastClass = classOf[j];
        leastRent = setRents(lastClass);
      }
      double price = prices[j] + MARGIN * Math.abs(prices[j]);
      if (unitCost[j] < Double.POSITIVE_INFINITY
          && !(unitCost[j] * leastDistance - price + leastRent > 0)) {
        plane.aim(instance.customers.points, j, MARGIN);
        if (!(unitCost[j] * (plane.centre - plane.rise()) - price + leastRent > 0)) {
          addTerms(unitCost[j], price, instance.customers.demand[j]);
        }
      }
    }
  }

  /** Returns the least. */
  private double setRents(int customerClass) {
    double least = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < CORNERS; corner++) {
      rents[corner] = mu[corner] - raises[corner][customerClass] * (1 + MARGIN);
      least = rents[corner] < least ? rents[corner] : least;
    }
    return least;
  }

  private void addTerms(double unitCost, double price, double demand) {
    for (int corner = 0; corner < CORNERS; corner++) {
      sums[corner] += demand * Math.min(0, unitCost * plane.at(corner) - price + rents[corner]);
    }
    terms++;
  }
}
