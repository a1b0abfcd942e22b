package org.weberbound.internal.kernel.master;

/**
 * Where things lie in the input of a {@link MasterJob}, as {@code kernels/master/layout.h} has it
 * too. After a header come tables of records. Integers are stored as the raw bits of a float. A
 * record's FIRST field starts a range in another table, which the next record's ends; so such a
 * table has one record more.
 */
public final class MasterLayout {
  /** The most segments of one site, whose sums a work-group holds in local memory. */
  public static final int MOST_SEGMENTS = 256;

  /** The most parts that a work-group divides a site's blocks into. */
  public static final int MOST_PARTS = 8;

  /** Each part leaves so many sums for each lane of each segment. */
  public static final int SUMS = 4;

  // The header's integers. The customers are padded to whole blocks.
  public static final int HEADER_CUSTOMERS = 0;
  public static final int HEADER_SITES = 1;
  public static final int HEADER_SEGMENTS = 2;
  public static final int HEADER_HINGES = 3;
  public static final int HEADER_ROWS = 4;
  public static final int HEADER_EQUALITIES = 5;
  public static final int HEADER_BLOCKS = 6;
  public static final int HEADER_TURNS = 7;
  public static final int HEADER_REST = 8;

  /** The floats of the state, and of a work-group's output and of its own scratch. */
  public static final int HEADER_STATE = 9;

  public static final int HEADER_OUTPUT = 10;
  public static final int HEADER_PIECES = 11;

  // Its floats, from SweepsParameters, SiteStep and Damping.
  public static final int HEADER_WEIGHT_DAMPING = 12;
  public static final int HEADER_MU_DAMPING = 13;
  public static final int HEADER_RAISE_DAMPING = 14;
  public static final int HEADER_TURNING = 15;
  public static final int HEADER_CALMING = 16;
  public static final int HEADER_MOST_DAMPING = 17;
  public static final int HEADER_LONGEST_STEP = 18;
  public static final int HEADER_LEAST_WEIGHT = 19;
  public static final int HEADER_MOMENTUM = 20;
  public static final int HEADER_LEAST_TURN = 21;

  // And where each table starts.
  public static final int TABLE_SITES = 22;
  public static final int TABLE_SEGMENTS = 23;
  public static final int TABLE_HINGES = 24;
  public static final int TABLE_ROWS = 25;

  /** Pairs of a row and the site's coefficient in it. */
  public static final int TABLE_ENTRIES = 26;

  /**
   * Pairs of a place in the state, that of a weight or a deficit, and its coefficient in the row.
   */
  public static final int TABLE_TERMS = 27;

  /** The segments under each hinge, counted from their site's first. */
  public static final int TABLE_UNDER = 28;

  /** By turn, its FIRST in the next table, which holds sites. */
  public static final int TABLE_TURNS = 29;

  public static final int TABLE_TURN_SITES = 30;

  /** By turn and row. */
  public static final int TABLE_SHARERS = 31;

  /**
   * By turn and block of customers, its FIRST in the next table, which holds pairs of a block of
   * links and its segment.
   */
  public static final int TABLE_COLUMNS = 32;

  public static final int TABLE_COLUMN_BLOCKS = 33;

  public static final int TABLE_SWEEPS = 34;

  // By block of links; by customer; and by block and lane.
  public static final int TABLE_FIRST_CUSTOMERS = 35;
  public static final int TABLE_DEMANDS = 36;
  public static final int TABLE_TRUST = 37;
  public static final int TABLE_COSTS = 38;
  public static final int TABLE_SHARES = 39;

  /**
   * The arrays of a {@link SweepState}, one after another. The output starts with the same, and
   * goes on with the sums of the sampled shares, if any.
   */
  public static final int TABLE_STATE = 40;

  /** The hinges over each segment, counted from their site's first. */
  public static final int TABLE_OVER = 41;

  public static final int HEADER_SIZE = 64;

  public static final int SITE_FIRST_SEGMENT = 0;
  public static final int SITE_FIRST_HINGE = 1;
  public static final int SITE_FIRST_ENTRY = 2;
  public static final int SITE_CAPACITY = 3;
  public static final int SITE_LOAD = 4;
  public static final int SITE_FIXED_COST = 5;
  public static final int SITE_PACE = 6;
  public static final int SITE_SIZE = 7;

  public static final int SEGMENT_FIRST_BLOCK = 0;
  public static final int SEGMENT_START_RENT = 1;

  public static final int SEGMENT_FIRST_OVER = 2;

  public static final int SEGMENT_SIZE = 3;

  public static final int HINGE_FIRST_UNDER = 0;
  public static final int HINGE_ROW = 1;
  public static final int HINGE_THRESHOLD = 2;
  public static final int HINGE_SLOPE = 3;
  public static final int HINGE_SIZE = 4;

  // A record of TABLE_ROWS.
  public static final int LIMIT_FIRST_TERM = 0;
  public static final int LIMIT_TARGET = 1;
  public static final int LIMIT_PENALTY = 2;
  public static final int LIMIT_CEILING = 3;
  public static final int LIMIT_SIZE = 4;

  // A sweep has its number, its SweepTerms with flags as 0 or 1, and then the order of its turns.
  public static final int SWEEP_NUMBER = 0;
  public static final int SWEEP_STEP = 1;
  public static final int SWEEP_NEWNESS = 2;
  public static final int SWEEP_MEMORY = 3;
  public static final int SWEEP_SNAPSHOT = 4;
  public static final int SWEEP_SAMPLED = 5;
  public static final int SWEEP_TURNS = 6;

  // How many arrays of each length the state starts with. Those by row follow.
  public static final int CUSTOMER_ARRAYS = 6;
  public static final int SITE_ARRAYS = 7;
  public static final int HINGE_ARRAYS = 5;

  private MasterLayout() {}
}
