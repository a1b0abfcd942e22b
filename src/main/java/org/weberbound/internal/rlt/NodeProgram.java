package org.weberbound.internal.rlt;

import static org.weberbound.internal.rlt.RltLayout.TILE;

import java.util.List;

/** One box's relaxation, scaled and in doubles. Nobody changes the arrays. */
final class NodeProgram {
  /** No term of a row exceeds this many times its multiplier. */
  static final double TERM_SIZE = 8;

  final Relaxation relaxation;
  final ShipmentBox box;

  /** By arc: w = middle + halfWidth·side. */
  final double[] middle;

  final double[] halfWidth;
  final ArcTerms[] surrogate;

  /** Each cut's coefficients on α. */
  final double[][] cutWeight = new double[RltLayout.CUTS][];

  /** By line: the sites' coefficients in the surrogate, and the rows' right sides. */
  final double[] lineData;

  /** The cost that no variable changes. */
  final double fixedCost;

  /** Creates the relaxation with the cuts O1, O2 and O3, in this order. */
  NodeProgram(Relaxation relaxation, ShipmentBox box, List<ObjectiveCut> cuts, Surrogate root) {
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
  static NodeProgram withoutCuts(Relaxation relaxation, ShipmentBox box) {
    ObjectiveCut none = ObjectiveCut.none(relaxation.layout);
    return new NodeProgram(
        relaxation, box, List.of(none, none, none), Surrogate.none(relaxation.amounts));
  }

  /** Writes all of a node's input but its limits, its steps and its start. */
  void write(float[] input, int node) {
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
    Geometry geometry = relaxation.geometry;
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
