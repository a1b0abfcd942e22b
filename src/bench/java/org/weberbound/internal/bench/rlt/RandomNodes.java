package org.weberbound.internal.bench.rlt;

import java.util.Random;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.rlt.polytope.ShipmentBox;
import org.weberbound.internal.rlt.relaxation.RltRelaxation;

/** Seeded problems, and boxes of them, on which the RLT bound is measured and tested. */
public final class RandomNodes {
  private static final int GRID = 31;
  private static final int MAX_DEMAND = 30;

  /** A sample's box has had this share of its arcs halved. */
  private static final double SPLIT_SHARE = 0.4;

  private RandomNodes() {}

  /**
   * Returns random unit costs and unequal capacities.
   *
   * @param extras whether to add spare capacity, a fixed site and a forbidden link
   */
  public static Problem problem(
      Distance distance, int facilities, int customers, long seed, boolean extras) {
    Random random = new Random(seed);
    Problem.Builder builder = Problem.inPlane().distance(distance);
    double[] capacity = new double[facilities];
    double[][] costs = new double[facilities][customers];
    for (int j = 0; j < customers; j++) {
      int demand = facilities + random.nextInt(MAX_DEMAND);
      builder.customer("c" + j, new Location(random.nextInt(GRID), random.nextInt(GRID)), demand);
      for (int unit = 0; unit < demand; unit++) {
        capacity[unit < facilities ? unit : random.nextInt(facilities)]++;
      }
      for (double[] row : costs) {
        row[j] = 1 + random.nextInt(90) / 10.0;
      }
    }
    if (extras) {
      costs[1][0] = Problem.FORBIDDEN;
      capacity[0] += facilities + MAX_DEMAND;
    }
    for (int i = 0; i < facilities; i++) {
      Facility facility = Facility.of("f" + i, capacity[i]);
      builder.facility(extras && i == 0 ? facility.fixedAt(new Location(-3, 9)) : facility);
    }
    return builder.costs(costs).build();
  }

  /** Returns a box that a search might meet on its way to a plan. */
  public static ShipmentBox box(RltRelaxation relaxation, Plan plan, long seed) {
    long[] shipped = new long[relaxation.layout.arcs];
    for (int k = 0; k < plan.from.length; k++) {
      shipped[relaxation.arc(plan.from[k], plan.to[k])] =
          Math.round(plan.amount[k] / relaxation.amounts.unit);
    }
    Random random = new Random(seed);
    ShipmentBox box = relaxation.amounts.wholeBox();
    for (int arc = 0; arc < shipped.length; arc++) {
      long middle = box.upper[arc] / 2;
      boolean spare = arc % relaxation.layout.columns == relaxation.amounts.customers;
      if (random.nextDouble() < SPLIT_SHARE && !spare) {
        box.lower[arc] = shipped[arc] > middle ? middle + 1 : 0;
        box.upper[arc] = shipped[arc] > middle ? box.upper[arc] : middle;
      }
    }
    return box;
  }
}
