package org.weberbound.internal.rlt.relaxation;

import static org.weberbound.internal.kernel.rlt.RltLayout.TILE;

import java.util.List;
import org.weberbound.internal.kernel.rlt.RltLayout;
import org.weberbound.internal.rlt.polytope.ShipmentBox;

/** One box's relaxation, scaled and in doubles. Nobody changes the arrays. */
public final class NodeRelaxation {
  /** No term of a row exceeds this many times its multiplier. */
  public static final double TERM_SIZE = 8;

  public final RltRelaxation relaxation;
  public final ShipmentBox box;

  /** By arc: w = middle + halfWidth·side. */
  public final double[] middle;

  public final double[] halfWidth;
  public final ArcTerms[] surrogate;

  /** Each cut's coefficients on α. */
  public final double[][] cutWeight = new double[RltLayout.CUTS][];

  /** By line: the sites' coefficients in the surrogate, and the rows' right sides. */
  public final double[] lineData;

  /** The cost that no variable changes. */
  public final double fixedCost;

  /** Creates the relaxation with the cuts O1, O2 and O3, in this order. */
  public NodeRelaxation(
      RltRelaxation relaxation,
      ShipmentBox box,
      List<ObjectiveCut> cuts,
      SurrogateConstraint root) {
    this.relaxation = relaxation;
    this.box = box;
    RltLayout layout = relaxation.layout;
    middle = new double[layout.arcs];
    halfWidth = new double[layout.arcs];
    surrogate = new ArcTerms[layout.arcs];
    lineData = new double[layout.lines];
    double cost = 0;
    for (int arc = 0; arc < layout.arcs; arc++) {
      middle[arc] = box.middle(arc) * relaxation.unit;
      halfWidth[arc] = box.width(arc) * relaxation.unit / 2;
      surrogate[arc] = root.within(box, arc);
      cost += relaxation.amountCost[arc] * middle[arc];
    }
    fixedCost = cost;
    for (int k = 0; k < cuts.size(); k++) {
      cutWeight[k] = cuts.get(k).weight;
      lineData[layout.cuts + k] = cuts.get(k).least;
    }
    addSurrogate();
    addBalances();
  }

  /** Returns the relaxation with rows A to F, Q, S and T alone. */
  public static NodeRelaxation withoutCuts(RltRelaxation relaxation, ShipmentBox box) {
    ObjectiveCut none = ObjectiveCut.none(relaxation.layout);
    return new NodeRelaxation(
        relaxation, box, List.of(none, none, none), SurrogateConstraint.none(relaxation.amounts));
  }

  /** Writes all of a node's input but its limits, its steps and its start. */
  public void write(float[] input, int node) {
    RltLayout layout = relaxation.layout;
    input[node + RltLayout.FIXED_COST] = (float) fixedCost;
    for (int arc = 0; arc < layout.arcs; arc++) {
      int at = node + RltLayout.coefficientsOf(arc);
      input[at + RltLayout.HALF_WIDTH] = (float) halfWidth[arc];
      input[at + RltLayout.ALPHA_COST] = (float) (relaxation.distanceCost[arc] * middle[arc]);
      input[at + RltLayout.GAMMA_COST] = (float) (relaxation.distanceCost[arc] * halfWidth[arc]);
      input[at + RltLayout.SIDE_COST] = (float) (relaxation.amountCost[arc] * halfWidth[arc]);
      input[at + RltLayout.SURROGATE_GAMMA] = (float) surrogate[arc].gamma;
      input[at + RltLayout.SURROGATE_SIDE] = (float) surrogate[arc].side;
      input[at + RltLayout.SURROGATE_X] = (float) surrogate[arc].momentX;
      input[at + RltLayout.SURROGATE_Y] = (float) surrogate[arc].momentY;
      for (int k = 0; k < RltLayout.CUTS; k++) {
        input[at + RltLayout.CUT_WEIGHTS + k * TILE] = (float) cutWeight[k][arc];
      }
    }
    for (int line = 0; line < layout.lines; line++) {
      input[node + layout.lineData + line] = (float) lineData[line];
    }
  }

  private void addSurrogate() {
    RltLayout layout = relaxation.layout;
    LocationSpace geometry = relaxation.geometry;
    double[] weight = new double[layout.arcs];
    double least = 0;
    for (int i = 0, arc = 0; i < layout.facilities; i++) {
      for (int j = 0; j < layout.columns; j++, arc++) {
        ArcTerms terms = surrogate[arc];
        weight[arc] = terms.alpha;
        lineData[i] += terms.offsetX;
        lineData[layout.siteY + i] += terms.offsetY;
        least += terms.offsetX * geometry.x[j] + terms.offsetY * geometry.y[j] - terms.constant;
      }
    }
    cutWeight[RltLayout.SURROGATE] = weight;
    lineData[layout.cuts + RltLayout.SURROGATE] = least;
  }

  /** Finds what the sides must add to the middles. Whole units keep the differences exact. */
  private void addBalances() {
    RltLayout layout = relaxation.layout;
    for (int i = 0; i < layout.facilities; i++) {
      lineData[layout.supply + i] =
          balance(relaxation.amounts.supply[i], relaxation.arc(i, 0), 1, layout.columns);
    }
    for (int j = 0; j < layout.columns; j++) {
      lineData[layout.demand + j] =
          balance(relaxation.amounts.demand[j], j, layout.columns, layout.facilities);
    }
  }

  private double balance(long total, int first, int stride, int count) {
    long twice = 2 * total;
    for (int k = 0, arc = first; k < count; k++, arc += stride) {
      twice -= box.lower[arc] + box.upper[arc];
    }
    return twice * relaxation.unit / 2;
  }
}
