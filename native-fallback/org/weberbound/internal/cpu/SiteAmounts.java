package org.weberbound.internal.cpu;

import static org.weberbound.internal.kernel.sites.SiteJob.BLOCK;
import static org.weberbound.internal.kernel.sites.SiteJob.ENTRY;

import java.util.Arrays;
import org.weberbound.internal.kernel.sites.SiteJob;

/** Which of a site's listed customers are full, and what that ships into each cut. */
final class SiteAmounts {
  static final int ABSENT = -1;

  /** The cuts that hold a listed customer, of which the first is the capacity. */
  final int[] present;

  int count;

  /** By position among those: what the full customers come to. */
  final double[] amount;

  /** By listed block: a bit for each full customer. */
  final int[] full;

  private final SiteView site;
  private final SiteSlots slots;
  private final int[] positionOf;

  /** By position and listed block. */
  private int[] members = {};

  SiteAmounts(SiteView site, SiteSlots slots) {
    this.site = site;
    this.slots = slots;
    present = new int[site.cuts + 1];
    amount = new double[present.length];
    positionOf = new int[present.length];
    Arrays.fill(positionOf, ABSENT);
    full = new int[slots.list.length];
  }

  /**
   * Starts with the customers that gain. An absent cut earns nothing, so its raise is the full one.
   */
  void start() {
    findPresent();
    for (int cut = 0; cut < site.cuts; cut++) {
      if (positionOf[cut] == ABSENT) {
        slots.raise[cut] = site.segmentSlope(cut, 0);
      }
    }
    if (members.length < count * slots.listed) {
      members = new int[2 * count * slots.listed];
    }
    Arrays.fill(members, 0, count * slots.listed, 0);
    Arrays.fill(members, 0, slots.listed, -1);
    Arrays.fill(amount, 0, count, 0);
    for (int b = 0; b < slots.listed; b++) {
      int gaining = 0;
      for (int k = 0, slot = SiteSlots.FIRST + b * BLOCK; k < BLOCK; k++, slot++) {
        // The sign bits: of a negative reduced cost, and of minus a positive amount.
        gaining |=
            (Float.floatToRawIntBits(slots.reduced[slot])
                    & -Float.floatToRawIntBits(slots.upper[slot]))
                >>> 31
                << k;
      }
      full[b] = gaining;
      double load = amountOf(b, gaining);
      amount[0] += load;
      for (int at = site.entries(slots.list[b]), end = site.entries(slots.list[b] + 1);
          at < end;
          at += ENTRY) {
        int position = positionOf[SiteJob.entryIndex(site.common, at)];
        int inside = SiteJob.entryBits(site.common, at);
        members[position * slots.listed + b] = inside;
        amount[position] += (gaining & ~inside) == 0 ? load : amountOf(b, gaining & inside);
      }
    }
  }

  private void findPresent() {
    for (int position = 0; position < count; position++) {
      positionOf[present[position]] = ABSENT;
    }
    present[0] = site.cuts;
    count = 1;
    for (int b = 0; b < slots.listed; b++) {
      for (int at = site.entries(slots.list[b]), end = site.entries(slots.list[b] + 1);
          at < end;
          at += ENTRY) {
        int cut = SiteJob.entryIndex(site.common, at);
        if (positionOf[cut] == ABSENT) {
          positionOf[cut] = count;
          present[count++] = cut;
        }
      }
    }
  }

  int members(int position, int b) {
    return members[position * slots.listed + b];
  }

  boolean holds(int position, int slot) {
    return slot >= SiteSlots.FIRST
        && (members(position, (slot - SiteSlots.FIRST) / BLOCK) >>> slot % BLOCK & 1) != 0;
  }

  /** Fills those of a block's customers that are not full, and empties those that are. */
  void turn(int b, int customers) {
    for (int sign = -1; sign <= 1; sign += 2) {
      int turned = customers & (sign < 0 ? full[b] : ~full[b]);
      double load = amountOf(b, turned);
      for (int position = 0; turned != 0 && position < count; position++) {
        int inside = turned & members(position, b);
        amount[position] += sign * (inside == turned ? load : amountOf(b, inside));
      }
    }
    full[b] ^= customers;
  }

  private double amountOf(int b, int customers) {
    double sum = 0;
    for (int bits = customers; bits != 0; bits &= bits - 1) {
      sum += slots.upper[SiteSlots.FIRST + b * BLOCK + Integer.numberOfTrailingZeros(bits)];
    }
    return sum;
  }
}
