package org.weberbound.internal.cpu;

import static org.weberbound.internal.cpu.RltState.clamp;
import static org.weberbound.internal.cpu.RltState.positive;
import static org.weberbound.internal.kernel.rlt.RltLayout.TILE;

import org.weberbound.internal.kernel.rlt.RltLayout;

/**
 * Steps one arc at a time. This is the reference for the other forms. The vector form rounds in the
 * same order, which is why neither fuses a multiplication with an addition.
 */
final class ScalarRltArcs implements RltArcs {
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

  ScalarRltArcs(RltState state) {
    this.state = state;
    resident = state.resident;
    input = state.input;
    iterate = state.iterate;
  }

  @Override
  public void step() {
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
    float force = state.alphaForce[arc] - input[data + RltLayout.ALPHA_COST];
    for (int k = 0; k < RltLayout.CUTS; k++) {
      force += state.cutPrice(k) * input[data + RltLayout.CUT_WEIGHTS + k * TILE];
    }
    alpha =
        state.settle(
            at + RltLayout.ALPHA, positive(moved(RltLayout.ALPHA, RltLayout.ALPHA_STEP, force)));
    for (int k = 0; k < RltLayout.CUTS; k++) {
      state.cutParts[k * TILE + arc % TILE] +=
          alpha * input[data + RltLayout.CUT_WEIGHTS + k * TILE];
    }
    force =
        steering(RltLayout.SURROGATE_GAMMA)
            + state.gammaForce[arc]
            - input[data + RltLayout.GAMMA_COST];
    gamma =
        settle(
            arc,
            RltLayout.GAMMA,
            RltLayout.SURROGATE_GAMMA,
            moved(RltLayout.GAMMA, RltLayout.GAMMA_STEP, force));
  }

  private void stepShipment(int arc) {
    float half = input[data + RltLayout.HALF_WIDTH];
    float leverX = resident[place + RltLayout.CUSTOMER_X] - resident[RltLayout.CENTRE_X];
    float leverY = resident[place + RltLayout.CUSTOMER_Y] - resident[RltLayout.CENTRE_Y];
    float price = state.flowPrice[arc] + state.priceX[arc] * leverX + state.priceY[arc] * leverY;
    float force = half * price + state.sideForce[arc] - input[data + RltLayout.SIDE_COST];
    float unbounded =
        moved(RltLayout.SIDE, RltLayout.SIDE_STEP, force + steering(RltLayout.SURROGATE_SIDE));
    side = settle(arc, RltLayout.SIDE, RltLayout.SURROGATE_SIDE, clamp(unbounded, -1, 1));
    momentX =
        stepMoment(
            arc,
            RltLayout.MOMENT_X,
            RltLayout.SURROGATE_X,
            half * state.priceX[arc] + state.momentForceX[arc]);
    momentY =
        stepMoment(
            arc,
            RltLayout.MOMENT_Y,
            RltLayout.SURROGATE_Y,
            half * state.priceY[arc] + state.momentForceY[arc]);
    state.flow[arc] = half * side;
    state.flowX[arc] = half * (momentX + leverX * side);
    state.flowY[arc] = half * (momentY + leverY * side);
    offsetX = state.siteX[arc] - resident[place + RltLayout.CUSTOMER_X];
    offsetY = state.siteY[arc] - resident[place + RltLayout.CUSTOMER_Y];
  }

  private float stepMoment(int arc, int field, int surrogateField, float force) {
    float stepped = moved(field, RltLayout.MOMENT_STEP, force + steering(surrogateField));
    return settle(arc, field, surrogateField, stepped);
  }

  /** Returns the surrogate's force on a variable. */
  private float steering(int surrogateField) {
    return state.cutPrice(RltLayout.SURROGATE) * input[data + surrogateField];
  }

  private float moved(int field, int stepField, float force) {
    return iterate[at + field] + input[data + stepField] * force;
  }

  /** Settles a variable, adds it to the surrogate, and returns its extrapolated value. */
  private float settle(int arc, int field, int surrogateField, float stepped) {
    float ahead = state.settle(at + field, stepped);
    state.cutParts[RltLayout.SURROGATE * TILE + arc % TILE] += input[data + surrogateField] * ahead;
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
      float plain = constant + onAlpha * alpha + onY * offsetY + onX * offsetX;
      float sided = constant * side + onAlpha * gamma + onY * momentY + onX * momentX;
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
