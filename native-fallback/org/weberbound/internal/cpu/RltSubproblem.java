package org.weberbound.internal.cpu;

import static org.weberbound.internal.kernel.rlt.RltLayout.TILE;

import org.weberbound.internal.kernel.rlt.RltLayout;

/** The closed-form value of the multipliers, in floats. It steers the ascent and proves nothing. */
final class RltSubproblem {
  private final RltState state;
  private final RltLines lines;
  private final RltLayout layout;

  /** By arc, the items of the knapsacks. */
  private final float[] alphaCost;

  private final float[] alphaSize;
  private final float[] sideCost;
  private final float[] xCost;
  private final float[] yCost;
  private final float[] halfWidth;

  /** What the knapsack's last trial took, and what that cost. */
  private float taken;

  private float paid;

  RltSubproblem(RltState state, RltLines lines) {
    this.state = state;
    this.lines = lines;
    layout = state.layout;
    alphaCost = new float[layout.arcs];
    alphaSize = new float[layout.arcs];
    sideCost = new float[layout.arcs];
    xCost = new float[layout.arcs];
    yCost = new float[layout.arcs];
    halfWidth = new float[layout.arcs];
  }

  float value() {
    float value = state.input[state.node + RltLayout.FIXED_COST];
    for (int line = layout.demand; line < layout.cuts + RltLayout.CUTS; line++) {
      if (line != layout.cuts + RltLayout.NODE_CUT) {
        value += state.line(line) * state.lineData(line);
      }
    }
    for (int i = 0; i < layout.facilities; i++) {
      for (int j = 0; j < layout.columns; j++) {
        priceAlpha(i * layout.columns + j);
        value += priceSide(i * layout.columns + j, state.line(layout.demand + j));
      }
      value += sides(i, sideCost);
      value += site(i, i, xCost, state.resident[RltLayout.WIDTH]);
      value += site(i, layout.siteY + i, yCost, state.resident[RltLayout.HEIGHT]);
    }
    float least = state.lineData(layout.cuts + RltLayout.NODE_CUT);
    take(alphaCost, alphaSize, 0, layout.arcs, 0);
    return value + (taken >= least ? paid : knapsack(alphaCost, alphaSize, 0, layout.arcs, least));
  }

  private void priceAlpha(int arc) {
    float[] input = state.input;
    int data = state.node + RltLayout.coefficientsOf(arc);
    float alpha = input[data + RltLayout.ALPHA_COST] - state.alphaForce[arc];
    for (int k = 0; k < RltLayout.CUTS; k++) {
      if (k != RltLayout.NODE_CUT) {
        alpha -= state.cutPrice(k) * input[data + RltLayout.CUT_WEIGHTS + k * TILE];
      }
    }
    float gamma =
        input[data + RltLayout.GAMMA_COST]
            - state.gammaForce[arc]
            - state.cutPrice(RltLayout.SURROGATE) * input[data + RltLayout.SURROGATE_GAMMA];
    float reach = state.resident[layout.geometryOf(arc) + RltLayout.REACH];
    alphaCost[arc] = reach * (alpha - Math.abs(gamma));
    alphaSize[arc] = reach * input[data + RltLayout.CUT_WEIGHTS + RltLayout.NODE_CUT * TILE];
  }

  /** Finds the costs of an arc's side and of its products with x and y; returns the constant. */
  private float priceSide(int arc, float demandPrice) {
    float[] input = state.input;
    int data = state.node + RltLayout.coefficientsOf(arc);
    float a = state.resident[layout.geometryOf(arc) + RltLayout.CUSTOMER_X];
    float b = state.resident[layout.geometryOf(arc) + RltLayout.CUSTOMER_Y];
    float steering = state.cutPrice(RltLayout.SURROGATE);
    halfWidth[arc] = input[data + RltLayout.HALF_WIDTH];
    xCost[arc] = -state.momentForceX[arc] - steering * input[data + RltLayout.SURROGATE_X];
    yCost[arc] = -state.momentForceY[arc] - steering * input[data + RltLayout.SURROGATE_Y];
    sideCost[arc] =
        input[data + RltLayout.SIDE_COST]
            - demandPrice * halfWidth[arc]
            - state.sideForce[arc]
            - steering * input[data + RltLayout.SURROGATE_SIDE]
            - a * xCost[arc]
            - b * yCost[arc];
    return a * (state.offsetForceX[arc] - state.bend[arc] * a)
        + b * (state.offsetForceY[arc] - state.bend[arc] * b)
        - state.constantForce[arc];
  }

  private float site(int facility, int line, float[] cost, float end) {
    float curve = lines.curve[facility];
    float slope =
        sides(facility, cost)
            - lines.pull[line]
            - state.cutPrice(RltLayout.SURROGATE) * state.lineData(line);
    float vertex = curve > 0 ? -slope / (2 * curve) : end;
    float at = slope >= 0 ? 0 : Math.min(vertex, end);
    return at * (curve * at + slope);
  }

  /** Returns the least Σ cost·side over the sides that meet a facility's supply row. */
  private float sides(int facility, float[] cost) {
    int from = facility * layout.columns;
    float fill = state.lineData(layout.supply + facility);
    float sum = 0;
    for (int arc = from; arc < from + layout.columns; arc++) {
      fill += halfWidth[arc];
      sum += cost[arc];
    }
    return 2 * knapsack(cost, halfWidth, from, from + layout.columns, fill / 2) - sum;
  }

  /** Crosses the dual's tangents for a knapsack that is too empty and one that is too full. */
  private float knapsack(float[] cost, float[] size, int from, int to, float fill) {
    take(cost, size, from, to, -Float.MAX_VALUE);
    float under = taken;
    float underCost = paid;
    take(cost, size, from, to, Float.MAX_VALUE);
    float over = taken;
    float overCost = paid;
    float value = underCost;
    for (int trial = 0; trial < RltLayout.KNAPSACK_TRIALS && over > under; trial++) {
      float price = (overCost - underCost) / (over - under);
      take(cost, size, from, to, price);
      value = paid + price * (fill - taken);
      if (taken <= under || taken >= over) {
        break;
      } else if (taken < fill) {
        under = taken;
        underCost = paid;
      } else {
        over = taken;
        overCost = paid;
      }
    }
    return value;
  }

  /** Takes the items that are worth their cost at a price. */
  private void take(float[] cost, float[] size, int from, int to, float price) {
    float sizes = 0;
    float costs = 0;
    for (int k = from; k < to; k++) {
      float worth = Float.floatToRawIntBits(cost[k] - price * size[k]) >>> (Float.SIZE - 1);
      sizes += worth * size[k];
      costs += worth * cost[k];
    }
    taken = sizes;
    paid = costs;
  }
}
