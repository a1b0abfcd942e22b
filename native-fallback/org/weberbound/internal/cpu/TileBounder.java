package org.weberbound.internal.cpu;

import static org.weberbound.internal.kernel.cells.CellJob.TILE;

import java.util.Arrays;
import org.weberbound.internal.kernel.cells.CellJob;

/**
 * The cell kernel for one thread, apart from its three inner loops, which come in a scalar and a
 * vector form. Every rounding errs downward; docs/cells.md gives the argument for each margin.
 *
 * <p>Only customers that can gain somewhere in the tile at μ ≥ floor are looked at. A corner that
 * needs a lower μ restarts the whole tile, since all corners must bound one concave function.
 */
abstract class TileBounder {
  /** Takes the error of a few operations, a root and a division among them, off a distance. */
  static final float SHRINK = 1 - 0x1p-19f;

  /** The same where a power or an arcsine is involved. */
  static final float SHRINK_MORE = 1 - 0x1p-17f;

  /** The share of a cell's size that covers the rounding of its planes' slopes. */
  static final float SLOPE_MARGIN = 0x1p-18f;

  /** Keeps the divisors of a cell of no size positive. */
  static final float TINY = 1e-15f;

  /** Terms are summed plainly in runs of this length, and the runs with compensation. */
  static final int RUN = 16;

  static final int CORNERS = CellJob.CORNERS;

  /** The planes of this many customers are kept between passes; more are computed anew. */
  static final int SLAB = 2048;

  /** Where the values at each corner start in {@link #reduced}; padded against cache aliasing. */
  static final int CORNER_STRIDE = (SLAB + 17) * TILE;

  /** Covers the rounding of the three sums in which a price takes part. */
  private static final float PRICE_MARGIN = 1 + 0x1p-22f;

  private static final int FEW_CUSTOMERS = 48;
  private static final float[] NO_DATA = {};

  float[] resident = NO_DATA;
  float[] common = NO_DATA;
  float[] input = NO_DATA;
  int metric;
  int stride;

  /** Where the tile's header starts in the input. */
  int tile;

  /** Where the tile's unit costs start in the resident data. */
  int costs;

  /** The customers that matter to the tile. */
  int[] near = new int[0];

  int nearCount;

  // Where the base prices, if there are any, start in the common data, and the tile's raises in the
  // input.
  private int basePrices;
  private int raises;

  // The customers of the current slab.
  final float[] x = new float[SLAB];
  final float[] y = new float[SLAB];
  final float[] z = new float[SLAB];
  final float[] cost = new float[SLAB];
  final float[] price = new float[SLAB];
  final float[] demand = new float[SLAB];

  /** cost · plane + rims − price by corner, customer of the slab and cell. */
  final float[] reduced = new float[CORNERS * CORNER_STRIDE];

  /** Where the current slab starts among the near customers. */
  private int slab;

  // The job's rims: where the distances of each start in the resident data, and its price.
  int rims;
  private final int[] rimDistances = new int[CellJob.MAX_RIMS];
  final float[] rimPrice = new float[CellJob.MAX_RIMS];

  /** Whether a customer with a negative price may be served. */
  private boolean signed;

  MuSearch search;
  private final MuSearch plainSearch;
  private final MuSearch siteCostSearch = new SiteCostSearch();

  TileBounder(MuSearch plainSearch) {
    this.plainSearch = plainSearch;
    search = plainSearch;
  }

  /**
   * Adds those of a run of customers with cost · distance &lt; price − floor somewhere in the
   * tile's ball.
   */
  abstract void findNear(int first, int end, float floor);

  /** Fills {@link #reduced} for the first {@code count} customers of the slab. */
  abstract void computePlanes(int count);

  /**
   * Sums demand · min(0, reduced + μ), and the demand of those terms, onto earlier slabs' or anew.
   */
  abstract void sumCorner(int corner, int count, boolean anew);

  final void bound(CellJob job, int firstTile, int endTile) {
    resident = job.resident();
    common = job.common();
    input = job.input();
    metric = job.metric();
    stride = job.stride();
    basePrices = Float.floatToRawIntBits(common[CellJob.COMMON_BASE_PRICES]);
    signed = job.siteField() > 0;
    search = signed ? siteCostSearch : plainSearch;
    rims = job.rims();
    for (int rim = 0; rim < rims; rim++) {
      rimDistances[rim] = job.rimDistances(rim);
      rimPrice[rim] = job.rimPrice(rim);
    }
    if (near.length <= stride) {
      near = Arrays.copyOf(near, stride + 1);
    }
    for (int index = firstTile; index < endTile; index++) {
      tile = job.tileOffset(index);
      costs =
          array(CellJob.ARRAY_COSTS + Float.floatToRawIntBits(input[tile + CellJob.TILE_COST_ROW]));
      raises = Float.floatToRawIntBits(input[tile + CellJob.TILE_RAISES]);
      search.begin(input, tile, stride > FEW_CUSTOMERS);
      do {
        nearCount = 0;
        for (int first = 0; first < stride; first += CellJob.BLOCK) {
          if (mayGain(first / CellJob.BLOCK, search.floor)) {
            findNear(first, Math.min(stride, first + CellJob.BLOCK), search.floor);
          }
        }
        if (rims > 0) {
          dropPastRims(search.floor);
        }
        searchAboveFloor();
      } while (search.lowerFloor());
      search.write(job.output(), index * CellJob.OUTPUT_FIELDS * TILE);
    }
    resident = NO_DATA;
    common = NO_DATA;
    input = NO_DATA;
  }

  /** Returns a customer's price in this tile. */
  final float priceOf(int customer) {
    if (basePrices == 0) {
      return common[CellJob.COMMON_HEADER + customer];
    }
    int itsClass = Float.floatToRawIntBits(common[basePrices + stride + customer]);
    return lifted(common[basePrices + customer] + input[raises + itsClass]);
  }

  /** For a positive price the product has the same bits, and saves a tenth of a large job. */
  private float lifted(float value) {
    return signed ? CellJob.lifted(value) : value * PRICE_MARGIN;
  }

  final int array(int index) {
    return CellJob.RESIDENT_HEADER + index * stride;
  }

  final int field(int index) {
    return tile + CellJob.TILE_HEADER + index * TILE;
  }

  /** Returns a factor that turns a straight-line distance into a lower bound on the metric's. */
  final float nearFactor() {
    boolean rounder = metric == CellJob.METRIC_LP && resident[CellJob.RESIDENT_POWER] > 2;
    return rounder ? 0.7071f : SHRINK;
  }

  /** Returns a distance that no point of the tile's ball is nearer to a customer than. */
  final float leastDistance(int customer, float factor) {
    return leastDistance(
        resident[array(CellJob.ARRAY_X) + customer],
        resident[array(CellJob.ARRAY_Y) + customer],
        resident[array(CellJob.ARRAY_Z) + customer],
        0,
        factor);
  }

  private float leastDistance(float toX, float toY, float toZ, float radius, float factor) {
    int ball = tile + CellJob.TILE_BALL;
    float dx = toX - input[ball];
    float dy = toY - input[ball + 1];
    float dz = toZ - input[ball + 2];
    float gap = (float) Math.sqrt(dx * dx + dy * dy + dz * dz) * SHRINK - input[ball + 3] - radius;
    return gap > 0 ? gap * (metric == CellJob.METRIC_SQUARED ? gap * factor : factor) : 0;
  }

  /** The customers' own test, on the ball, the least cost and the greatest price of their block. */
  private boolean mayGain(int block, float floor) {
    int at =
        Float.floatToRawIntBits(resident[CellJob.RESIDENT_BLOCKS]) + block * CellJob.BLOCK_FIELDS;
    float least =
        leastDistance(
            resident[at],
            resident[at + 1],
            resident[at + 2],
            resident[at + CellJob.BLOCK_RADIUS],
            nearFactor());
    return resident[at + CellJob.BLOCK_COST] * least
        < common[Float.floatToRawIntBits(common[CellJob.COMMON_BLOCK_PRICES]) + block] - floor;
  }

  /** Returns the distance of a rim from a customer of the slab. */
  final float rimOf(int rim, int k) {
    return resident[rimDistances[rim] + near[slab + k]];
  }

  /** Returns the price of a customer of the slab, less the rims that lie nearer than a distance. */
  final float pricePastRims(int k, float distance) {
    return CellJob.lifted(price[k]) - charge(near[slab + k], distance);
  }

  private float charge(int customer, float distance) {
    float charge = 0;
    for (int rim = 0; rim < rims; rim++) {
      charge += resident[rimDistances[rim] + customer] < distance ? rimPrice[rim] : 0;
    }
    return charge * SHRINK;
  }

  /** Drops the customers that lose once they pay for the rims that the whole ball lies beyond. */
  private void dropPastRims(float floor) {
    float factor = nearFactor();
    int kept = 0;
    for (int k = 0; k < nearCount; k++) {
      int j = near[k];
      float least = leastDistance(j, factor);
      near[kept] = j;
      kept += resident[costs + j] * least + charge(j, least) < priceOf(j) - floor ? 1 : 0;
    }
    nearCount = kept;
  }

  private void searchAboveFloor() {
    for (int pass = 0; pass < CellJob.MAX_PASSES && !search.isFinished(); pass++) {
      for (int first = 0; first == 0 || first < nearCount; first += SLAB) {
        int count = Math.min(SLAB, nearCount - first);
        if (pass == 0 || nearCount > SLAB) {
          gather(first, count);
          computePlanes(count);
        }
        for (int corner = 0; corner < CORNERS; corner++) {
          if (search.isOpen(corner)) {
            sumCorner(corner, count, first == 0);
          }
        }
      }
      search.advance(pass);
    }
  }

  private void gather(int first, int count) {
    slab = first;
    int xs = array(CellJob.ARRAY_X);
    int ys = array(CellJob.ARRAY_Y);
    int zs = array(CellJob.ARRAY_Z);
    int demands = array(CellJob.ARRAY_DEMAND);
    for (int k = 0; k < count; k++) {
      int j = near[first + k];
      x[k] = resident[xs + j];
      y[k] = resident[ys + j];
      z[k] = resident[zs + j];
      demand[k] = resident[demands + j];
      cost[k] = resident[costs + j];
      price[k] = lifted(priceOf(j));
    }
  }
}
