package org.weberbound.internal.rlt;

import java.util.Arrays;

/** Row G: the root's product rows, summed with the root's multipliers. It holds in every box. */
final class Surrogate {
  private final ShipmentBox root;
  private final ArcTerms[] terms;

  private Surrogate(ShipmentBox root) {
    this.root = root;
    terms = new ArcTerms[root.lower.length];
    Arrays.setAll(terms, arc -> new ArcTerms());
  }

  /** Returns the row 0 ≥ 0. */
  static Surrogate none(Amounts amounts) {
    return new Surrogate(amounts.wholeBox());
  }

  static Surrogate of(Relaxation relaxation, ShipmentBox root, Iterate multipliers) {
    Surrogate surrogate = new Surrogate(root);
    for (int arc = 0; arc < surrogate.terms.length; arc++) {
      surrogate.terms[arc].sumProducts(relaxation, multipliers, arc);
    }
    return surrogate;
  }

  /** Returns an arc's part of the row, in the variables of a box within the root's. */
  ArcTerms within(ShipmentBox box, int arc) {
    return terms[arc].narrowed(box.shiftWithin(root, arc), box.scaleWithin(root, arc));
  }
}
