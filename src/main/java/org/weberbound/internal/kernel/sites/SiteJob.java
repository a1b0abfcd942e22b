package org.weberbound.internal.kernel.sites;

import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;

/**
 * Sites to value at one set of prices. This file states the layout that {@code kernels/sites.cl}
 * and its Java twin share. Integers are stored as the raw bits of a float.
 *
 * <p>For each site the kernel finds the μ ≥ 0 and the raises δ that maximise
 *
 * <pre>−μ · capacity − Σ_k bonus_k(δ_k) − gains,
 * gains = Σ_j demand_j · max(0, price_j + Σ_{k ∋ j} δ_k − μ − cost_j · distance_j)</pre>
 *
 * and the shipments that go with them. If asked, it moves the site to the best place for those and
 * starts again. Nothing is rounded safely: the answers only steer.
 *
 * <p>An <i>entry</i> is an index with a bit for each customer of a block. Its first integer is the
 * index times 256 plus the low 8 bits, and its second the high 24, so that neither reads as NaN.
 */
public final class SiteJob implements KernelJob {
  /** So many neighbouring customers are listed or culled at once. */
  public static final int BLOCK = 32;

  /** The blocks of a district, which is culled before them. */
  public static final int DISTRICT = 32;

  /** The floats of an entry, and of a pair of a cut and its raise. */
  public static final int ENTRY = 2;

  /** The linear pieces of a cut's credit, of which the last is level and endless. */
  public static final int SEGMENTS = 4;

  // Resident data: a header, arrays with a float for each customer of each block, then the balls.

  /** Header: one of the METRIC constants. */
  public static final int RESIDENT_METRIC = 0;

  /** Header: p of an ℓp distance, as a float. */
  public static final int RESIDENT_POWER = 1;

  public static final int RESIDENT_BLOCKS = 2;

  /** Header: how many balls there are: one for each block, and then one for each district. */
  public static final int RESIDENT_BALLS = 3;

  /** Header: where the balls' arrays start: x, y, z, and those named below. */
  public static final int RESIDENT_BALL_DATA = 4;

  public static final int RESIDENT_HEADER = 32;

  /** x, y and z. On the sphere they are a unit vector, and in the plane z is 0. */
  public static final int ARRAY_PLACE = 0;

  /** What rounding took off those, so that near neighbours' distances are exact far from 0. */
  public static final int ARRAY_FINE = 3;

  public static final int ARRAY_DEMAND = 6;

  /** The first row of unit costs. A negative cost forbids the link. */
  public static final int ARRAY_COSTS = 7;

  public static final int BALL_RADIUS = 3;

  /** The least unit cost of the first row. */
  public static final int BALL_COSTS = 4;

  public static final int METRIC_EUCLIDEAN = 0;
  public static final int METRIC_MANHATTAN = 1;
  public static final int METRIC_SQUARED = 2;
  public static final int METRIC_LP = 3;
  public static final int METRIC_SPHERE = 4;

  // Common data: a header, the customers' prices, and the parts whose starts the header gives.

  /** Header: how many cuts have a price. */
  public static final int COMMON_CUTS = 0;

  /** By block: the dearest price. */
  public static final int COMMON_DEAREST = 1;

  /** By ball: the dearest price with full raises. */
  public static final int COMMON_CEILINGS = 2;

  /** By block, and one more: the index of its first entry. */
  public static final int COMMON_STARTS = 3;

  /** An entry for each cut that holds some of a block's customers, by block and then by cut. */
  public static final int COMMON_ENTRIES = 4;

  /** By group and cut: what a unit earns on each segment but the last, and then their lengths. */
  public static final int COMMON_CREDITS = 5;

  public static final int COMMON_HEADER = 32;
  public static final int CREDIT_LENGTHS = 3;
  public static final int CREDIT_FIELDS = 6;

  // Input: a header, the sites, then the raises that they guess.

  public static final int INPUT_SITES = 0;

  /** Header: the most blocks that a site may list. */
  public static final int INPUT_ROOM = 1;

  /** Header: the most raises that a site may return. */
  public static final int INPUT_RAISE_ROOM = 2;

  /** Header: the same as INPUT_ROOM if the links are wanted, and else 0. */
  public static final int INPUT_LINK_ROOM = 3;

  public static final int INPUT_HEADER = 4;

  /** x, y and z, and then what rounding took off them. */
  public static final int SITE_PLACE = 0;

  public static final int SITE_FINE = 3;
  public static final int SITE_GROUP = 6;
  public static final int SITE_COST_ROW = 7;
  public static final int SITE_CAPACITY = 8;

  /** A guess at μ. */
  public static final int SITE_MU = 9;

  /** Where the guesses at raises start, as pairs. A cut without one starts at its full raise. */
  public static final int SITE_RAISES = 10;

  public static final int SITE_RAISE_COUNT = 11;

  /** About how far the multipliers may lie from the guess. Positive. */
  public static final int SITE_DEPTH = 12;

  /** How often the site may move, as an integer. */
  public static final int SITE_MOVES = 13;

  /** What a move must gain. */
  public static final int SITE_LEAST_GAIN = 14;

  public static final int SITE_FIELDS = 15;

  // Output, for each site: a header, pairs for the raises that are not full, then an entry for each
  // listed block with the customers that are served.

  public static final int OUTPUT_GAINS = 0;
  public static final int OUTPUT_LOAD = 1;
  public static final int OUTPUT_COST = 2;

  /** The sum of the amounts times their distances. */
  public static final int OUTPUT_DISTANCE = 3;

  /** The sum of the amounts times their unit costs. */
  public static final int OUTPUT_WEIGHT = 4;

  /** The sum of the amounts times the size of their prices, which rounding is in proportion to. */
  public static final int OUTPUT_TURNOVER = 5;

  public static final int OUTPUT_MU = 6;

  /** The site's last place, less its SITE_PLACE. */
  public static final int OUTPUT_FINE = 7;

  /** One of the STATUS constants. Only a solved site's other fields mean anything. */
  public static final int OUTPUT_STATUS = 10;

  public static final int OUTPUT_MOVES = 11;
  public static final int OUTPUT_RAISES = 12;
  public static final int OUTPUT_BLOCKS = 13;
  public static final int OUTPUT_HEADER = 14;

  public static final int STATUS_UNSOLVED = 0;
  public static final int STATUS_SOLVED = 1;
  public static final int STATUS_NO_ROOM = 2;

  // Limits on a site's effort.

  /** The simplex starts afresh from its present multipliers when it needs more rows than this. */
  public static final int ROWS = 32;

  public static final int MAX_PIVOTS = 96;
  public static final int MAX_SCANS = 12;
  public static final int MAX_DESCENT = 16;

  // Scratch memory, as {@code kernels/sites/site.h} uses it: the arrays by slot, listed block and
  // cut.

  public static final int SLOT_FIELDS = 5;
  public static final int LISTED_FIELDS = 35;
  public static final int CUT_FIELDS = 3;

  private static final int MASK_BITS = 8;
  private static final int OPERATIONS_PER_SLOT = 400;
  private static final int OPERATIONS_PER_BALL = 60;

  private final float[] resident;
  private final float[] common;
  private final float[] input;
  private final float[] output;

  /** Wraps data in the layout above. */
  public SiteJob(float[] resident, float[] common, float[] input) {
    this.resident = resident;
    this.common = common;
    this.input = input;
    output = new float[groups() * outputSize()];
  }

  /** Reads an integer. */
  public static int intAt(float[] array, int at) {
    return Float.floatToRawIntBits(array[at]);
  }

  public static void putInt(float[] array, int at, int value) {
    array[at] = Float.intBitsToFloat(value);
  }

  public static void putEntry(float[] array, int at, int index, int bits) {
    putInt(array, at, index << MASK_BITS | (bits & 0xff));
    putInt(array, at + 1, bits >>> MASK_BITS);
  }

  public static int entryIndex(float[] array, int at) {
    return intAt(array, at) >> MASK_BITS;
  }

  public static int entryBits(float[] array, int at) {
    return intAt(array, at + 1) << MASK_BITS | (intAt(array, at) & 0xff);
  }

  public int room() {
    return intAt(input, INPUT_ROOM);
  }

  public int raiseRoom() {
    return intAt(input, INPUT_RAISE_ROOM);
  }

  public boolean wantsLinks() {
    return intAt(input, INPUT_LINK_ROOM) > 0;
  }

  /** Returns the floats of one site's output. */
  public int outputSize() {
    return OUTPUT_HEADER + ENTRY * (raiseRoom() + intAt(input, INPUT_LINK_ROOM));
  }

  private int districts() {
    return intAt(resident, RESIDENT_BALLS) - intAt(resident, RESIDENT_BLOCKS);
  }

  @Override
  public Kernel kernel() {
    return Kernel.SITES;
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

  /** A work-group takes one site. */
  @Override
  public int groups() {
    return intAt(input, INPUT_SITES);
  }

  @Override
  public int scratchPerGroup() {
    return SLOT_FIELDS * (ROWS * SEGMENTS + room() * BLOCK)
        + LISTED_FIELDS * room()
        + CUT_FIELDS * (intAt(common, COMMON_CUTS) + 1)
        + districts();
  }

  @Override
  public double operations() {
    return groups()
        * ((double) OPERATIONS_PER_SLOT * room() * BLOCK
            + (double) OPERATIONS_PER_BALL * (districts() + intAt(common, COMMON_CUTS)));
  }
}
