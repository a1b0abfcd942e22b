package org.weberbound.internal.kernel.cells;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;

/** Seeded cell jobs of many scales, for checking and timing kernels. */
public final class SampleCells {
  private static final double SIDE = 80;
  private static final int SCALES = 12;

  final Instance instance;
  final SampleRules rules;
  final double[] prices;
  final Cells cells = new Cells();

  /** Odd seeds have prices that cuts raise. */
  final RaisedPrices raised;

  /** Which of the planner's rules a sample has. */
  public enum Rules {
    NONE,
    /** Limits and two service levels. */
    RIMS,
    /** A cost at the site that varies with the place. */
    SITE_COSTS,
    /** That and minimum loads, with prices of both signs. */
    MIN_LOADS,
    ALL
  }

  /** Makes tiles of 4 × 4 cells for a limited and an unlimited facility with forbidden links. */
  SampleCells(Distance distance, int customers, int tiles, long seed, Rules kind) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean globe = distance.equals(Distance.GREAT_CIRCLE);
    double width = globe ? 360 : SIDE;
    Problem.Builder builder = (globe ? Problem.onGlobe() : Problem.inPlane()).distance(distance);
    double[][] costs = new double[2][customers];
    for (int j = 0; j < customers; j++) {
      builder.customer(
          "c" + j,
          new Location(width * (random.nextDouble() - 0.5), SIDE * random.nextDouble()),
          random.nextDouble(0.5, 9.5));
      costs[0][j] = random.nextDouble(0.5, 2);
      costs[1][j] = j % 7 == 3 ? Problem.FORBIDDEN : 1;
    }
    builder
        .facility(Facility.of("limited", customers / 2.0))
        .facility(Facility.of("unlimited", Facility.UNLIMITED));
    Instance basic = Instances.of(builder.costs(costs).build());
    double reach = basic.metric.distance(0, 0, width / 3, 0);
    rules = new SampleRules(kind, basic.metric, reach, globe ? 1 : SIDE);
    instance = rules.applyTo(basic);
    boolean cuts = seed % 2 != 0;
    prices = random.doubles(customers, cuts ? -0.25 * reach : 0, 1.5 * reach).toArray();
    Arrays.setAll(prices, j -> prices[j] - rules.priceCut());
    double[][] tables = {{0, reach / 2, reach}, {0, 0, reach / 3}, {0, reach / 5, 0}};
    raised =
        cuts
            ? RaisedPrices.of(random.ints(customers, 0, tables[0].length).toArray(), tables)
            : RaisedPrices.NONE;
    for (int tile = 0; tile < tiles; tile++) {
      double share = Math.pow(0.5, tile % SCALES) / 4;
      double left = width * ((1 - 4 * share) * random.nextDouble() - 0.5);
      double bottom = SIDE * (1 - 4 * share) * random.nextDouble();
      for (int k = 0; k < CellJob.TILE; k++) {
        int column = k % 4;
        int row = k / 4;
        Box box =
            new Box(
                left + column * share * width,
                left + (column + 1) * share * width,
                bottom + row * share * SIDE,
                bottom + (row + 1) * share * SIDE);
        int cell = cells.add(box.x0(), box.x1(), box.y0(), box.y1(), tile % 5 == 4 ? 1 : 0, 0);
        cells.costRow[cell] = instance.groups().get(cells.group[cell]).terms().costRow();
        cells.table[cell] = tile / 2 % tables.length;
        cells.mu[cell] = tile % 3 * 0.5 * reach - rules.priceCut();
        cells.value[cell] = kind == Rules.NONE ? 0 : Double.POSITIVE_INFINITY;
      }
    }
  }

  /** Returns a job whose cells are all bounded in full, so that any two kernels nearly agree. */
  public static CellJob job(Distance distance, int customers, int tiles, long seed) {
    return job(distance, customers, tiles, seed, Rules.NONE);
  }

  /** Returns the same under some of the planner's rules. */
  public static CellJob job(Distance distance, int customers, int tiles, long seed, Rules rules) {
    SampleCells sample = new SampleCells(distance, customers, tiles, seed, rules);
    return sample.bounder(unused -> {}).pack(sample.cells, 0, sample.cells.size, 0);
  }

  /** Returns a job of cells of no size, whose bounds only the margins keep below the truth. */
  public static CellJob points(
      Distance distance, int customers, int tiles, long seed, Rules rules) {
    SampleCells sample = new SampleCells(distance, customers, tiles, seed, rules);
    Cells cells = sample.cells;
    System.arraycopy(cells.x0, 0, cells.x1, 0, cells.size);
    System.arraycopy(cells.y0, 0, cells.y1, 0, cells.size);
    return sample.bounder(unused -> {}).pack(cells, 0, cells.size, 0);
  }

  /** Returns whether two outputs of a sample job give the same bounds, apart from rounding. */
  public static boolean agree(float[] expected, float[] actual) {
    double scale = 0;
    double error = 0;
    for (int at = 0; at < expected.length; at++) {
      if (at / CellJob.TILE % CellJob.OUTPUT_FIELDS == CellJob.OUTPUT_BOUND) {
        scale = Math.max(scale, Math.abs(expected[at]));
        error = Math.max(error, Math.abs(expected[at] - actual[at]));
      }
    }
    return error <= 2e-5 * scale;
  }

  KernelBounder bounder(Consumer<KernelJob> engine) {
    double[] steps = new double[instance.groups().size()];
    Arrays.fill(steps, (Arrays.stream(prices).max().orElseThrow() + rules.priceCut()) / 4);
    KernelData data = new KernelData(instance, rules::levelDistance);
    return new KernelBounder(data, engine, prices, raised, rules.prices(), steps);
  }
}
