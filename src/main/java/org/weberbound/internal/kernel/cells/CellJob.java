package org.weberbound.internal.kernel.cells;

import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;

/**
 * Cells to bound at one set of prices. This file states the layout that {@code kernels/cells.cl}
 * and the Java kernels share. Integers are stored as the raw bits of a float.
 *
 * <p>For a cell, each customer's distance is replaced by a plane that lies below it. At each of the
 * four corners, every μ ≥ 0 then bounds the facility's knapsack by
 *
 * <pre>g(μ) = −μ · capacity + Σ_j demand_j · min(0, cost_j · plane_j − price_j + μ)</pre>
 *
 * and the cell's bound is the least over the corners of the best g found, rounded down.
 *
 * <p>The planner's rules add three things. A link pays the price of each <i>rim</i>, a limit or a
 * service level, that its plane lies beyond at all four corners. Each corner has a cost h for a
 * unit at the site. And with a minimum load μ may be negative, and is then charged on that load.
 * The kernels search ν = μ + h, which keeps h out of the sum:
 *
 * <pre>g(ν) = −(ν − h) · limit + Σ_j demand_j · min(0, cost_j · plane_j + rims_j − price_j + ν)
 * </pre>
 *
 * This is concave in ν, h and the place together, so the corners still bound the cell.
 */
public final class CellJob implements KernelJob {
  /** Cells come in tiles of this many, which lie close together and belong to one group. */
  public static final int TILE = 16;

  public static final int CORNERS = 4;

  // Resident data: a header, then arrays of STRIDE floats each, in the order of the indices below.
  /** Header: the metric, one of the METRIC constants. */
  public static final int RESIDENT_METRIC = 0;

  /** Header: the customers, rounded up to a multiple of TILE with ones that nobody may serve. */
  public static final int RESIDENT_STRIDE = 1;

  /** Header: p of an ℓp distance, as a float, rounded up. */
  public static final int RESIDENT_POWER = 2;

  /**
   * Header: where the blocks start, as an integer. Each {@link #BLOCK} customers have x, y, z and
   * the radius of a ball that holds them, and their least unit cost in any row.
   */
  public static final int RESIDENT_BLOCKS = 3;

  public static final int RESIDENT_HEADER = 16;

  /** So many neighbouring customers are culled at once. */
  public static final int BLOCK = 128;

  public static final int BLOCK_RADIUS = 3;
  public static final int BLOCK_COST = 4;
  public static final int BLOCK_FIELDS = 5;
  public static final int ARRAY_X = 0;
  public static final int ARRAY_Y = 1;

  /** On the sphere x, y and z are a unit vector less a reference point; in the plane z is 0. */
  public static final int ARRAY_Z = 2;

  public static final int ARRAY_DEMAND = 3;

  /**
   * The first row of unit costs. A negative cost forbids the link. After the last row comes an
   * array for each rim, with its distance from each customer, rounded up.
   */
  public static final int ARRAY_COSTS = 4;

  public static final int METRIC_EUCLIDEAN = 0;
  public static final int METRIC_MANHATTAN = 1;
  public static final int METRIC_SQUARED = 2;
  public static final int METRIC_LP = 3;
  public static final int METRIC_SPHERE = 4;

  // Common data: a header, STRIDE prices, and the parts whose starts the header gives. Where cuts
  // raise prices, the
  // first ones are the most that any tile sees, and a tile's price is the base price plus the raise
  // of its class.
  /**
   * Header: where STRIDE base prices and STRIDE classes start, as an integer, or 0 if there are
   * none.
   */
  public static final int COMMON_BASE_PRICES = 0;

  /** Header: where the greatest price of each block of customers starts, as an integer. */
  public static final int COMMON_BLOCK_PRICES = 1;

  public static final int COMMON_HEADER = 32;

  // Input: a header, the tiles, their tables with a raise for each class, and the table of rims.
  /** Header: the number of tiles. */
  public static final int INPUT_TILES = 0;

  /** Header: the floats from one tile to the next. */
  public static final int INPUT_TILE_SIZE = 1;

  /** Header: a corner's search may stop when g is known to be this close to its maximum. */
  public static final int INPUT_TOLERANCE = 2;

  /** Header: how many rims have a price, as an integer. At most {@link #MAX_RIMS}. */
  public static final int INPUT_RIMS = 3;

  /** Header: where in the input the table with a row for each of them starts, as an integer. */
  public static final int INPUT_RIM_TABLE = 4;

  /**
   * Header: the first of four more fields with h at each corner, as an integer. It is 0 if there
   * are none, and then no tile has a minimum load.
   */
  public static final int INPUT_SITE_FIELD = 5;

  public static final int INPUT_HEADER = 16;

  /** A rim's row: which resident array has its distances, as an integer. */
  public static final int RIM_ARRAY = 0;

  /** A rim's row: what a unit pays beyond it. That of a limit is finite, and more than any gain. */
  public static final int RIM_PRICE = 1;

  public static final int RIM_SIZE = 2;

  /** The margin on the sum of the rims' prices covers this many. */
  public static final int MAX_RIMS = 16;

  // A tile: a header, then for each FIELD a run of TILE floats, one for each cell.
  /** Header: which row of unit costs applies, as an integer. */
  public static final int TILE_COST_ROW = 0;

  /** Header: the capacity, or 0 for no limit, in which case μ stays 0. */
  public static final int TILE_CAPACITY = 1;

  /** Header: how far rounding may have moved a customer or a cell, to take off every distance. */
  public static final int TILE_SLACK = 2;

  /** Header: x, y, z and radius of a ball that holds every cell, in straight-line distance. */
  public static final int TILE_BALL = 3;

  /** Header: how far the search first steps in μ, when it has no better guess. Positive. */
  public static final int TILE_MU_STEP = 7;

  /** Header: where in the input the tile's table of raises starts, as an integer. */
  public static final int TILE_RAISES = 8;

  /** Header: the minimum load, or 0. It is no more than the capacity, which is then not 0. */
  public static final int TILE_MIN_LOAD = 9;

  /** Header: the least ν to try. Without a minimum load, that is the tile's least h. */
  public static final int TILE_BOTTOM = 10;

  public static final int TILE_HEADER = 11;
  public static final int FIELD_X = 0;
  public static final int FIELD_Y = 1;

  /** Half the cell's sides; on the sphere, along east and north in the tangent plane. */
  public static final int FIELD_HALF_X = 2;

  public static final int FIELD_HALF_Y = 3;

  /** Where the search for μ starts. */
  public static final int FIELD_MU = 4;

  /** A corner's search may stop when g reaches this: the cell is then of no interest. */
  public static final int FIELD_TARGET = 5;

  public static final int PLANE_FIELDS = 6;

  // On the sphere a cell has these fields too.
  public static final int FIELD_Z = 6;

  /** The x and y of the unit vector east, whose z is 0. */
  public static final int FIELD_EAST = 7;

  /** The x, y and z of the unit vector north. */
  public static final int FIELD_NORTH = 9;

  /** The cell's angular radius h, or more. */
  public static final int FIELD_RADIUS = 12;

  public static final int SPHERE_FIELDS = 13;

  // Output: for each tile, two runs of TILE floats.
  public static final int OUTPUT_BOUND = 0;

  /** A good μ for the cell, from which its parts start. */
  public static final int OUTPUT_MU = 1;

  public static final int OUTPUT_FIELDS = 2;

  /** The most values of μ tried at a corner. */
  public static final int MAX_PASSES = 24;

  private static final int OPERATIONS_PER_PAIR = 60;

  private final float[] resident;
  private final float[] common;
  private final float[] input;
  private final float[] output;

  /** Wraps data in the layout above. */
  public CellJob(float[] resident, float[] common, float[] input) {
    this.common = common;
    this.resident = resident;
    this.input = input;
    output = new float[tiles() * OUTPUT_FIELDS * TILE];
  }

  /** Adds 4u of a number's size, which covers this sum and three more that it takes part in. */
  public static float lifted(float value) {
    return value + Math.abs(value) * 0x1p-22f;
  }

  /** Returns on which side of the centre a corner lies in x, or to the east. */
  public static int signX(int corner) {
    return corner % 2 == 0 ? 1 : -1;
  }

  /** Returns the same in y, or to the north. */
  public static int signY(int corner) {
    return corner % 3 == 0 ? 1 : -1;
  }

  public int rims() {
    return Float.floatToRawIntBits(input[INPUT_RIMS]);
  }

  /** Returns where a rim's distances start in the resident data. */
  public int rimDistances(int rim) {
    return arrayOffset(Float.floatToRawIntBits(input[rimRow(rim) + RIM_ARRAY]));
  }

  public float rimPrice(int rim) {
    return input[rimRow(rim) + RIM_PRICE];
  }

  private int rimRow(int rim) {
    return Float.floatToRawIntBits(input[INPUT_RIM_TABLE]) + rim * RIM_SIZE;
  }

  /** Returns the first of the fields with the costs at the site, or 0. */
  public int siteField() {
    return Float.floatToRawIntBits(input[INPUT_SITE_FIELD]);
  }

  public int metric() {
    return Float.floatToRawIntBits(resident[RESIDENT_METRIC]);
  }

  public int stride() {
    return Float.floatToRawIntBits(resident[RESIDENT_STRIDE]);
  }

  public int tiles() {
    return Float.floatToRawIntBits(input[INPUT_TILES]);
  }

  /** Returns where a tile starts in the input. */
  public int tileOffset(int tile) {
    return INPUT_HEADER + tile * Float.floatToRawIntBits(input[INPUT_TILE_SIZE]);
  }

  /** Returns where an array starts in the resident data. */
  public int arrayOffset(int array) {
    return RESIDENT_HEADER + array * stride();
  }

  @Override
  public Kernel kernel() {
    return Kernel.CELLS;
  }

  @Override
  public float[] resident() {
    return resident;
  }

  @Override
  public float[] common() {
    return common;
  }

  @Override
  public float[] input() {
    return input;
  }

  @Override
  public float[] output() {
    return output;
  }

  /** A work-group takes one tile. */
  @Override
  public int groups() {
    return tiles();
  }

  @Override
  public int scratchPerGroup() {
    return 0;
  }

  @Override
  public double operations() {
    return (double) tiles() * TILE * stride() * OPERATIONS_PER_PAIR;
  }
}
