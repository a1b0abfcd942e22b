package org.weberbound.internal.kernel.rlt;

/**
 * The layout of an RLT job's arrays, which kernels/rlt.cl repeats. docs/rlt.md explains the terms.
 *
 * <p>Arc {@code i * columns + j} joins facility i to column j. Arcs are stored in tiles of {@link
 * #TILE}, one field after another, so that neighbouring arcs are neighbours in memory and a field
 * is a constant offset. Arcs that only pad the last tile are zero in every field.
 *
 * <pre>
 * resident   header, factor table, tiles of geometry
 * input      per node: header, tiles of coefficients, line steps, line data, iterate
 * output     per node: header, iterate
 * iterate    tiles of variables and multipliers, lines
 * lines      x, y and the prices of the three supply rows per facility; demand prices; cut prices
 * </pre>
 */
public final class RltLayout {
  public static final int TILE = 16;
  public static final int HEADER = 16;

  // The resident header.
  public static final int FACILITIES = 0;
  public static final int COLUMNS = 1;
  public static final int FACTORS = 2;
  public static final int WIDTH = 3;
  public static final int HEIGHT = 4;
  public static final int CENTRE_X = 5;
  public static final int CENTRE_Y = 6;

  // One entry of the factor table.
  public static final int ON_ALPHA = 0;
  public static final int ON_X = 1;
  public static final int ON_Y = 2;
  public static final int FACTOR_WEIGHT = 3;
  public static final int FACTOR_SIZE = 4;

  // A tile of geometry; it ends with the constant of each factor.
  public static final int CUSTOMER_X = 0;
  public static final int CUSTOMER_Y = TILE;
  public static final int REACH = 2 * TILE;
  public static final int CURVATURE = 3 * TILE;
  public static final int CONSTANTS = 4 * TILE;

  // A node's input header.
  public static final int TARGET = 0;
  public static final int ROUNDS = 1;
  public static final int PATIENCE = 2;
  public static final int FIXED_COST = 3;

  // A node's output header.
  public static final int VALUE = 0;
  public static final int ROUNDS_DONE = 1;

  // The cuts.
  public static final int INCUMBENT_CUT = 0;
  public static final int UNIT_CUT = 1;
  public static final int NODE_CUT = 2;
  public static final int SURROGATE = 3;
  public static final int CUTS = 4;

  // A tile of coefficients.
  public static final int HALF_WIDTH = 0;
  public static final int ALPHA_COST = TILE;
  public static final int GAMMA_COST = 2 * TILE;
  public static final int SIDE_COST = 3 * TILE;
  public static final int ALPHA_STEP = 4 * TILE;
  public static final int GAMMA_STEP = 5 * TILE;
  public static final int SIDE_STEP = 6 * TILE;
  public static final int MOMENT_STEP = 7 * TILE;
  public static final int PRODUCT_STEP = 8 * TILE;
  public static final int QUADRATIC_STEP = 9 * TILE;
  public static final int SURROGATE_GAMMA = 10 * TILE;
  public static final int SURROGATE_SIDE = 11 * TILE;
  public static final int SURROGATE_X = 12 * TILE;
  public static final int SURROGATE_Y = 13 * TILE;
  public static final int CUT_WEIGHTS = 14 * TILE;
  public static final int COEFFICIENT_TILE = CUT_WEIGHTS + CUTS * TILE;

  // A tile of the iterate; it ends with each factor's multipliers for its lower and upper product.
  public static final int ALPHA = 0;
  public static final int GAMMA = TILE;
  public static final int SIDE = 2 * TILE;
  public static final int MOMENT_X = 3 * TILE;
  public static final int MOMENT_Y = 4 * TILE;
  public static final int QUADRATIC = 5 * TILE;
  public static final int PRODUCTS = 6 * TILE;

  /** Steps between two restarts, after each of which the subproblem is solved. */
  public static final int ROUND_STEPS = 32;

  /** The most trial prices in a knapsack; fewer than it needs would only weaken the value. */
  public static final int KNAPSACK_TRIALS = 24;

  public final int facilities;
  public final int columns;
  public final int factors;
  public final int arcs;
  public final int tiles;

  // Where each kind of line starts. Sites' x start at 0. In the line data, the sites hold their
  // coefficients in the surrogate, and prices hold the right side of their row.
  public final int siteY;
  public final int supply;
  public final int supplyX;
  public final int supplyY;
  public final int demand;
  public final int cuts;

  /** The number of lines, padded to whole tiles. */
  public final int lines;

  public final int geometryTile;
  public final int iterateTile;

  // Offsets in the resident array, in a node's input, and in an iterate.
  public final int geometry;
  public final int lineSteps;
  public final int lineData;
  public final int start;
  public final int iterateLines;

  public final int residentSize;
  public final int iterateSize;
  public final int inputSize;
  public final int outputSize;

  public RltLayout(int facilities, int columns, int factors) {
    this.facilities = facilities;
    this.columns = columns;
    this.factors = factors;
    arcs = facilities * columns;
    tiles = padded(arcs) / TILE;
    siteY = facilities;
    supply = 2 * facilities;
    supplyX = 3 * facilities;
    supplyY = 4 * facilities;
    demand = 5 * facilities;
    cuts = demand + columns;
    lines = padded(cuts + CUTS);
    geometryTile = CONSTANTS + factors * TILE;
    iterateTile = PRODUCTS + 2 * factors * TILE;
    geometry = HEADER + padded(factors * FACTOR_SIZE);
    lineSteps = HEADER + tiles * COEFFICIENT_TILE;
    lineData = lineSteps + lines;
    start = lineData + lines;
    iterateLines = tiles * iterateTile;
    residentSize = geometry + tiles * geometryTile;
    iterateSize = iterateLines + lines;
    inputSize = start + iterateSize;
    outputSize = HEADER + iterateSize;
  }

  /** Returns the layout that a resident array states. */
  public static RltLayout of(float[] resident) {
    return new RltLayout(
        (int) resident[FACILITIES], (int) resident[COLUMNS], (int) resident[FACTORS]);
  }

  /** Returns a resident array that states this layout and nothing else. */
  public float[] blankResident() {
    float[] resident = new float[residentSize];
    resident[FACILITIES] = facilities;
    resident[COLUMNS] = columns;
    resident[FACTORS] = factors;
    return resident;
  }

  /** Returns where an arc's first field lies in the resident array. */
  public int geometryOf(int arc) {
    return geometry + arc / TILE * geometryTile + arc % TILE;
  }

  /** Returns where an arc's first field lies in a node's input. */
  public static int coefficientsOf(int arc) {
    return HEADER + arc / TILE * COEFFICIENT_TILE + arc % TILE;
  }

  /** Returns where an arc's first field lies in an iterate. */
  public int iterateOf(int arc) {
    return arc / TILE * iterateTile + arc % TILE;
  }

  /** Returns the field of the multiplier of a factor times (w − l). That of (u − w) is next. */
  public static int productOf(int factor) {
    return PRODUCTS + 2 * TILE * factor;
  }

  private static int padded(int count) {
    return (count + TILE - 1) / TILE * TILE;
  }
}
