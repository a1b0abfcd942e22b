package org.weberbound.internal.kernel.cells;

import static org.weberbound.internal.kernel.cells.CellJob.TILE;

import java.util.Arrays;
import java.util.function.Consumer;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.geometry.Footprint;
import org.weberbound.internal.model.FacilityTerms;

/** Bounds cells in floats on an engine: packs them into tiles and unpacks the answers. */
public final class KernelBounder {
  /** Rounding moves a coordinate by 2⁻²⁴ of its size; the rest is room for second-order effects. */
  private static final double POSITION_ERROR = 0x1.1p-24;

  /** On the sphere a displaced centre also tilts the plane; see docs/cells.md. */
  private static final double SPHERE_POSITION_ERROR = 2 * POSITION_ERROR;

  /** Covers the doubles' own rounding of unit vectors, and floats that underflow. */
  private static final double LEAST_SLACK = 2e-15;

  /** Far above any useful price, and far enough below overflow. */
  static final double GREATEST_PRICE = 1e12;

  private static final double LEAST_PRICE = 1e-30;
  private static final double OUTWARD = 1 + 0x1p-22;

  private final KernelData data;
  private final Consumer<KernelJob> engine;
  private final CellPrices prices;
  private final RulePacker rules;
  private final double[] muSteps;
  private final Footprint footprint;
  private final boolean sphere;
  private final int tileSize;
  private final double valueUnit;

  /**
   * Prepares for a set of prices.
   *
   * @param muSteps for each group, about how much μ must change to double or empty its load
   */
  public KernelBounder(
      KernelData data,
      Consumer<KernelJob> engine,
      double[] prices,
      RaisedPrices raised,
      RulePrices rulePrices,
      double[] muSteps) {
    this.data = data;
    this.engine = engine;
    this.muSteps = muSteps;

    sphere = data.instance.metric.isSphere();
    int fields = sphere ? CellJob.SPHERE_FIELDS : CellJob.PLANE_FIELDS;
    rules = new RulePacker(data, prices, rulePrices, fields);
    this.prices = new CellPrices(data, prices, raised, rules.hasSiteCosts());
    footprint = new Footprint(data.instance.metric);
    tileSize = CellJob.TILE_HEADER + TILE * (fields + (rules.hasSiteCosts() ? CellJob.CORNERS : 0));
    valueUnit = data.priceUnit * data.amountUnit;
  }

  /** Returns whether floats have the range for these prices. */
  public static boolean canHold(KernelData data, double[] prices) {
    for (double price : prices) {
      if (!(Math.abs(price) <= GREATEST_PRICE * data.priceUnit)) {
        return false;
      }
    }
    return true;
  }

  /**
   * For the cells in [first, last), replaces the target in {@code value} by a lower bound on v over
   * the cell, and the guess in {@code mu} by the best found.
   *
   * @param tolerance how far a bound below its target may fall short of what the planes allow
   */
  public void bound(Cells cells, int first, int last, double tolerance) {
    int[] starts = tileStarts(cells, first, last);
    CellJob job = pack(cells, starts, tolerance);
    engine.accept(job);
    float[] output = job.output();
    for (int tile = 0; tile < starts.length - 1; tile++) {
      int offset = tile * CellJob.OUTPUT_FIELDS * TILE - starts[tile];
      for (int cell = starts[tile]; cell < starts[tile + 1]; cell++) {
        cells.value[cell] = output[offset + CellJob.OUTPUT_BOUND * TILE + cell] * valueUnit;
        cells.mu[cell] = output[offset + CellJob.OUTPUT_MU * TILE + cell] * data.priceUnit;
      }
    }
  }

  CellJob pack(Cells cells, int first, int last, double tolerance) {
    return pack(cells, tileStarts(cells, first, last), tolerance);
  }

  private CellJob pack(Cells cells, int[] starts, double tolerance) {
    int tiles = starts.length - 1;
    int tables = 0;
    for (int tile = 0; tile < tiles; tile++) {
      tables += startsTable(cells, starts, tile) ? 1 : 0;
    }
    int afterTiles = CellJob.INPUT_HEADER + tiles * tileSize;
    float[] input = new float[afterTiles + tables * prices.classes + rules.tableSize()];
    rules.packJob(input);
    input[CellJob.INPUT_TILES] = Float.intBitsToFloat(tiles);
    input[CellJob.INPUT_TILE_SIZE] = Float.intBitsToFloat(tileSize);
    input[CellJob.INPUT_TOLERANCE] = (float) (tolerance / valueUnit);
    int table = afterTiles - prices.classes;
    for (int tile = 0; tile < tiles; tile++) {
      int start = starts[tile];
      int offset = CellJob.INPUT_HEADER + tile * tileSize;
      packCells(cells, start, starts[tile + 1], input, offset + CellJob.TILE_HEADER);
      packHeader(cells.group[start], cells.costRow[start], input, offset);
      rules.packTile(cells, start, starts[tile + 1], input, offset);
      if (startsTable(cells, starts, tile)) {
        table += prices.classes;
        prices.putTable(cells.table[start], input, table);
      }
      input[offset + CellJob.TILE_RAISES] = Float.intBitsToFloat(table);
    }
    return new CellJob(data.resident, prices.common, input);
  }

  private boolean startsTable(Cells cells, int[] starts, int tile) {
    return prices.classes > 0
        && (tile == 0 || cells.table[starts[tile]] != cells.table[starts[tile - 1]]);
  }

  /** Returns each tile's first cell, and then {@code last}. */
  private static int[] tileStarts(Cells cells, int first, int last) {
    int[] starts = new int[2 + (last - first) / TILE];
    int tiles = 0;
    for (starts[0] = first; starts[tiles] < last; tiles++) {
      starts = tiles + 1 < starts.length ? starts : Arrays.copyOf(starts, 2 * starts.length);
      starts[tiles + 1] = tileEnd(cells, starts[tiles], last);
    }
    return Arrays.copyOf(starts, tiles + 1);
  }

  private static int tileEnd(Cells cells, int start, int last) {
    int limit = Math.min(last, start + TILE);
    int end = start + 1;
    while (end < limit
        && cells.group[end] == cells.group[start]
        && cells.costRow[end] == cells.costRow[start]
        && cells.table[end] == cells.table[start]) {
      end++;
    }
    return end;
  }

  /** A short tile repeats its last cell. */
  private void packCells(Cells cells, int start, int end, float[] input, int fields) {
    double perPrice = 1 / data.priceUnit;
    double perValue = 1 / valueUnit;
    for (int lane = 0; lane < TILE; lane++) {
      int cell = Math.min(start + lane, end - 1);
      input[fields + CellJob.FIELD_MU * TILE + lane] = (float) (cells.mu[cell] * perPrice);
      input[fields + CellJob.FIELD_TARGET * TILE + lane] = (float) (cells.value[cell] * perValue);
    }
    if (sphere) {
      for (int lane = 0; lane < TILE; lane++) {
        if (start + lane < end) {
          cells.measure(start + lane, footprint);
        }
        packOnSphere(input, fields + lane);
      }
    } else {
      packAxis(cells.x0, cells.x1, 0, start, end, input, fields);
      packAxis(cells.y0, cells.y1, 1, start, end, input, fields);
    }
  }

  /**
   * Writes the centres and half sides along x or y, as a {@link Footprint} has them in the plane.
   */
  private void packAxis(
      double[] lows, double[] highs, int axis, int start, int end, float[] input, int fields) {
    double origin = data.origin[axis];
    double perLength = 1 / data.lengthUnit;
    int centres = fields + (CellJob.FIELD_X + axis) * TILE;
    int halves = fields + (CellJob.FIELD_HALF_X + axis) * TILE;
    for (int lane = 0; lane < TILE; lane++) {
      int cell = Math.min(start + lane, end - 1);
      double centre = lows[cell] + (highs[cell] - lows[cell]) / 2;
      double half = Math.max(centre - lows[cell], highs[cell] - centre);
      input[centres + lane] = (float) ((centre - origin) * perLength);
      input[halves + lane] = (float) (half * perLength * OUTWARD);
    }
  }

  /** The sphere's unit of length is 1. */
  private void packOnSphere(float[] input, int at) {
    input[at + CellJob.FIELD_X * TILE] = (float) (footprint.x - data.origin[0]);
    input[at + CellJob.FIELD_Y * TILE] = (float) (footprint.y - data.origin[1]);
    input[at + CellJob.FIELD_Z * TILE] = (float) (footprint.z - data.origin[2]);
    input[at + CellJob.FIELD_HALF_X * TILE] = (float) (footprint.halfX * OUTWARD);
    input[at + CellJob.FIELD_HALF_Y * TILE] = (float) (footprint.halfY * OUTWARD);
    input[at + CellJob.FIELD_EAST * TILE] = (float) footprint.eastX;
    input[at + (CellJob.FIELD_EAST + 1) * TILE] = (float) footprint.eastY;
    input[at + CellJob.FIELD_NORTH * TILE] = (float) footprint.northX;
    input[at + (CellJob.FIELD_NORTH + 1) * TILE] = (float) footprint.northY;
    input[at + (CellJob.FIELD_NORTH + 2) * TILE] = (float) footprint.northZ;
    input[at + CellJob.FIELD_RADIUS * TILE] = (float) (footprint.radius * OUTWARD);
  }

  private void packHeader(int groupIndex, int costRow, float[] input, int tile) {
    FacilityTerms terms = data.instance.groups().get(groupIndex).terms();
    input[tile + CellJob.TILE_COST_ROW] = Float.intBitsToFloat(costRow);
    input[tile + CellJob.TILE_CAPACITY] = terms.capacitated() ? data.amount(terms.capacity()) : 0;
    input[tile + CellJob.TILE_MU_STEP] =
        (float)
            Math.min(GREATEST_PRICE, Math.max(LEAST_PRICE, muSteps[groupIndex] / data.priceUnit));

    int fields = tile + CellJob.TILE_HEADER;
    int ball = tile + CellJob.TILE_BALL;
    input[ball] = mean(input, fields + CellJob.FIELD_X * TILE);
    input[ball + 1] = mean(input, fields + CellJob.FIELD_Y * TILE);
    input[ball + 2] = sphere ? mean(input, fields + CellJob.FIELD_Z * TILE) : 0;
    double radius =
        sphere ? radiusOnSphere(input, fields, ball) : radiusInPlane(input, fields, ball);
    double extent =
        Math.abs(input[ball]) + Math.abs(input[ball + 1]) + Math.abs(input[ball + 2]) + 2 * radius;
    double slack =
        (sphere ? SPHERE_POSITION_ERROR : POSITION_ERROR) * (extent + data.customerExtent)
            + LEAST_SLACK;
    input[tile + CellJob.TILE_SLACK] = (float) (slack * OUTWARD);
    input[ball + 3] = (float) ((radius + slack) * OUTWARD);
  }

  private static double radiusInPlane(float[] input, int fields, int ball) {
    double most = 0;
    for (int at = fields; at < fields + TILE; at++) {
      double dx =
          Math.abs((double) input[at + CellJob.FIELD_X * TILE] - input[ball])
              + input[at + CellJob.FIELD_HALF_X * TILE];
      double dy =
          Math.abs((double) input[at + CellJob.FIELD_Y * TILE] - input[ball + 1])
              + input[at + CellJob.FIELD_HALF_Y * TILE];
      double square = dx * dx + dy * dy;
      most = square > most ? square : most;
    }
    return Math.sqrt(most);
  }

  private static double radiusOnSphere(float[] input, int fields, int ball) {
    double radius = 0;
    for (int at = fields; at < fields + TILE; at++) {
      double dx = (double) input[at + CellJob.FIELD_X * TILE] - input[ball];
      double dy = (double) input[at + CellJob.FIELD_Y * TILE] - input[ball + 1];
      double dz = (double) input[at + CellJob.FIELD_Z * TILE] - input[ball + 2];
      double reach =
          Math.sqrt(dx * dx + dy * dy + dz * dz) + input[at + CellJob.FIELD_RADIUS * TILE];
      radius = reach > radius ? reach : radius;
    }
    return radius;
  }

  private static float mean(float[] input, int run) {
    float sum = 0;
    for (int lane = 0; lane < TILE; lane++) {
      sum += input[run + lane];
    }
    return sum / TILE;
  }
}
