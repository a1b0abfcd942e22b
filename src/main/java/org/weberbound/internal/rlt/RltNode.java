package org.weberbound.internal.rlt;

import org.jspecify.annotations.Nullable;
import org.weberbound.internal.rlt.dual.WarmStart;
import org.weberbound.internal.rlt.polytope.ShipmentBox;
import org.weberbound.internal.search.Node;

/** A tightened box of shipments. It stands for the vertices of the polytope that lie in it. */
public final class RltNode implements Node {
  private static final int OVERHEAD_BYTES = 80;

  /** See {@link ShipmentBox#pack}. */
  final byte[] box;

  /** Shared with the sibling; null at the root and after a checkpoint. */
  final @Nullable WarmStart start;

  private final double bound;
  private final int depth;

  RltNode(byte[] box, double bound, int depth, @Nullable WarmStart start) {
    this.box = box;
    this.bound = bound;
    this.depth = depth;
    this.start = start;
  }

  @Override
  public double bound() {
    return bound;
  }

  @Override
  public int depth() {
    return depth;
  }

  /** Counts half of the shared start: siblings have one bound, so they leave the queue together. */
  @Override
  public long bytes() {
    return OVERHEAD_BYTES + box.length + (start == null ? 0 : start.bytes() / 2);
  }
}
