package org.weberbound.internal.kernel.cells;

import java.util.List;
import java.util.stream.IntStream;
import org.weberbound.internal.geometry.Footprint;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.kernel.cells.SampleCells.Rules;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Level;
import org.weberbound.internal.model.NetworkRules;
import org.weberbound.internal.model.Operation;
import org.weberbound.internal.model.Supply;

/**
 * The planner's rules in a sample job.
 *
 * @param reach a typical distance, and a typical price
 * @param extent the greatest size of an embedded coordinate
 */
record SampleRules(Rules kind, Metric metric, double reach, double extent) {
  // The cost at the site is linear in the embedded place, with these slopes.
  private static final double SLOPE_X = 0.2;
  private static final double SLOPE_Y = -0.1;

  /** Only every other customer has a limit, so every cell can reach a minimum load this small. */
  private static final double LOAD_PER_CUSTOMER = 0.4;

  Instance applyTo(Instance basic) {
    if (kind == Rules.NONE) {
      return basic;
    }
    int count = basic.customers.count;
    Operation operation =
        new Operation(
            false,
            0,
            kind == Rules.RIMS ? 0 : reach,
            hasMinLoads() ? LOAD_PER_CUSTOMER * count : 0);
    List<FacilityTerms> terms =
        basic.terms().stream()
            .map(
                own ->
                    new FacilityTerms(
                        own.capacity(), own.capacitated(), own.costRow(), own.region(), operation))
            .toList();
    List<Level> levels =
        hasRims() ? List.of(new Level(0.3 * reach, 0), new Level(0.7 * reach, 0)) : List.of();
    NetworkRules network =
        new NetworkRules(Supply.none(metric), levels, false, 0, Integer.MAX_VALUE, null);
    return new Instance(
            metric, basic.customers, terms, basic.costRows, basic.facilitySource, network)
        .withReach(IntStream.range(0, count).mapToDouble(this::limit).toArray());
  }

  double limit(int customer) {
    return hasRims() && customer % 2 == 1
        ? reach * (1 + customer % 5) / 4
        : Double.POSITIVE_INFINITY;
  }

  /** Some customers are written off. */
  double levelDistance(int level, int customer) {
    return customer % 6 == level ? Double.NEGATIVE_INFINITY : (0.3 + 0.4 * level) * reach;
  }

  /** Returns what is taken off the prices, so that minimum loads bind in some cells. */
  double priceCut() {
    return hasMinLoads() ? 0.8 * reach : 0;
  }

  RulePrices prices() {
    return new RulePrices(
        hasRims() ? new double[] {reach / 5, reach / 3} : new double[0], this::atCorners);
  }

  /** Returns the cost of a unit at an embedded site. */
  double siteCost(double x, double y) {
    return kind == Rules.NONE || kind == Rules.RIMS
        ? 0
        : reach * (0.25 + (SLOPE_X * x + SLOPE_Y * y) / extent);
  }

  private void atCorners(Cells cells, int cell, double[] costs) {
    Footprint shape = new Footprint(metric);
    cells.measure(cell, shape);
    boolean sphere = metric.isSphere();
    // The sphere falls away from the tangent plane by half the squared radius at most.
    double sag = sphere ? reach * (SLOPE_X - SLOPE_Y) * shape.radius * shape.radius / 2 : 0;
    for (int corner = 0; corner < costs.length; corner++) {
      double east = CellJob.signX(corner) * shape.halfX;
      double north = CellJob.signY(corner) * shape.halfY;
      double dx = sphere ? east * shape.eastX + north * shape.northX : east;
      double dy = sphere ? east * shape.eastY + north * shape.northY : north;
      costs[corner] = siteCost(shape.x + dx, shape.y + dy) - sag;
    }
  }

  private boolean hasRims() {
    return kind == Rules.RIMS || kind == Rules.ALL;
  }

  private boolean hasMinLoads() {
    return kind == Rules.MIN_LOADS || kind == Rules.ALL;
  }
}
