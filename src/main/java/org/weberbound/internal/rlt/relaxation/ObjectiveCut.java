package org.weberbound.internal.rlt.relaxation;

import org.weberbound.internal.kernel.rlt.RltLayout;

/** A row Σ weight·α ≥ least, where least is a proven bound on that sum for all sites. Scaled. */
public final class ObjectiveCut {
  /** By arc, zero or more. */
  public final double[] weight;

  public final double least;

  public ObjectiveCut(double[] weight, double least) {
    this.weight = weight;
    this.least = least;
  }

  /** Returns the row 0 ≥ 0. */
  public static ObjectiveCut none(RltLayout layout) {
    return new ObjectiveCut(new double[layout.arcs], 0);
  }
}
