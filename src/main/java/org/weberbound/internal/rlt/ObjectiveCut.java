package org.weberbound.internal.rlt;

/** A row Σ weight·α ≥ least, where least is a proven bound on that sum for all sites. Scaled. */
final class ObjectiveCut {
  /** By arc, zero or more. */
  final double[] weight;

  final double least;

  ObjectiveCut(double[] weight, double least) {
    this.weight = weight;
    this.least = least;
  }

  /** Returns the row 0 ≥ 0. */
  static ObjectiveCut none(RltLayout layout) {
    return new ObjectiveCut(new double[layout.arcs], 0);
  }
}
