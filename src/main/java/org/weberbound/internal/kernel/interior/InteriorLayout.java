package org.weberbound.internal.kernel.interior;

/**
 * The arrays of an {@link InteriorJob}. The <i>columns</i> are the customers and then the rows. A
 * site's <i>unknowns</i> are μ if it has a capacity, δ for each hinge, and last its weight. An
 * <i>entry</i> is where a site and a column meet.
 *
 * <p>The input is a header, each field by column, each field by unknown, the entries' values, their
 * masks, and each site's first unknown. A value is a link's cost less its customer's starting
 * price, or a row's coefficient. A mask has a bit for each of the site's unknowns that the entry
 * concerns, and is 0 if there is no link or coefficient.
 */
public final class InteriorLayout {
  /** The most unknowns of a site. With more bits, a mask could read as a NaN. */
  public static final int MOST_OF_SITE = 30;

  /** The most whose matrix fits 32 KiB of local memory. */
  public static final int MOST_COLUMNS = 80;

  // Whole numbers, as bits. The free columns are the customers and the equalities, and the widest
  // block has the most unknowns.
  public static final int HEADER_CUSTOMERS = 0;
  public static final int HEADER_FREE_COLUMNS = 1;
  public static final int HEADER_COLUMNS = 2;
  public static final int HEADER_SITES = 3;
  public static final int HEADER_UNKNOWNS = 4;
  public static final int HEADER_WIDEST = 5;
  public static final int HEADER_ITERATIONS = 6;
  public static final int HEADER_RESTARTS = 7;

  // From PathEnds and InteriorParameters.
  public static final int HEADER_START_KAPPA = 8;
  public static final int HEADER_END_KAPPA = 9;
  public static final int HEADER_MASS = 10;
  public static final int HEADER_RESIDUAL = 11;
  public static final int HEADER_TO_BOUNDARY = 12;
  public static final int HEADER_LEAST_CENTRING = 13;
  public static final int HEADER_BLOCKED = 14;
  public static final int HEADER_RESTART_FACTOR = 15;
  public static final int HEADER_SIZE = 16;

  // A demand or a row's target; what the column may lack for each unit that its price moves; and
  // that price at the start, which is 0 for a free column.
  public static final int COLUMN_TARGET = 0;
  public static final int COLUMN_GIVE = 1;
  public static final int COLUMN_START = 2;
  public static final int COLUMN_FIELDS = 3;

  // The amount is the capacity, a hinge's threshold, or for a weight the fixed cost. Only a hinge
  // has a column and a slope.
  public static final int UNKNOWN_SITE = 0;
  public static final int UNKNOWN_AMOUNT = 1;
  public static final int UNKNOWN_MASS = 2;
  public static final int UNKNOWN_START = 3;
  public static final int UNKNOWN_COLUMN = 4;
  public static final int UNKNOWN_SLOPE = 5;
  public static final int UNKNOWN_FIELDS = 6;

  // Then come the columns' prices, the unknowns, and by entry the shares.
  public static final int OUTPUT_ARRIVED = 0;
  public static final int OUTPUT_ITERATIONS = 1;
  public static final int OUTPUT_HEADER = 2;

  // The floats of scratch memory for each entry, and for each complementary pair.
  public static final int LINK_FIELDS = 13;
  public static final int PAIR_FIELDS = 6;

  private InteriorLayout() {}
}
