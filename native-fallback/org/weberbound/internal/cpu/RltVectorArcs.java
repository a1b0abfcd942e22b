package org.weberbound.internal.cpu;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.weberbound.internal.cpu.Lanes.FLOATS;
import static org.weberbound.internal.rlt.RltLayout.TILE;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import org.weberbound.internal.rlt.RltLayout;

/**
 * {@link RltScalarArcs} with one arc in each lane. No method takes or returns a vector: where the
 * compiler declined to inline such a call, every vector in it would be allocated on the heap.
 */
final class RltVectorArcs implements RltArcs {
  // The extrapolated variables of the arcs in hand, then each lane's part of the cuts.
  private static final int ALPHA = 0;
  private static final int GAMMA = TILE;
  private static final int SIDE = 2 * TILE;
  private static final int MOMENT_X = 3 * TILE;
  private static final int MOMENT_Y = 4 * TILE;
  private static final int CUT_SUMS = 5 * TILE;
  private static final int STEERING_SUM = CUT_SUMS + RltLayout.SURROGATE * TILE;

  private final RltState state;
  private final float[] resident;
  private final float[] input;
  private final float[] iterate;
  private final float[] anchor;
  private final float[] lanes = new float[CUT_SUMS + RltLayout.CUTS * TILE];

  private RltVectorArcs(RltState state) {
    this.state = state;
    resident = state.resident;
    input = state.input;
    iterate = state.iterate;
    anchor = state.anchor;
  }

  /** Hides the type, so that verifying a caller does not load the Vector API. */
  static RltArcs of(RltState state) {
    return new RltVectorArcs(state);
  }

  @Override
  public void step() {
    RltLayout layout = state.layout;
    Arrays.fill(lanes, CUT_SUMS, lanes.length, 0);
    for (int arc = 0; arc < layout.arcs; arc += Lanes.COUNT) {
      int place = layout.geometryOf(arc);
      int data = state.node + RltLayout.coefficientsOf(arc);
      int at = layout.iterateOf(arc);
      stepAlpha(arc, data, at);
      stepGamma(arc, data, at);
      stepSide(arc, place, data, at);
      stepMoment(arc, place, data, at, 0);
      stepMoment(arc, place, data, at, 1);
      stepProducts(arc, place, data, at);
      stepQuadratic(arc, place, data, at);
    }
    // Not reduceLanes, whose order of addition may change when the method is compiled.
    for (int k = 0; k < RltLayout.CUTS; k++) {
      float sum = 0;
      for (int lane = 0; lane < Lanes.COUNT; lane++) {
        sum += lanes[CUT_SUMS + k * TILE + lane];
      }
      state.cutSums[k] = sum;
    }
  }

  private void stepAlpha(int arc, int data, int at) {
    FloatVector force =
        fromArray(FLOATS, state.alphaForce, arc)
            .sub(fromArray(FLOATS, input, data + RltLayout.ALPHA_COST));
    for (int k = 0; k < RltLayout.CUTS; k++) {
      force =
          fromArray(FLOATS, input, data + RltLayout.CUT_WEIGHTS + k * TILE)
              .fma(broadcast(FLOATS, state.cutPrice(k)), force);
    }
    FloatVector old = fromArray(FLOATS, iterate, at + RltLayout.ALPHA);
    FloatVector moved = force.fma(fromArray(FLOATS, input, data + RltLayout.ALPHA_STEP), old);
    FloatVector twice = moved.add(moved.abs());
    FloatVector kept = fromArray(FLOATS, anchor, at + RltLayout.ALPHA).mul(state.ofAnchor);
    kept = old.fma(broadcast(FLOATS, state.ofOld), kept);
    twice.fma(broadcast(FLOATS, state.ofNew / 2), kept).intoArray(iterate, at + RltLayout.ALPHA);
    FloatVector ahead = twice.sub(old);
    ahead.intoArray(lanes, ALPHA);
    for (int k = 0; k < RltLayout.CUTS; k++) {
      fromArray(FLOATS, input, data + RltLayout.CUT_WEIGHTS + k * TILE)
          .fma(ahead, fromArray(FLOATS, lanes, CUT_SUMS + k * TILE))
          .intoArray(lanes, CUT_SUMS + k * TILE);
    }
  }

  private void stepGamma(int arc, int data, int at) {
    FloatVector steered = fromArray(FLOATS, input, data + RltLayout.SURROGATE_GAMMA);
    FloatVector force =
        steered
            .fma(
                broadcast(FLOATS, state.cutPrice(RltLayout.SURROGATE)),
                fromArray(FLOATS, state.gammaForce, arc))
            .sub(fromArray(FLOATS, input, data + RltLayout.GAMMA_COST));
    FloatVector old = fromArray(FLOATS, iterate, at + RltLayout.GAMMA);
    FloatVector moved = force.fma(fromArray(FLOATS, input, data + RltLayout.GAMMA_STEP), old);
    FloatVector kept = fromArray(FLOATS, anchor, at + RltLayout.GAMMA).mul(state.ofAnchor);
    kept = old.fma(broadcast(FLOATS, state.ofOld), kept);
    moved.fma(broadcast(FLOATS, state.ofNew), kept).intoArray(iterate, at + RltLayout.GAMMA);
    FloatVector ahead = moved.add(moved).sub(old);
    ahead.intoArray(lanes, GAMMA);
    steered.fma(ahead, fromArray(FLOATS, lanes, STEERING_SUM)).intoArray(lanes, STEERING_SUM);
  }

  private void stepSide(int arc, int place, int data, int at) {
    FloatVector half = fromArray(FLOATS, input, data + RltLayout.HALF_WIDTH);
    FloatVector steered = fromArray(FLOATS, input, data + RltLayout.SURROGATE_SIDE);
    FloatVector price =
        fromArray(FLOATS, resident, place + RltLayout.CUSTOMER_X)
            .sub(resident[RltLayout.CENTRE_X])
            .fma(fromArray(FLOATS, state.priceX, arc), fromArray(FLOATS, state.flowPrice, arc));
    price =
        fromArray(FLOATS, resident, place + RltLayout.CUSTOMER_Y)
            .sub(resident[RltLayout.CENTRE_Y])
            .fma(fromArray(FLOATS, state.priceY, arc), price);
    FloatVector force =
        half.fma(price, fromArray(FLOATS, state.sideForce, arc))
            .sub(fromArray(FLOATS, input, data + RltLayout.SIDE_COST));
    force = steered.fma(broadcast(FLOATS, state.cutPrice(RltLayout.SURROGATE)), force);
    FloatVector old = fromArray(FLOATS, iterate, at + RltLayout.SIDE);
    FloatVector moved = force.fma(fromArray(FLOATS, input, data + RltLayout.SIDE_STEP), old);
    FloatVector clamped = moved.max(-1f).min(1f);
    FloatVector kept = fromArray(FLOATS, anchor, at + RltLayout.SIDE).mul(state.ofAnchor);
    kept = old.fma(broadcast(FLOATS, state.ofOld), kept);
    clamped.fma(broadcast(FLOATS, state.ofNew), kept).intoArray(iterate, at + RltLayout.SIDE);
    FloatVector ahead = clamped.add(clamped).sub(old);
    ahead.intoArray(lanes, SIDE);
    half.mul(ahead).intoArray(state.flow, arc);
    steered.fma(ahead, fromArray(FLOATS, lanes, STEERING_SUM)).intoArray(lanes, STEERING_SUM);
  }

  /** Steps the moment in x for axis 0 and in y for axis 1; each y field follows its x field. */
  private void stepMoment(int arc, int place, int data, int at, int axis) {
    int field = at + RltLayout.MOMENT_X + axis * TILE;
    FloatVector half = fromArray(FLOATS, input, data + RltLayout.HALF_WIDTH);
    FloatVector steered = fromArray(FLOATS, input, data + RltLayout.SURROGATE_X + axis * TILE);
    FloatVector force =
        half.fma(
            fromArray(FLOATS, axis == 0 ? state.priceX : state.priceY, arc),
            fromArray(FLOATS, axis == 0 ? state.momentForceX : state.momentForceY, arc));
    force = steered.fma(broadcast(FLOATS, state.cutPrice(RltLayout.SURROGATE)), force);
    FloatVector old = fromArray(FLOATS, iterate, field);
    FloatVector moved = force.fma(fromArray(FLOATS, input, data + RltLayout.MOMENT_STEP), old);
    FloatVector kept = fromArray(FLOATS, anchor, field).mul(state.ofAnchor);
    kept = old.fma(broadcast(FLOATS, state.ofOld), kept);
    moved.fma(broadcast(FLOATS, state.ofNew), kept).intoArray(iterate, field);
    FloatVector ahead = moved.add(moved).sub(old);
    ahead.intoArray(lanes, MOMENT_X + axis * TILE);
    steered.fma(ahead, fromArray(FLOATS, lanes, STEERING_SUM)).intoArray(lanes, STEERING_SUM);
    fromArray(FLOATS, resident, place + RltLayout.CUSTOMER_X + axis * TILE)
        .sub(resident[RltLayout.CENTRE_X + axis])
        .fma(fromArray(FLOATS, lanes, SIDE), ahead)
        .mul(half)
        .intoArray(axis == 0 ? state.flowX : state.flowY, arc);
  }

  private void stepProducts(int arc, int place, int data, int at) {
    FloatVector back = fromArray(FLOATS, input, data + RltLayout.PRODUCT_STEP).neg();
    FloatVector alpha = fromArray(FLOATS, lanes, ALPHA);
    FloatVector gamma = fromArray(FLOATS, lanes, GAMMA);
    FloatVector side = fromArray(FLOATS, lanes, SIDE);
    FloatVector momentX = fromArray(FLOATS, lanes, MOMENT_X);
    FloatVector momentY = fromArray(FLOATS, lanes, MOMENT_Y);
    FloatVector offsetX =
        fromArray(FLOATS, state.siteX, arc)
            .sub(fromArray(FLOATS, resident, place + RltLayout.CUSTOMER_X));
    FloatVector offsetY =
        fromArray(FLOATS, state.siteY, arc)
            .sub(fromArray(FLOATS, resident, place + RltLayout.CUSTOMER_Y));
    FloatVector ofTwice = broadcast(FLOATS, state.ofNew / 2);
    FloatVector ofOld = broadcast(FLOATS, state.ofOld);
    FloatVector ofAnchor = broadcast(FLOATS, state.ofAnchor);
    FloatVector alphaForce = FloatVector.zero(FLOATS);
    FloatVector gammaForce = alphaForce;
    FloatVector sideForce = alphaForce;
    FloatVector constantForce = alphaForce;
    FloatVector offsetForceX = alphaForce;
    FloatVector offsetForceY = alphaForce;
    FloatVector momentForceX = alphaForce;
    FloatVector momentForceY = alphaForce;
    int factors = state.layout.factors;
    for (int r = 0; r < factors; r++) {
      int entry = RltLayout.HEADER + r * RltLayout.FACTOR_SIZE;
      int row = at + RltLayout.PRODUCTS + r * 2 * TILE;
      FloatVector onAlpha = broadcast(FLOATS, resident[entry + RltLayout.ON_ALPHA]);
      FloatVector onX = broadcast(FLOATS, resident[entry + RltLayout.ON_X]);
      FloatVector onY = broadcast(FLOATS, resident[entry + RltLayout.ON_Y]);
      FloatVector step = back.mul(resident[entry + RltLayout.FACTOR_WEIGHT]);
      FloatVector constant = fromArray(FLOATS, resident, place + RltLayout.CONSTANTS + r * TILE);
      FloatVector plain = onX.fma(offsetX, onY.fma(offsetY, onAlpha.fma(alpha, constant)));
      FloatVector sided =
          onX.fma(momentX, onY.fma(momentY, onAlpha.fma(gamma, constant.mul(side))));
      FloatVector old = fromArray(FLOATS, iterate, row);
      FloatVector moved = step.fma(plain.add(sided), old);
      FloatVector kept = old.fma(ofOld, fromArray(FLOATS, anchor, row).mul(ofAnchor));
      FloatVector rising = moved.add(moved.abs()).fma(ofTwice, kept);
      old = fromArray(FLOATS, iterate, row + TILE);
      moved = step.fma(plain.sub(sided), old);
      kept = old.fma(ofOld, fromArray(FLOATS, anchor, row + TILE).mul(ofAnchor));
      FloatVector falling = moved.add(moved.abs()).fma(ofTwice, kept);
      rising.intoArray(iterate, row);
      falling.intoArray(iterate, row + TILE);
      FloatVector sum = rising.add(falling);
      FloatVector difference = rising.sub(falling);
      alphaForce = sum.fma(onAlpha, alphaForce);
      offsetForceX = sum.fma(onX, offsetForceX);
      offsetForceY = sum.fma(onY, offsetForceY);
      constantForce = sum.fma(constant, constantForce);
      gammaForce = difference.fma(onAlpha, gammaForce);
      momentForceX = difference.fma(onX, momentForceX);
      momentForceY = difference.fma(onY, momentForceY);
      sideForce = difference.fma(constant, sideForce);
    }
    alphaForce.intoArray(state.alphaForce, arc);
    gammaForce.intoArray(state.gammaForce, arc);
    sideForce.intoArray(state.sideForce, arc);
    constantForce.intoArray(state.constantForce, arc);
    offsetForceX.intoArray(state.offsetForceX, arc);
    offsetForceY.intoArray(state.offsetForceY, arc);
    momentForceX.intoArray(state.momentForceX, arc);
    momentForceY.intoArray(state.momentForceY, arc);
  }

  private void stepQuadratic(int arc, int place, int data, int at) {
    FloatVector a = fromArray(FLOATS, resident, place + RltLayout.CUSTOMER_X);
    FloatVector b = fromArray(FLOATS, resident, place + RltLayout.CUSTOMER_Y);
    FloatVector curvature = fromArray(FLOATS, resident, place + RltLayout.CURVATURE);
    FloatVector offsetX = fromArray(FLOATS, state.siteX, arc).sub(a);
    FloatVector offsetY = fromArray(FLOATS, state.siteY, arc).sub(b);
    FloatVector excess =
        offsetX
            .fma(offsetX, offsetY.mul(offsetY))
            .mul(curvature)
            .sub(fromArray(FLOATS, lanes, ALPHA));
    FloatVector old = fromArray(FLOATS, iterate, at + RltLayout.QUADRATIC);
    FloatVector moved = excess.fma(fromArray(FLOATS, input, data + RltLayout.QUADRATIC_STEP), old);
    FloatVector kept = fromArray(FLOATS, anchor, at + RltLayout.QUADRATIC).mul(state.ofAnchor);
    kept = old.fma(broadcast(FLOATS, state.ofOld), kept);
    FloatVector multiplier = moved.add(moved.abs()).fma(broadcast(FLOATS, state.ofNew / 2), kept);
    multiplier.intoArray(iterate, at + RltLayout.QUADRATIC);
    multiplier.add(fromArray(FLOATS, state.alphaForce, arc)).intoArray(state.alphaForce, arc);
    FloatVector bend = multiplier.mul(curvature);
    bend.intoArray(state.bend, arc);
    FloatVector twice = bend.add(bend);
    twice.fma(a, fromArray(FLOATS, state.offsetForceX, arc)).intoArray(state.offsetForceX, arc);
    twice.fma(b, fromArray(FLOATS, state.offsetForceY, arc)).intoArray(state.offsetForceY, arc);
  }
}
