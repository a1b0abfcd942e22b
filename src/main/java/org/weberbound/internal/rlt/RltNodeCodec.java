package org.weberbound.internal.rlt;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import org.weberbound.internal.rlt.polytope.ShipmentBox;
import org.weberbound.internal.rlt.polytope.TransportationPolytope;
import org.weberbound.internal.search.NodeCodec;

/**
 * Version 1 is the version byte, the bound, the depth, and the packed box after its length. Warm
 * starts are left out: they are most of a node, and would tie checkpoints to the kernel's layout.
 */
final class RltNodeCodec implements NodeCodec<RltNode> {
  private static final int VERSION = 1;

  private final ShipmentBox whole;

  RltNodeCodec(TransportationPolytope amounts) {
    whole = amounts.wholeBox();
  }

  @Override
  public void write(RltNode node, DataOutput out) throws IOException {
    out.writeByte(VERSION);
    out.writeDouble(node.bound());
    out.writeInt(node.depth());
    out.writeInt(node.box.length);
    out.write(node.box);
  }

  @Override
  public RltNode read(DataInput in) throws IOException {
    int version = in.readUnsignedByte();
    if (version != VERSION) {
      throw new IOException("an rlt node has version " + version + ", which needs a later release");
    }
    double bound = in.readDouble();
    int depth = in.readInt();
    int length = in.readInt();
    if (Double.isNaN(bound) || length < 0 || length > ShipmentBox.maxPackedSize(arcs())) {
      throw misfit();
    }
    byte[] box = new byte[length];
    in.readFully(box);
    if (!fits(box)) {
      throw misfit();
    }
    return new RltNode(box, bound, depth, null);
  }

  private boolean fits(byte[] packed) {
    try {
      ShipmentBox box = ShipmentBox.unpack(packed, arcs());
      return box.liesWithin(whole) && box.pack().length == packed.length;
    } catch (BufferUnderflowException tooShort) {
      return false;
    }
  }

  private int arcs() {
    return whole.lower.length;
  }

  private static IOException misfit() {
    return new IOException("an rlt node does not fit the instance");
  }
}
