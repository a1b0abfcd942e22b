package org.weberbound.internal.kernel.cells;

import static org.weberbound.internal.kernel.cells.CellJob.TILE;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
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
  private final float[] prices;
  private final float[] blockPrices;
  private final RaisedPrices raised;
  private final RulePacker rules;
  private final int classes;

  /** The base prices and then the classes, or nothing if no price is raised. */
  private final float[] base;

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
    this.prices = new float[data.stride];
    this.raised = raised;
    sphere = data.instance.metric.isSphere();
    int fields = sphere ? CellJob.SPHERE_FIELDS : CellJob.PLANE_FIELDS;
    rules = new RulePacker(data, prices, rulePrices, fields);
    double[] greatest = raised.greatestRaises();
    classes = greatest.length;
    blockPrices = new float[data.blocks];
    Arrays.fill(blockPrices, -Float.MAX_VALUE);
    base = new float[classes > 0 ? 2 * data.stride : 0];
    for (int j = 0; j < prices.length; j++) {
      float price = roundedUp(prices[j]);
      if (classes > 0) {
        base[j] = price;
        base[data.stride + j] = Float.intBitsToFloat(raised.classOf()[j]);
        price = CellJob.lifted(price + raise(greatest[raised.classOf()[j]]));
      }
      this.prices[j] = rules.hasSiteCosts() ? price : Math.max(0, price);
      blockPrices[j / CellJob.BLOCK] = Math.max(blockPrices[j / CellJob.BLOCK], this.prices[j]);
    }
    footprint = new Footprint(data.instance.metric);
    tileSize = CellJob.TILE_HEADER + TILE * (fields + (rules.hasSiteCosts() ? CellJob.CORNERS : 0));
    valueUnit = data.priceUnit * data.amountUnit;
  }

  /** Returns whether floats have the range for these prices. */
  public static boolean canHold(KernelData data, double[] prices) {
    return Arrays.stream(prices)
        .allMatch(price -> Math.abs(price) <= GREATEST_PRICE * data.priceUnit);
  }

  private float roundedUp(double price) {
    return price == 0 ? 0 : KernelData.up(Math.nextUp(price / data.priceUnit));
  }

  /** A raise is a sum in doubles of terms of one sign, whose error this margin dwarfs. */
  private float raise(double sum) {
    return roundedUp(sum * (1 + 0x1p-30));
  }

  /**
   * For the cells in [first, last), replaces the target in {@code value} by a lower bound on v over
   * the cell, and the guess in {@code mu} by the best found.
   *
   * @param tolerance how far a bound below its target may fall short of what the planes allow
   */
  public void bound(Cells cells, int first, int last, double tolerance) {
    CellJob job = pack(cells, first, last, tolerance);
    engine.accept(job);
    float[] output = job.output();
    int offset = 0;
    for (int start = first; start < last; offset += CellJob.OUTPUT_FIELDS * TILE) {
      int end = tileEnd(cells, start, last);
      for (int cell = start; cell < end; cell++) {
        cells.value[cell] = output[offset + CellJob.OUTPUT_BOUND * TILE + cell - start] * valueUnit;
        cells.mu[cell] = output[offset + CellJob.OUTPUT_MU * TILE + cell - start] * data.priceUnit;
      }
      start = end;
    }
  }

  CellJob pack(Cells cells, int first, int last, double tolerance) {
    int tiles = 0;
    Map<Integer, Integer> tables = new LinkedHashMap<>();
    for (int start = first; start < last; start = tileEnd(cells, start, last)) {
      tiles++;
      if (classes > 0) {
        tables.putIfAbsent(cells.table[start], base.length + tables.size() * classes);
      }
    }
    int offset = CellJob.INPUT_HEADER + data.stride;
    int afterTiles = offset + tiles * tileSize;
    int afterRaises = afterTiles + base.length + tables.size() * classes;
    float[] input = new float[afterRaises + blockPrices.length + rules.tableSize()];
    input[CellJob.INPUT_BLOCK_PRICES] = Float.intBitsToFloat(afterRaises);
    System.arraycopy(blockPrices, 0, input, afterRaises, blockPrices.length);
    rules.packJob(input);
    packRaises(tables, input, afterTiles);
    input[CellJob.INPUT_TILES] = Float.intBitsToFloat(tiles);
    input[CellJob.INPUT_TILE_SIZE] = Float.intBitsToFloat(tileSize);
    input[CellJob.INPUT_TOLERANCE] = (float) (tolerance / valueUnit);
    System.arraycopy(prices, 0, input, CellJob.INPUT_HEADER, prices.length);
    for (int start = first; start < last; offset += tileSize) {
      int end = tileEnd(cells, start, last);
      for (int lane = 0; lane < TILE; lane++) {
        // A short tile repeats its last cell.
        packCell(
            cells, Math.min(start + lane, end - 1), input, offset + CellJob.TILE_HEADER + lane);
      }
      packHeader(cells.group[start], cells.costRow[start], input, offset);
      rules.packTile(cells, start, end, input, offset);
      input[offset + CellJob.TILE_RAISES] =
          Float.intBitsToFloat(afterTiles + tables.getOrDefault(cells.table[start], 0));
      start = end;
    }
    return new CellJob(data.resident, input);
  }

  private void packRaises(Map<Integer, Integer> tables, float[] input, int at) {
    input[CellJob.INPUT_BASE_PRICES] = Float.intBitsToFloat(classes > 0 ? at : 0);
    System.arraycopy(base, 0, input, at, base.length);
    tables.forEach(
        (table, offset) -> {
          double[] raises = raised.raises(table);
          for (int c = 0; c < classes; c++) {
            input[at + offset + c] = raise(raises[c]);
          }
        });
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

  private void packCell(Cells cells, int cell, float[] input, int at) {
    cells.measure(cell, footprint);
    double perLength = 1 / data.lengthUnit;
    input[at + CellJob.FIELD_X * TILE] = (float) ((footprint.x - data.origin[0]) * perLength);
    input[at + CellJob.FIELD_Y * TILE] = (float) ((footprint.y - data.origin[1]) * perLength);
    input[at + CellJob.FIELD_HALF_X * TILE] = (float) (footprint.halfX * perLength * OUTWARD);
    input[at + CellJob.FIELD_HALF_Y * TILE] = (float) (footprint.halfY * perLength * OUTWARD);
    input[at + CellJob.FIELD_MU * TILE] = (float) (cells.mu[cell] / data.priceUnit);
    input[at + CellJob.FIELD_TARGET * TILE] = (float) (cells.value[cell] / valueUnit);
    if (sphere) {
      input[at + CellJob.FIELD_Z * TILE] = (float) (footprint.z - data.origin[2]);
      input[at + CellJob.FIELD_EAST * TILE] = (float) footprint.eastX;
      input[at + (CellJob.FIELD_EAST + 1) * TILE] = (float) footprint.eastY;
      input[at + CellJob.FIELD_NORTH * TILE] = (float) footprint.northX;
      input[at + (CellJob.FIELD_NORTH + 1) * TILE] = (float) footprint.northY;
      input[at + (CellJob.FIELD_NORTH + 2) * TILE] = (float) footprint.northZ;
      input[at + CellJob.FIELD_RADIUS * TILE] = (float) (footprint.radius * OUTWARD);
    }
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
    double radius = 0;
    for (int at = fields; at < fields + TILE; at++) {
      double dx = (double) input[at + CellJob.FIELD_X * TILE] - input[ball];
      double dy = (double) input[at + CellJob.FIELD_Y * TILE] - input[ball + 1];
      double reach;
      if (sphere) {
        double dz = (double) input[at + CellJob.FIELD_Z * TILE] - input[ball + 2];
        reach = Math.sqrt(dx * dx + dy * dy + dz * dz) + input[at + CellJob.FIELD_RADIUS * TILE];
      } else {
        dx = Math.abs(dx) + input[at + CellJob.FIELD_HALF_X * TILE];
        dy = Math.abs(dy) + input[at + CellJob.FIELD_HALF_Y * TILE];
        reach = Math.sqrt(dx * dx + dy * dy);
      }
      radius = reach > radius ? reach : radius;
    }
    double extent =
        Math.abs(input[ball]) + Math.abs(input[ball + 1]) + Math.abs(input[ball + 2]) + 2 * radius;
    double slack =
        (sphere ? SPHERE_POSITION_ERROR : POSITION_ERROR) * (extent + data.customerExtent)
            + LEAST_SLACK;
    input[tile + CellJob.TILE_SLACK] = (float) (slack * OUTWARD);
    input[ball + 3] = (float) ((radius + slack) * OUTWARD);
  }

  private static float mean(float[] input, int run) {
    float sum = 0;
    for (int lane = 0; lane < TILE; lane++) {
      sum += input[run + lane];
    }
    return sum / TILE;
  }
}
