package org.weberbound.internal.cpu;

import static org.weberbound.internal.kernel.sites.SiteJob.BLOCK;
import static org.weberbound.internal.kernel.sites.SiteJob.ROWS;
import static org.weberbound.internal.kernel.sites.SiteJob.SEGMENTS;

import java.util.Arrays;
import org.weberbound.internal.kernel.sites.SiteJob;
import org.weberbound.internal.lp.Breakpoints;

/**
 * The dual simplex of {@code kernels/sites/simplex.h}. A row says that what is shipped into a cut
 * is the sum of its segments, and a cut gets one only once it is violated.
 */
final class SiteSimplex {
  private static final int NONE = -1;
  private static final float LEAST_PIVOT = 1e-3f;
  private static final float FEASIBLE = 0x1p-18f;
  private static final float SAME_SLOPE = 0x1p-22f;
  private static final int FIRST = SiteSlots.FIRST;

  int rows;

  // By row: its basic slot, or NONE for a variable that must be 0, and that one's amount.
  final int[] basic = new int[ROWS];
  final double[] level = new double[ROWS];

  private final SiteView site;
  private final SiteSlots slots;
  private final SiteAmounts amounts;
  private final Breakpoints breakpoints;

  /** By row: its cut's position among the present ones. */
  private final int[] position = new int[ROWS];

  private final float[][] inverse = new float[ROWS][ROWS];
  private final double[] column = new double[ROWS];
  private final boolean[] fullSegment = new boolean[FIRST];
  private float[] direction = {};

  // By position, for a cut without a row: the amounts at which its raise is best, and their
  // segment.
  private final double[] low;
  private final double[] high;
  private final int[] segmentOf;

  private double violation;

  SiteSimplex(SiteView site, SiteSlots slots, SiteAmounts amounts, Breakpoints breakpoints) {
    this.site = site;
    this.slots = slots;
    this.amounts = amounts;
    this.breakpoints = breakpoints;
    low = new double[site.cuts + 1];
    high = new double[low.length];
    segmentOf = new int[low.length];
  }

  /**
   * Moves the multipliers to the best ones, and returns false if it runs out of rows or pivots
   * first.
   */
  boolean solve() {
    double tolerance = FEASIBLE * site.field(SiteJob.SITE_CAPACITY);
    amounts.start();
    direction = direction.length < slots.end() ? new float[slots.reduced.length] : direction;
    rows = 0;
    for (int at = 0; at < amounts.count; at++) {
      findRange(at);
    }
    for (int pivots = 0; ; pivots++) {
      computeLevels();
      int worst = mostViolated();
      if (violation <= tolerance) {
        return true;
      }
      if (pivots == SiteJob.MAX_PIVOTS
          || (worst >= 0 && rows == ROWS)
          || !pivot(worst < 0 ? -1 - worst : addRow(worst), violation - tolerance / 2)) {
        return false;
      }
    }
  }

  private void findRange(int at) {
    int cut = amounts.present[at];
    low[at] = 0;
    high[at] = 0;
    segmentOf[at] = NONE;
    for (int segment = 0; segment < SEGMENTS && segmentOf[at] == NONE; segment++) {
      float length = site.segmentLength(cut, segment);
      float slope = site.segmentSlope(cut, segment);
      if (length > 0 && slots.raise[cut] <= slope + SAME_SLOPE * slope) {
        segmentOf[at] = slots.raise[cut] >= slope - SAME_SLOPE * slope ? segment : NONE;
        high[at] = low[at] + length;
        low[at] = segmentOf[at] == NONE ? high[at] : low[at];
      }
    }
  }

  private void computeLevels() {
    for (int row = 0; row < rows; row++) {
      column[row] = -amounts.amount[position[row]];
      for (int slot = row * SEGMENTS; slot < (row + 1) * SEGMENTS; slot++) {
        column[row] += fullSegment[slot] ? slots.upper[slot] : 0;
      }
    }
    for (int row = 0; row < rows; row++) {
      level[row] = 0;
      for (int other = 0; other < rows; other++) {
        level[row] += inverse[row][other] * column[other];
      }
    }
  }

  /** Sets the greatest violation, and returns its cut's position or −1 − its row. */
  private int mostViolated() {
    int worst = 0;
    violation = 0;
    for (int at = -rows; at < amounts.count; at++) {
      double amount = at < 0 ? level[-1 - at] : shippedInto(at);
      double below = at < 0 ? -amount : low[at] - amount;
      double above = amount - (at < 0 ? upperOf(basic[-1 - at]) : high[at]);
      if (below > violation || above > violation) {
        violation = below > above ? below : above;
        worst = at;
      }
    }
    return worst;
  }

  private float upperOf(int slot) {
    return slot == NONE ? 0 : slots.upper[slot];
  }

  private double shippedInto(int at) {
    double sum = amounts.amount[at];
    for (int row = 0; row < rows; row++) {
      sum += amounts.holds(at, basic[row]) ? level[row] : 0;
    }
    return sum;
  }

  /** Borders the inverse with a new row, in which the segment of the cut's raise is basic. */
  private int addRow(int at) {
    int cut = amounts.present[at];
    int row = rows;
    for (int other = 0; other < row; other++) {
      float entry = 0;
      for (int k = 0; k < row; k++) {
        entry += amounts.holds(at, basic[k]) ? inverse[k][other] : 0;
      }
      inverse[row][other] = entry;
      inverse[other][row] = 0;
    }
    for (int segment = 0; segment < SEGMENTS; segment++) {
      int slot = row * SEGMENTS + segment;
      slots.reduced[slot] =
          segment == segmentOf[at] ? 0 : slots.raise[cut] - site.segmentSlope(cut, segment);
      slots.upper[slot] = site.segmentLength(cut, segment);
      fullSegment[slot] = segmentOf[at] == NONE ? slots.reduced[slot] < 0 : segment < segmentOf[at];
    }
    inverse[row][row] = -1;
    level[row] = shippedInto(at) - low[at];
    position[row] = at;
    basic[row] = segmentOf[at] == NONE ? NONE : row * SEGMENTS + segmentOf[at];
    low[at] = Double.NEGATIVE_INFINITY;
    high[at] = Double.POSITIVE_INFINITY;
    return rows++;
  }

  /** Returns false if no slot can take the leaving one's place. */
  private boolean pivot(int leaving, double slope) {
    float sign = level[leaving] < 0 ? 1 : -1;
    aim(inverse[leaving], sign);
    findBreakpoints();
    if (breakpoints.size == 0) {
      return false;
    }
    int last = breakpoints.select(slope);
    int entering = breakpoints.column[last];
    float step = (float) breakpoints.position[last];
    for (int k = 0; k < last; k++) {
      turn(breakpoints.column[k]);
    }
    advance(step, 0, rows * SEGMENTS);
    advance(step, FIRST, slots.end());
    if (basic[leaving] != NONE) {
      slots.reduced[basic[leaving]] = sign * step;
      if (sign < 0) {
        turn(basic[leaving]);
      }
    }
    if (isFull(entering)) {
      turn(entering);
    }
    slots.reduced[entering] = 0;
    basic[leaving] = entering;
    exchange(leaving, entering, sign * step);
    return true;
  }

  private void advance(float step, int from, int to) {
    float[] reduced = slots.reduced;
    for (int slot = from; slot < to; slot++) {
      reduced[slot] += step * direction[slot];
    }
  }

  /** Finds how each reduced cost changes along the step, which for a basic slot is not at all. */
  private void aim(float[] entries, float sign) {
    Arrays.fill(direction, FIRST, slots.end(), 0);
    for (int row = 0; row < rows; row++) {
      float entry = Math.abs(entries[row]) < LEAST_PIVOT ? 0 : sign * entries[row];
      Arrays.fill(direction, row * SEGMENTS, (row + 1) * SEGMENTS, -entry);
      for (int b = 0; entry != 0 && b < slots.listed; b++) {
        for (int bits = amounts.members(position[row], b); bits != 0; bits &= bits - 1) {
          direction[FIRST + b * BLOCK + Integer.numberOfTrailingZeros(bits)] += entry;
        }
      }
    }
    for (int row = 0; row < rows; row++) {
      if (basic[row] != NONE) {
        direction[basic[row]] = 0;
      }
    }
  }

  private void findBreakpoints() {
    breakpoints.clear(slots.end());
    for (int slot = 0; slot < rows * SEGMENTS; slot++) {
      offer(slot, fullSegment[slot] ? 1 : -1);
    }
    for (int b = 0; b < slots.listed; b++) {
      for (int k = 0; k < BLOCK; k++) {
        offer(FIRST + b * BLOCK + k, 2 * (amounts.full[b] >>> k & 1) - 1);
      }
    }
  }

  /** Adds a slot whose reduced cost nears 0: from below if {@code side} is 1, from above if −1. */
  private void offer(int slot, int side) {
    float approach = side * direction[slot];
    if (approach > LEAST_PIVOT && slots.upper[slot] > 0) {
      float away = -side * slots.reduced[slot];
      breakpoints.add(slot, away > 0 ? away / approach : 0, approach * slots.upper[slot]);
    }
  }

  private boolean isFull(int slot) {
    return slot < FIRST
        ? fullSegment[slot]
        : (amounts.full[(slot - FIRST) / BLOCK] >>> slot % BLOCK & 1) != 0;
  }

  private void turn(int slot) {
    if (slot < FIRST) {
      fullSegment[slot] = !fullSegment[slot];
    } else {
      amounts.turn((slot - FIRST) / BLOCK, 1 << slot % BLOCK);
    }
  }

  /** Moves the raises by a multiple of the leaving row of the inverse, and renews the inverse. */
  private void exchange(int leaving, int entering, float step) {
    Arrays.fill(column, 0, rows, 0);
    for (int other = 0; other < rows; other++) {
      int coefficient =
          entering / SEGMENTS == other ? -1 : amounts.holds(position[other], entering) ? 1 : 0;
      for (int row = 0; row < rows; row++) {
        column[row] += coefficient * inverse[row][other];
      }
    }
    for (int other = 0; other < rows; other++) {
      int cut = amounts.present[position[other]];
      float entry = inverse[leaving][other];
      slots.raise[cut] =
          entering / SEGMENTS == other
              ? site.segmentSlope(cut, entering % SEGMENTS)
              : slots.raise[cut] - (Math.abs(entry) < LEAST_PIVOT ? 0 : step * entry);
      float share = entry / (float) column[leaving];
      for (int row = 0; row < rows; row++) {
        inverse[row][other] -= share * (float) column[row];
      }
      inverse[leaving][other] = share;
    }
  }
}
