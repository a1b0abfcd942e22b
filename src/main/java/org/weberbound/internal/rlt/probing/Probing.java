package org.weberbound.internal.rlt.probing;

import org.weberbound.internal.rlt.dual.RltLagrangian;
import org.weberbound.internal.rlt.polytope.ShipmentBox;
import org.weberbound.internal.rlt.relaxation.ArcTerms;
import org.weberbound.internal.rlt.relaxation.NodeRelaxation;
import org.weberbound.internal.rlt.relaxation.RltRelaxation;

/**
 * Draws more from a node's multipliers than their bound. A plan costs that bound plus a slack on
 * each arc, and a real plan has one site where the relaxation may mix two. The slack's least value
 * over the hull is a concave function of the shipment. Its lesser end raises the bound, and amounts
 * at which it passes the cutoff are ruled out: at either end of the range, or as a hole in the
 * middle. Not thread-safe.
 */
public final class Probing {
  /** Covers the rounding of a share of a range. */
  private static final double WIDENING = 1 + 1e-9;

  private final RltRelaxation relaxation;
  private final HullVertices corners;

  /** By arc, the least slack at either end of its range. */
  private final double[] least;

  private final double[] bulge;

  /** By arc, the hole: the amounts strictly between these two are ruled out. */
  private final long[] holeStart;

  private final long[] holeEnd;

  public Probing(RltRelaxation relaxation, HullVertices corners) {
    this.relaxation = relaxation;
    this.corners = corners;
    least = new double[relaxation.layout.arcs];
    bulge = new double[least.length];
    holeStart = new long[least.length];
    holeEnd = new long[least.length];
  }

  /** Returns what the slacks add to the RltLagrangian's last bound, less a margin for rounding. */
  public double gain(RltLagrangian lagrangian, ShipmentBox box) {
    double sum = 0;
    for (int arc = 0; arc < least.length; arc++) {
      measure(lagrangian.slack(arc), arc, box.width(arc) > 0 ? 1 : 0);
      sum += least[arc];
    }
    double error = NodeRelaxation.TERM_SIZE * (relaxation.rounding + HullVertices.RESOLUTION);
    return (sum - error * lagrangian.size()) * relaxation.costScale;
  }

  /**
   * Shrinks the box of the last {@link #gain} and finds its holes.
   *
   * @param room the cutoff less the bound with that gain; infinity rules out nothing
   * @return whether any amount was ruled out
   */
  public boolean trim(RltLagrangian lagrangian, ShipmentBox box, double room) {
    boolean ruledOut = false;
    for (int arc = 0; arc < least.length; arc++) {
      holeStart[arc] = 0;
      holeEnd[arc] = 0;
      if (box.width(arc) > 0 && Double.isFinite(room)) {
        double limit = least[arc] + WIDENING * room / relaxation.costScale;
        ruledOut |= trim(lagrangian.slack(arc), arc, box, limit);
      }
    }
    return ruledOut;
  }

  /** Returns by how much an arc's scaled slack is higher in the middle than at its lesser end. */
  public double bulge(int arc) {
    return bulge[arc];
  }

  /** Returns the last amount before an arc's hole, in a box within the trimmed one. */
  public long holeStart(ShipmentBox box, int arc) {
    return Math.max(box.lower[arc], holeStart[arc]);
  }

  /** Returns the first amount after it. */
  public long holeEnd(ShipmentBox box, int arc) {
    return Math.min(box.upper[arc], holeEnd[arc]);
  }

  /** Returns the share of an arc's range that its hole takes. */
  public double holeShare(ShipmentBox box, int arc) {
    long units = holeEnd(box, arc) - holeStart(box, arc) - 1;
    return units > 0 ? (double) units / box.width(arc) : 0;
  }

  /** A fixed arc has no ends, and its side may be taken as 0. */
  private void measure(ArcTerms slack, int arc, double end) {
    double[] places = corners.of(arc % relaxation.layout.columns);
    double atEnds = Double.POSITIVE_INFINITY;
    double inMiddle = Double.POSITIVE_INFINITY;
    for (int at = 0; at < places.length; at += HullVertices.STRIDE) {
      double middle = slack.plain(places[at], places[at + 1], places[at + 2]);
      double lesser =
          middle - end * Math.abs(slack.sided(places[at], places[at + 1], places[at + 2]));
      atEnds = Math.min(atEnds, lesser);
      inMiddle = Math.min(inMiddle, middle);
    }
    least[arc] = atEnds;
    bulge[arc] = inMiddle - atEnds;
  }

  private boolean trim(ArcTerms slack, int arc, ShipmentBox box, double limit) {
    double[] places = corners.of(arc % relaxation.layout.columns);
    // The shares of the range, from below and from above, that some place keeps within the limit.
    double fromBelow = -1;
    double fromAbove = -1;
    for (int at = 0; at < places.length; at += HullVertices.STRIDE) {
      double middle = slack.plain(places[at], places[at + 1], places[at + 2]);
      double rise = slack.sided(places[at], places[at + 1], places[at + 2]);
      double spare = limit - (middle - Math.abs(rise));
      if (spare >= 2 * Math.abs(rise)) {
        return false;
      } else if (spare >= 0 && rise > 0) {
        fromBelow = Math.max(fromBelow, spare / (2 * rise));
      } else if (spare >= 0) {
        fromAbove = Math.max(fromAbove, spare / (-2 * rise));
      }
    }
    long width = box.width(arc);
    long low = box.lower[arc] + Math.min(width, (long) (WIDENING * fromBelow * width));
    long high = box.upper[arc] - Math.min(width, (long) (WIDENING * fromAbove * width));
    if (fromBelow >= 0 && fromAbove >= 0) {
      holeStart[arc] = low;
      holeEnd[arc] = high;
    } else if (fromBelow >= 0) {
      box.upper[arc] = low;
    } else if (fromAbove >= 0) {
      box.lower[arc] = high;
    }
    return box.width(arc) < width || holeShare(box, arc) > 0;
  }
}
