package org.weberbound.internal.cpu;

import org.weberbound.internal.kernel.rlt.RltLayout;

/** The working memory of one node's ascent. Arrays of their own are indexed by arc. */
final class RltState {
  final RltLayout layout;
  final float[] resident;
  final float[] input;

  /** The number of arcs, padded to whole tiles. */
  final int paddedArcs;

  /** Where the node starts in the input. */
  int node;

  final float[] iterate;

  /** The iterate at the last restart. */
  final float[] anchor;

  /** A step leaves this much of its own result, of the old value and of the anchor. */
  float ofNew;

  float ofOld;
  float ofAnchor;

  /** From the lines: the extrapolated site, and the prices on the arc's flow and its moments. */
  final float[] siteX;

  final float[] siteY;
  final float[] flowPrice;
  final float[] priceX;
  final float[] priceY;

  /** The arc's own rows, summed with their multipliers: the coefficient of each variable. */
  final float[] alphaForce;

  final float[] gammaForce;
  final float[] sideForce;
  final float[] momentForceX;
  final float[] momentForceY;
  final float[] offsetForceX;
  final float[] offsetForceY;
  final float[] constantForce;

  /** The multiplier of the squares in row Q. */
  final float[] bend;

  /** For the lines: the extrapolated terms of the supply and demand rows. */
  final float[] flow;

  final float[] flowX;
  final float[] flowY;

  /** For the lines: the arcs' extrapolated terms of each cut, summed by their place in a tile. */
  final float[] cutParts = new float[RltLayout.CUTS * RltLayout.TILE];

  RltState(float[] resident, float[] input) {
    this.resident = resident;
    this.input = input;
    layout = RltLayout.of(resident);
    paddedArcs = layout.tiles * RltLayout.TILE;
    iterate = new float[layout.iterateSize];
    anchor = new float[layout.iterateSize];
    siteX = new float[paddedArcs];
    siteY = new float[paddedArcs];
    flowPrice = new float[paddedArcs];
    priceX = new float[paddedArcs];
    priceY = new float[paddedArcs];
    alphaForce = new float[paddedArcs];
    gammaForce = new float[paddedArcs];
    sideForce = new float[paddedArcs];
    momentForceX = new float[paddedArcs];
    momentForceY = new float[paddedArcs];
    offsetForceX = new float[paddedArcs];
    offsetForceY = new float[paddedArcs];
    constantForce = new float[paddedArcs];
    bend = new float[paddedArcs];
    flow = new float[paddedArcs];
    flowX = new float[paddedArcs];
    flowY = new float[paddedArcs];
  }

  float line(int line) {
    return iterate[layout.iterateLines + line];
  }

  float lineData(int line) {
    return input[node + layout.lineData + line];
  }

  float cutPrice(int cut) {
    return line(layout.cuts + cut);
  }

  /** Stores the blend of a step's result in the iterate, and returns the extrapolated value. */
  float settle(int index, float stepped) {
    float old = iterate[index];
    iterate[index] = ofNew * stepped + (ofOld * old + ofAnchor * anchor[index]);
    return 2 * stepped - old;
  }

  /** Returns the positive part, without a branch. */
  static float positive(float value) {
    return 0.5f * (value + Math.abs(value));
  }

  static float clamp(float value, float low, float high) {
    float raised = value < low ? low : value;
    return raised > high ? high : raised;
  }
}
