package org.weberbound.internal.rlt.dual;

import static org.weberbound.internal.kernel.rlt.RltLayout.TILE;

import java.util.Arrays;
import org.weberbound.internal.kernel.rlt.Iterate;
import org.weberbound.internal.kernel.rlt.RltLayout;
import org.weberbound.internal.rlt.polytope.ShipmentBox;
import org.weberbound.internal.rlt.relaxation.LocationSpace;
import org.weberbound.internal.rlt.relaxation.RltRelaxation;

/**
 * A parent's iterate, kept for its children. Most multipliers are zero and a start needs few
 * digits, so it holds a bit for each value and 16 more for those that are not zero.
 */
public final class WarmStart {
  private static final int OVERHEAD_BYTES = 96;

  private final byte[] box;

  /** For each run of 16 values, a mask of those present and then their leading bits. */
  private final char[] packed;

  /** Keeps an iterate of the box with this packed form. */
  public WarmStart(byte[] box, Iterate iterate) {
    this.box = box;
    int length = iterate.layout.iterateSize;
    char[] buffer = new char[length + length / TILE + 1];
    int size = 0;
    for (int run = iterate.offset; run < iterate.offset + length; run += TILE) {
      int maskAt = size++;
      int mask = 0;
      for (int k = 0; k < TILE; k++) {
        int bits = Float.floatToRawIntBits(iterate.values[run + k]);
        int present = (bits | -bits) >>> (Integer.SIZE - 1);
        buffer[size] = (char) ((bits + (1 << (Character.SIZE - 1))) >>> Character.SIZE);
        size += present;
        mask |= present << k;
      }
      buffer[maskAt] = (char) mask;
    }
    packed = Arrays.copyOf(buffer, size);
  }

  public long bytes() {
    return OVERHEAD_BYTES + box.length + (long) Character.BYTES * packed.length;
  }

  /** Fills a blank iterate with no multipliers and every site at the centre. */
  public static void cold(RltRelaxation relaxation, Iterate start) {
    for (int i = 0; i < start.layout.facilities; i++) {
      start.setLine(i, relaxation.geometry.centreX);
      start.setLine(start.layout.siteY + i, relaxation.geometry.centreY);
    }
  }

  /** Fills a blank iterate for a box within the parent's. */
  public void restore(RltRelaxation relaxation, ShipmentBox child, Iterate start) {
    int read = 0;
    for (int run = start.offset; read < packed.length; run += TILE) {
      for (int mask = packed[read++]; mask != 0; mask &= mask - 1) {
        start.values[run + Integer.numberOfTrailingZeros(mask)] =
            Float.intBitsToFloat(packed[read++] << Character.SIZE);
      }
    }
    ShipmentBox parent = ShipmentBox.unpack(box, start.layout.arcs);
    for (int arc = 0; arc < start.layout.arcs; arc++) {
      if (child.width(arc) != parent.width(arc)) {
        float shift = (float) child.shiftWithin(parent, arc);
        float scale = (float) child.scaleWithin(parent, arc);
        narrowMultipliers(start, arc, shift, scale);
        narrowVariables(relaxation.geometry, start, arc, shift, scale);
      }
    }
  }

  /** The parent's product rows are sums of the child's, so the Lagrangian stays the same. */
  private static void narrowMultipliers(Iterate start, int arc, float shift, float scale) {
    float[] values = start.values;
    for (int r = 0; r < start.layout.factors; r++) {
      int rising = start.at(arc) + RltLayout.productOf(r);
      float mean = (values[rising] + values[rising + TILE]) / 2;
      float slope = (values[rising] - values[rising + TILE]) / 2;
      values[rising] = Math.max(0, mean + slope * (shift + scale));
      values[rising + TILE] = Math.max(0, mean + slope * (shift - scale));
    }
  }

  /** Moves the shipment into the child's range, and makes its products exact. */
  private static void narrowVariables(
      LocationSpace geometry, Iterate start, int arc, float shift, float scale) {
    float[] values = start.values;
    int at = start.at(arc);
    int i = arc / start.layout.columns;
    int j = arc % start.layout.columns;
    float side = scale > 0 ? (values[at + RltLayout.SIDE] - shift) / scale : 0;
    side = Math.max(-1, Math.min(1, side));
    values[at + RltLayout.SIDE] = side;
    values[at + RltLayout.GAMMA] = side * values[at + RltLayout.ALPHA];
    values[at + RltLayout.MOMENT_X] = side * (float) (start.siteX(i) - geometry.x[j]);
    values[at + RltLayout.MOMENT_Y] = side * (float) (start.siteY(i) - geometry.y[j]);
  }
}
