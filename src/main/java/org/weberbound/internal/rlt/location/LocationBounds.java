package org.weberbound.internal.rlt.location;

import org.weberbound.internal.kernel.rlt.RltLayout;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.rlt.polytope.ShipmentBox;
import org.weberbound.internal.rlt.relaxation.ObjectiveCut;
import org.weberbound.internal.rlt.relaxation.RltRelaxation;

/** The bounds that come from one Weber problem per facility. Not thread-safe. */
public final class LocationBounds {
  private static final RltLocationParameters PARAMETERS = RltLocationParameters.TUNED;

  /** Well under the least gap that may be asked for. */
  private static final double EXACT = 1e-11;

  private final RltRelaxation relaxation;
  private final RltLayout layout;
  private final WeberBound weber;

  public LocationBounds(RltRelaxation relaxation) {
    this.relaxation = relaxation;
    layout = relaxation.layout;
    weber = new WeberBound(relaxation.instance);
  }

  /** Returns row O1, weighted by the incumbent's shipments. */
  public ObjectiveCut incumbentCut(Plan incumbent) {
    double[] weight = new double[layout.arcs];
    double scale = relaxation.unit / relaxation.amounts.unit;
    for (int k = 0; k < incumbent.from.length; k++) {
      int arc = relaxation.arc(incumbent.from[k], incumbent.to[k]);
      weight[arc] = relaxation.distanceCost[arc] * incumbent.amount[k] * scale;
    }
    return cut(weight);
  }

  /** Returns row O2, with equal weights on all distances that cost anything. */
  public ObjectiveCut unitCut() {
    double[] weight = new double[layout.arcs];
    for (int arc = 0; arc < layout.arcs; arc++) {
      weight[arc] = relaxation.distanceCost[arc] > 0 ? relaxation.typicalCost : 0;
    }
    return cut(weight);
  }

  /** Returns row O3, weighted by the box's lower ends. */
  public ObjectiveCut nodeCut(ShipmentBox box) {
    return cut(lowerWeights(box));
  }

  /** Returns the projected location bound, in the problem's units, from the box's row O3. */
  public double projected(ShipmentBox box, double nodeCutLeast) {
    double bound = nodeCutLeast;
    for (int arc = 0; arc < layout.arcs; arc++) {
      bound += relaxation.amountCost[arc] * box.lower[arc] * relaxation.unit;
    }
    return bound * relaxation.costScale * (1 - relaxation.rounding);
  }

  /** Returns the bound on a box's only allocation, and fills in the sites that attain it. */
  public double exact(ShipmentBox point, double[] x, double[] y) {
    double[] weight = lowerWeights(point);
    double least = 0;
    for (int i = 0; i < layout.facilities; i++) {
      least += weber.of(weight, relaxation.arc(i, 0), EXACT);
      x[i] = weber.siteX();
      y[i] = weber.siteY();
    }
    return projected(point, least / relaxation.geometry.scale);
  }

  private double[] lowerWeights(ShipmentBox box) {
    double[] weight = new double[layout.arcs];
    for (int arc = 0; arc < layout.arcs; arc++) {
      weight[arc] = relaxation.distanceCost[arc] * box.lower[arc] * relaxation.unit;
    }
    return weight;
  }

  private ObjectiveCut cut(double[] weight) {
    double least = 0;
    for (int i = 0; i < layout.facilities; i++) {
      least += weber.of(weight, relaxation.arc(i, 0), PARAMETERS.cutTolerance());
    }
    return new ObjectiveCut(weight, least / relaxation.geometry.scale);
  }
}
