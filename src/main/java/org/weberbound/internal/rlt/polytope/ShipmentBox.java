package org.weberbound.internal.rlt.polytope;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The least and the most that each arc carries, in the units of {@link TransportationPolytope}. */
public final class ShipmentBox {
  private static final int DIGIT_BITS = 7;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;
  private static final int MAX_DIGITS = 9;

  public final long[] lower;
  public final long[] upper;

  public ShipmentBox(long[] lower, long[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  public ShipmentBox copy() {
    return new ShipmentBox(lower.clone(), upper.clone());
  }

  public long width(int arc) {
    return upper[arc] - lower[arc];
  }

  public double middle(int arc) {
    return lower[arc] + width(arc) / 2.0;
  }

  /** Returns where an arc's middle lies in a box around this one, from −1 to 1. */
  public double shiftWithin(ShipmentBox outer, int arc) {
    long twice = lower[arc] - outer.lower[arc] + upper[arc] - outer.upper[arc];
    return twice == 0 ? 0 : (double) twice / outer.width(arc);
  }

  /** Returns an arc's width as a share of its width in a box around this one. */
  public double scaleWithin(ShipmentBox outer, int arc) {
    return width(arc) == 0 ? 0 : (double) width(arc) / outer.width(arc);
  }

  /** Returns whether two runs of arcs have the same ends. */
  public boolean sameRanges(int first, int second, int count) {
    return Arrays.equals(lower, first, first + count, lower, second, second + count)
        && Arrays.equals(upper, first, first + count, upper, second, second + count);
  }

  public boolean liesWithin(ShipmentBox outer) {
    for (int arc = 0; arc < lower.length; arc++) {
      if (lower[arc] < outer.lower[arc]
          || upper[arc] < lower[arc]
          || upper[arc] > outer.upper[arc]) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the box holds a single allocation. */
  public boolean isPoint() {
    return Arrays.equals(lower, upper);
  }

  /** Returns whether it is still open if the arc carries anything. */
  public boolean isUndecided(int arc) {
    return lower[arc] == 0 && upper[arc] > 0;
  }

  /** Returns each arc's lower end and width as base-128 numbers, least digit first. */
  public byte[] pack() {
    ByteBuffer bytes = ByteBuffer.allocate(maxPackedSize(lower.length));
    for (int arc = 0; arc < lower.length; arc++) {
      put(bytes, lower[arc]);
      put(bytes, width(arc));
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  public static int maxPackedSize(int arcs) {
    return 2 * MAX_DIGITS * arcs;
  }

  public static ShipmentBox unpack(byte[] packed, int arcs) {
    ByteBuffer bytes = ByteBuffer.wrap(packed);
    ShipmentBox box = new ShipmentBox(new long[arcs], new long[arcs]);
    for (int arc = 0; arc < arcs; arc++) {
      box.lower[arc] = take(bytes);
      box.upper[arc] = box.lower[arc] + take(bytes);
    }
    return box;
  }

  private static void put(ByteBuffer bytes, long value) {
    long rest = value;
    for (; rest > DIGIT_MASK; rest >>>= DIGIT_BITS) {
      bytes.put((byte) (rest | ~DIGIT_MASK));
    }
    bytes.put((byte) rest);
  }

  private static long take(ByteBuffer bytes) {
    long value = 0;
    for (int shift = 0; ; shift += DIGIT_BITS) {
      byte digit = bytes.get();
      value |= (long) (digit & DIGIT_MASK) << shift;
      if (digit >= 0) {
        return value;
      }
    }
  }
}
