package org.weberbound.internal.cpu;

import static org.weberbound.internal.cpu.RltState.clamp;
import static org.weberbound.internal.cpu.RltState.positive;
import static org.weberbound.internal.rlt.RltLayout.TILE;

import java.util.Arrays;
import org.weberbound.internal.rlt.RltLayout;

/** Steps one arc at a time. This is the reference for the vector and device forms. */
final class RltScalarArcs implements RltArcs {
  private final RltState state;
  private final float[] resident;
  private final float[] input;
  private final float[] iterate;

  /** Where the arc in hand starts in the resident array, the input and the iterate. */
  private int place;

  private int data;
  private int at;

  /** Its extrapolated variables. */
  private float alpha;

  private float gamma;
  private float side;
  private float momentX;
  private float momentY;
  private float offsetX;
  private float offsetY;

  RltScalarArcs(RltState state) {
    this.state = state;
    resident = state.resident;
    input = state.input;
    iterate = state.iterate;
  }

  @Override
  public void step() {
    Arrays.fill(state.cutSums, 0);
    for (int arc = 0; arc < state.layout.arcs; arc++) {
      place = state.layout.geometryOf(arc);
      data = state.node + RltLayout.coefficientsOf(arc);
      at = state.layout.iterateOf(arc);
      stepDistance(arc);
      stepShipment(arc);
      stepProducts(arc);
      stepQuadratic(arc);
    }
  }

  private void stepDistance(int arc) {
    float alphaCost = input[data + RltLayout.ALPHA_COST] - state.alphaForce[arc];
    for (int k = 0; k < RltLayout.CUTS; k++) {
      alphaCost -= state.cutPrice(k) * input[data + RltLayout.CUT_WEIGHTS + k * TILE];
    }
    float moved = iterate[at + RltLayout.ALPHA] - input[data + RltLayout.ALPHA_STEP] * alphaCost;
    alpha = state.settle(at + RltLayout.ALPHA, positive(moved));
    for (int k = 0; k < RltLayout.CUTS; k++) {
      state.cutSums[k] += alpha * input[data + RltLayout.CUT_WEIGHTS + k * TILE];
    }
    float gammaCost = input[data + RltLayout.GAMMA_COST] - state.gammaForce[arc];
    gamma = stepFree(RltLayout.GAMMA, RltLayout.GAMMA_STEP, RltLayout.SURROGATE_GAMMA, gammaCost);
  }

  private void stepShipment(int arc) {
    float half = input[data + RltLayout.HALF_WIDTH];
    float leverX = resident[place + RltLayout.CUSTOMER_X] - resident[RltLayout.CENTRE_X];
    float leverY = resident[place + RltLayout.CUSTOMER_Y] - resident[RltLayout.CENTRE_Y];
    float price = state.flowPrice[arc] + state.priceX[arc] * leverX + state.priceY[arc] * leverY;
    float steered = input[data + RltLayout.SURROGATE_SIDE];
    float cost =
        input[data + RltLayout.SIDE_COST]
            - state.sideForce[arc]
            - half * price
            - state.cutPrice(RltLayout.SURROGATE) * steered;
    float moved = iterate[at + RltLayout.SIDE] - input[data + RltLayout.SIDE_STEP] * cost;
    side = state.settle(at + RltLayout.SIDE, clamp(moved, -1, 1));
    state.cutSums[RltLayout.SURROGATE] += steered * side;
    float costX = -state.momentForceX[arc] - half * state.priceX[arc];
    float costY = -state.momentForceY[arc] - half * state.priceY[arc];
    momentX = stepFree(RltLayout.MOMENT_X, RltLayout.MOMENT_STEP, RltLayout.SURROGATE_X, costX);
    momentY = stepFree(RltLayout.MOMENT_Y, RltLayout.MOMENT_STEP, RltLayout.SURROGATE_Y, costY);
    state.flow[arc] = half * side;
    state.flowX[arc] = half * (momentX + leverX * side);
    state.flowY[arc] = half * (momentY + leverY * side);
    offsetX = state.siteX[arc] - resident[place + RltLayout.CUSTOMER_X];
    offsetY = state.siteY[arc] - resident[place + RltLayout.CUSTOMER_Y];
  }

  /** Steps a variable that has no bounds, given its reduced cost without the surrogate. */
  private float stepFree(int field, int stepField, int surrogateField, float cost) {
    float steered = input[data + surrogateField];
    float reduced = cost - state.cutPrice(RltLayout.SURROGATE) * steered;
    float ahead = state.settle(at + field, iterate[at + field] - input[data + stepField] * reduced);
    state.cutSums[RltLayout.SURROGATE] += steered * ahead;
    return ahead;
  }

  private void stepProducts(int arc) {
    float alphaForce = 0;
    float gammaForce = 0;
    float sideForce = 0;
    float constantForce = 0;
    float offsetForceX = 0;
    float offsetForceY = 0;
    float momentForceX = 0;
    float momentForceY = 0;
    float arcStep = input[data + RltLayout.PRODUCT_STEP];
    for (int r = 0; r < state.layout.factors; r++) {
      int entry = RltLayout.HEADER + r * RltLayout.FACTOR_SIZE;
      float onAlpha = resident[entry + RltLayout.ON_ALPHA];
      float onX = resident[entry + RltLayout.ON_X];
      float onY = resident[entry + RltLayout.ON_Y];
      float step = arcStep * resident[entry + RltLayout.FACTOR_WEIGHT];
      float constant = resident[place + RltLayout.CONSTANTS + r * TILE];
      float plain = onAlpha * alpha + onX * offsetX + onY * offsetY + constant;
      float sided = onAlpha * gamma + onX * momentX + onY * momentY + constant * side;
      float rising = stepMultiplier(at + RltLayout.productOf(r), step * (plain + sided));
      float falling = stepMultiplier(at + RltLayout.productOf(r) + TILE, step * (plain - sided));
      alphaForce += (rising + falling) * onAlpha;
      offsetForceX += (rising + falling) * onX;
      offsetForceY += (rising + falling) * onY;
      constantForce += (rising + falling) * constant;
      gammaForce += (rising - falling) * onAlpha;
      momentForceX += (rising - falling) * onX;
      momentForceY += (rising - falling) * onY;
      sideForce += (rising - falling) * constant;
    }
    state.alphaForce[arc] = alphaForce;
    state.gammaForce[arc] = gammaForce;
    state.sideForce[arc] = sideForce;
    state.constantForce[arc] = constantForce;
    state.offsetForceX[arc] = offsetForceX;
    state.offsetForceY[arc] = offsetForceY;
    state.momentForceX[arc] = momentForceX;
    state.momentForceY[arc] = momentForceY;
  }

  private void stepQuadratic(int arc) {
    float curvature = resident[place + RltLayout.CURVATURE];
    float slack = alpha - curvature * (offsetX * offsetX + offsetY * offsetY);
    float multiplier =
        stepMultiplier(at + RltLayout.QUADRATIC, input[data + RltLayout.QUADRATIC_STEP] * slack);
    state.alphaForce[arc] += multiplier;
    state.bend[arc] = multiplier * curvature;
    state.offsetForceX[arc] += 2 * state.bend[arc] * resident[place + RltLayout.CUSTOMER_X];
    state.offsetForceY[arc] += 2 * state.bend[arc] * resident[place + RltLayout.CUSTOMER_Y];
  }

  private float stepMultiplier(int index, float drop) {
    state.settle(index, positive(iterate[index] - drop));
    return iterate[index];
  }
}
