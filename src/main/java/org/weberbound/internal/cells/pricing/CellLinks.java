package org.weberbound.internal.cells.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.lp.RimMultipliers;
import org.weberbound.internal.model.Ball;
import org.weberbound.internal.model.CustomerBlocks;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.SiteRegion;
import org.weberbound.internal.model.Slack;

/**
 * Planes below the reduced costs of the links from one cell. A limit or a service level counts only
 * where all of the cell is too far. Where its rim crosses the cell, {@link #tilt} can add a
 * multiple of the distance past the rim.
 */
final class CellLinks {
  /** The share taken off every cost and added to every price and sum; far above rounding. */
  static final double MARGIN = 4e-12;

  static final int CORNERS = 4;

  final DistancePlane plane;

  private final NodeInstance nodeInstance;
  private final Instance instance;
  private final CustomerBlocks blocks;
  private final SiteValuer valuer;
  private long work;

  // The customers that may gain: each one's reduced cost at the centre, and its rise to the sides.
  private int count;
  private final int[] near;
  private final double[] middle;
  private final double[] alongX;
  private final double[] alongY;

  /** By corner: what a unit costs before it leaves. */
  private final double[] atSite = new double[CORNERS];

  private final List<Rim> rims = new ArrayList<>();
  private final RimMultipliers multipliers = new RimMultipliers();

  /**
   * By corner: a plane below the distance past the rim of the facility's own ball, if that crosses
   * the cell.
   */
  private final double[] pastBall = new double[CORNERS];

  private boolean onBallRim;
  private double ballMultiplier;

  /** By customer, within {@link #tilt}. */
  private final double[] shipped;

  /**
   * A plane below the distance past a rim that crosses the cell.
   *
   * @param most the greatest multiple of it that stays below what a unit pays past the rim
   */
  private record Rim(int link, double excess, double riseX, double riseY, double most) {}

  CellLinks(NodeInstance nodeInstance, SiteValuer valuer) {
    this.valuer = valuer;
    this.nodeInstance = nodeInstance;
    instance = nodeInstance.instance;
    blocks = nodeInstance.blocks;
    plane = new DistancePlane(instance.metric);
    near = new int[instance.customers.count];
    middle = new double[near.length];
    alongX = new double[near.length];
    alongY = new double[near.length];
    shipped = new double[instance.basic ? 0 : near.length];
  }

  long work() {
    return work;
  }

  boolean hasRims() {
    return onBallRim || !rims.isEmpty();
  }

  /** Returns what the tilt against the rim of the facility's ball adds at a corner. */
  double tiltOfBall(int corner) {
    return ballMultiplier == 0 ? 0 : ballMultiplier * pastBall[corner];
  }

  /**
   * Lists the customers that gain somewhere in the plane's cell under some raises, with μ as low as
   * −{@code lift}.
   */
  void lay(int costRow, FacilityTerms terms, double lift) {
    double allowance = lift * (1 + MARGIN) - layInbound(terms);
    double[] centre = {plane.cell.x, plane.cell.y, plane.cell.z};
    count = 0;
    rims.clear();
    layBall(terms.region());
    for (int block = 0; block < blocks.count; block++) {
      double least =
          blocks.leastCost[costRow][block]
              * blocks.provenDistance(block, centre, plane.cell.radius);
      if (!(least > valuer.links().dearestRaised(block) + allowance)) {
        layBlock(block, instance.costRows[costRow], allowance);
        work += 15 * CustomerBlocks.SIZE;
      }
    }
  }

  private void layBall(SiteRegion region) {
    onBallRim = false;
    ballMultiplier = 0;
    if (!instance.basic && region instanceof Ball ball) {
      plane.aim(
          new Points(instance.metric, new double[] {ball.x()}, new double[] {ball.y()}), 0, MARGIN);
      Arrays.setAll(pastBall, corner -> plane.at(corner) - ball.radius() * (1 + Slack.BOUND));
      onBallRim = plane.centre + plane.rise() > ball.radius();
    }
  }

  /** Returns the least over the corners, or a little less. */
  private double layInbound(FacilityTerms terms) {
    plane.layInbound(
        instance.rules.supply(),
        terms.operation().handlingCost(),
        DistancePlane::signX,
        DistancePlane::signY,
        atSite);
    double least = Math.min(Math.min(atSite[0], atSite[1]), Math.min(atSite[2], atSite[3]));
    return least - MARGIN * Math.abs(least);
  }

  private void layBlock(int block, double[] unitCost, double allowance) {
    PriceRaises raises = valuer.raises();
    double[] prices = valuer.prices().customer();
    boolean rimmed = instance.hasRims();
    for (int j = block * CustomerBlocks.SIZE;
        j < Math.min(near.length, (block + 1) * CustomerBlocks.SIZE);
        j++) {
      double raise = raises.greatest[raises.classes.classOf[j]] * (1 + MARGIN) + allowance;
      if (prices[j] + raise > 0 && unitCost[j] < Double.POSITIVE_INFINITY) {
        plane.aim(instance.customers.points, j, MARGIN);
        middle[count] = unitCost[j] * plane.centre - (prices[j] + MARGIN * Math.abs(prices[j]));
        middle[count] += rimmed ? chargePastRims(j) : 0;
        alongX[count] = unitCost[j] * plane.riseX;
        alongY[count] = unitCost[j] * plane.riseY;
        near[count] = j;
        if (middle[count] - raise < Math.abs(alongX[count]) + Math.abs(alongY[count])) {
          listRims(j, rimmed);
          count++;
        }
      }
    }
  }

  /**
   * Returns what a unit pays for the rims that all of the cell lies beyond: infinity past a limit.
   */
  private double chargePastRims(int customer) {
    double nearest = (plane.centre - plane.rise()) / (1 + Slack.BOUND);
    double[] price = valuer.prices().network().service();
    double charge = nearest > instance.customers.reach(customer) ? Double.POSITIVE_INFINITY : 0;
    for (int level = 0; level < price.length; level++) {
      charge += nearest > nodeInstance.levelDistance(level, customer) ? price[level] : 0;
    }
    return charge * (1 - MARGIN);
  }

  private void listRims(int customer, boolean rimmed) {
    double[] price = valuer.prices().network().service();
    for (int level = -1; rimmed && level < price.length; level++) {
      double limit =
          level < 0
              ? instance.customers.reach(customer)
              : nodeInstance.levelDistance(level, customer);
      double charge = level < 0 ? Double.POSITIVE_INFINITY : price[level];
      double excess = plane.centre - limit * (1 + Slack.BOUND);
      // The margin keeps out a rim that has been charged in full.
      if (Math.abs(excess) < plane.rise() - MARGIN * limit && charge > 0) {
        rims.add(
            new Rim(
                count,
                excess,
                plane.riseX,
                plane.riseY,
                charge * (1 - MARGIN) / (excess + plane.rise() * (1 + MARGIN))));
      }
    }
  }

  /** Gives a knapsack the links that may gain at a corner. */
  void offer(int corner, ContinuousKnapsack knapsack, double lift) {
    PriceRaises raises = valuer.raises();
    int[] classOf = raises.classes.classOf;
    double[] demand = instance.customers.demand;
    int signX = DistancePlane.signX(corner);
    int signY = DistancePlane.signY(corner);
    work += 20L * count;
    knapsack.clear();
    for (int k = 0; k < count; k++) {
      double reduced = middle[k] + signX * alongX[k] + signY * alongY[k] + atSite[corner];
      if (reduced < (raises.greatest[classOf[near[k]]] + lift) * (1 + MARGIN)) {
        knapsack.add(near[k], reduced, demand[near[k]]);
      }
    }
  }

  /**
   * Tilts the planes so that the shipments in a knapsack gain nothing by crossing a rim. Returns
   * whether it did.
   */
  boolean tilt(ContinuousKnapsack knapsack) {
    double load = 0;
    for (int k = 0; k < knapsack.taken; k++) {
      shipped[knapsack.customer[k]] = knapsack.amount[k];
      load += knapsack.amount[k];
    }
    double slopeX = load * (atSite[1] - atSite[0]) / 2;
    double slopeY = load * (atSite[2] - atSite[0]) / 2;
    for (int k = 0; k < count; k++) {
      slopeX += shipped[near[k]] * alongX[k];
      slopeY += shipped[near[k]] * alongY[k];
    }
    rims.removeIf(rim -> !(shipped[near[rim.link]] > 0));
    multipliers.reset(slopeX, slopeY);
    boolean tilted =
        rims.stream()
                .allMatch(
                    rim ->
                        multipliers.add(
                            rim.excess, rim.riseX, rim.riseY, rim.most * shipped[near[rim.link]]))
            && (!onBallRim
                || multipliers.add(
                    (pastBall[0] + pastBall[3]) / 2,
                    (pastBall[1] - pastBall[0]) / 2,
                    (pastBall[2] - pastBall[0]) / 2,
                    Double.POSITIVE_INFINITY))
            && multipliers.solve();
    ballMultiplier = tilted && onBallRim ? multipliers.of(rims.size()) : 0;
    for (int r = 0; tilted && r < rims.size(); r++) {
      Rim rim = rims.get(r);
      double nu = Math.min(rim.most, multipliers.of(r) / shipped[near[rim.link]]);
      middle[rim.link] += nu * rim.excess;
      alongX[rim.link] += nu * rim.riseX;
      alongY[rim.link] += nu * rim.riseY;
    }
    knapsack.forEachTaken(j -> shipped[j] = 0);
    return tilted;
  }
}
