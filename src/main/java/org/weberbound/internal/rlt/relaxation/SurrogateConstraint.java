package org.weberbound.internal.rlt.relaxation;

import java.util.Arrays;
import org.weberbound.internal.kernel.rlt.Iterate;
import org.weberbound.internal.rlt.polytope.ShipmentBox;
import org.weberbound.internal.rlt.polytope.TransportationPolytope;

/** Row G: the root's product rows, summed with the root's multipliers. It holds in every box. */
public final class SurrogateConstraint {
  private final ShipmentBox root;
  private final ArcTerms[] terms;

  private SurrogateConstraint(ShipmentBox root) {
    this.root = root;
    terms = new ArcTerms[root.lower.length];
    Arrays.setAll(terms, arc -> new ArcTerms());
  }

  /** Returns the row 0 ≥ 0. */
  public static SurrogateConstraint none(TransportationPolytope amounts) {
    return new SurrogateConstraint(amounts.wholeBox());
  }

  public static SurrogateConstraint of(
      RltRelaxation relaxation, ShipmentBox root, Iterate multipliers) {
    SurrogateConstraint surrogate = new SurrogateConstraint(root);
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
