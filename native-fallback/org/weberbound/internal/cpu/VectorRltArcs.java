package org.weberbound.internal.cpu;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.weberbound.internal.kernel.rlt.RltLayout.TILE;
import static org.weberbound.internal.simd.Lanes.FLOATS;

import jdk.incubator.vector.FloatVector;
import org.weberbound.internal.kernel.rlt.RltLayout;
import org.weberbound.internal.simd.Lanes;

/**
 * {@link ScalarRltArcs} with one arc in each lane, and the same results to the bit. No method takes
 * or returns a vector: where the compiler declined to inline such a call, every vector in it would
 * be allocated on the heap.
 */
final class VectorRltArcs implements RltArcs {
  // The extrapolated variables of the arcs in hand.
  private static final int ALPHA = 0;
  private static final int GAMMA = TILE;
  private static final int SIDE = 2 * TILE;
  private static final int MOMENT_X = 3 * TILE;
  private static final int MOMENT_Y = 4 * TILE;

  private static final int STEERING = RltLayout.SURROGATE * TILE;

  private final RltState state;
  private final float[] resident;
  private final float[] input;
  private final float[] iterate;
  private final float[] anchor;
  private final float[] lanes = new float[MOMENT_Y + TILE];

  private VectorRltArcs(RltState state) {
    this.state = state;
    resident = state.resident;
    input = state.input;
    iterate = state.iterate;
    anchor = state.anchor;
  }

  /** Hides the type, so that verifying a caller does not load the Vector API. */
  static RltArcs of(RltState state) {
    return new VectorRltArcs(state);
  }

  @Override
  public void step() {
    RltLayout layout = state.layout;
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
  }

  private void stepAlpha(int arc, int data, int at) {
    FloatVector force =
        fromArray(FLOATS, state.alphaForce, arc)
            .sub(fromArray(FLOATS, input, data + RltLayout.ALPHA_COST));
    for (int k = 0; k < RltLayout.CUTS; k++) {
      force =
          fromArray(FLOATS, input, data + RltLayout.CUT_WEIGHTS + k * TILE)
              .mul(state.cutPrice(k))
              .add(force);
    }
    FloatVector old = fromArray(FLOATS, iterate, at + RltLayout.ALPHA);
    FloatVector moved = force.mul(fromArray(FLOATS, input, data + RltLayout.ALPHA_STEP)).add(old);
    FloatVector twice = moved.add(moved.abs());
    FloatVector kept = fromArray(FLOATS, anchor, at + RltLayout.ALPHA).mul(state.ofAnchor);
    kept = old.mul(state.ofOld).add(kept);
    twice.mul(state.ofNew / 2).add(kept).intoArray(iterate, at + RltLayout.ALPHA);
    FloatVector ahead = twice.sub(old);
    ahead.intoArray(lanes, ALPHA);
    for (int k = 0; k < RltLayout.CUTS; k++) {
      fromArray(FLOATS, input, data + RltLayout.CUT_WEIGHTS + k * TILE)
          .mul(ahead)
          .add(fromArray(FLOATS, state.cutParts, k * TILE + arc % TILE))
          .intoArray(state.cutParts, k * TILE + arc % TILE);
    }
  }

  private void stepGamma(int arc, int data, int at) {
    FloatVector steered = fromArray(FLOATS, input, data + RltLayout.SURROGATE_GAMMA);
    FloatVector force =
        steered
            .mul(state.cutPrice(RltLayout.SURROGATE))
            .add(fromArray(FLOATS, state.gammaForce, arc))
            .sub(fromArray(FLOATS, input, data + RltLayout.GAMMA_COST));
    FloatVector old = fromArray(FLOATS, iterate, at + RltLayout.GAMMA);
    FloatVector moved = force.mul(fromArray(FLOATS, input, data + RltLayout.GAMMA_STEP)).add(old);
    FloatVector kept = fromArray(FLOATS, anchor, at + RltLayout.GAMMA).mul(state.ofAnchor);
    kept = old.mul(state.ofOld).add(kept);
    moved.mul(state.ofNew).add(kept).intoArray(iterate, at + RltLayout.GAMMA);
    FloatVector ahead = moved.add(moved).sub(old);
    ahead.intoArray(lanes, GAMMA);
    steered
        .mul(ahead)
        .add(fromArray(FLOATS, state.cutParts, STEERING + arc % TILE))
        .intoArray(state.cutParts, STEERING + arc % TILE);
  }

  private void stepSide(int arc, int place, int data, int at) {
    FloatVector half = fromArray(FLOATS, input, data + RltLayout.HALF_WIDTH);
    FloatVector steered = fromArray(FLOATS, input, data + RltLayout.SURROGATE_SIDE);
    FloatVector price =
        fromArray(FLOATS, resident, place + RltLayout.CUSTOMER_X)
            .sub(resident[RltLayout.CENTRE_X])
            .mul(fromArray(FLOATS, state.priceX, arc))
            .add(fromArray(FLOATS, state.flowPrice, arc));
    price =
        fromArray(FLOATS, resident, place + RltLayout.CUSTOMER_Y)
            .sub(resident[RltLayout.CENTRE_Y])
            .mul(fromArray(FLOATS, state.priceY, arc))
            .add(price);
    FloatVector force =
        half.mul(price)
            .add(fromArray(FLOATS, state.sideForce, arc))
            .sub(fromArray(FLOATS, input, data + RltLayout.SIDE_COST));
    force = steered.mul(state.cutPrice(RltLayout.SURROGATE)).add(force);
    FloatVector old = fromArray(FLOATS, iterate, at + RltLayout.SIDE);
    FloatVector moved = force.mul(fromArray(FLOATS, input, data + RltLayout.SIDE_STEP)).add(old);
    FloatVector clamped = moved.max(-1f).min(1f);
    FloatVector kept = fromArray(FLOATS, anchor, at + RltLayout.SIDE).mul(state.ofAnchor);
    kept = old.mul(state.ofOld).add(kept);
    clamped.mul(state.ofNew).add(kept).intoArray(iterate, at + RltLayout.SIDE);
    FloatVector ahead = clamped.add(clamped).sub(old);
    ahead.intoArray(lanes, SIDE);
    half.mul(ahead).intoArray(state.flow, arc);
    steered
        .mul(ahead)
        .add(fromArray(FLOATS, state.cutParts, STEERING + arc % TILE))
        .intoArray(state.cutParts, STEERING + arc % TILE);
  }

  /** Steps the moment in x for axis 0 and in y for axis 1; each y field follows its x field. */
  private void stepMoment(int arc, int place, int data, int at, int axis) {
    int field = at + RltLayout.MOMENT_X + axis * TILE;
    FloatVector half = fromArray(FLOATS, input, data + RltLayout.HALF_WIDTH);
    FloatVector steered = fromArray(FLOATS, input, data + RltLayout.SURROGATE_X + axis * TILE);
    FloatVector force =
        half.mul(fromArray(FLOATS, axis == 0 ? state.priceX : state.priceY, arc))
            .add(fromArray(FLOATS, axis == 0 ? state.momentForceX : state.momentForceY, arc));
    force = steered.mul(state.cutPrice(RltLayout.SURROGATE)).add(force);
    FloatVector old = fromArray(FLOATS, iterate, field);
    FloatVector moved = force.mul(fromArray(FLOATS, input, data + RltLayout.MOMENT_STEP)).add(old);
    FloatVector kept = fromArray(FLOATS, anchor, field).mul(state.ofAnchor);
    kept = old.mul(state.ofOld).add(kept);
    moved.mul(state.ofNew).add(kept).intoArray(iterate, field);
    FloatVector ahead = moved.add(moved).sub(old);
    ahead.intoArray(lanes, MOMENT_X + axis * TILE);
    steered
        .mul(ahead)
        .add(fromArray(FLOATS, state.cutParts, STEERING + arc % TILE))
        .intoArray(state.cutParts, STEERING + arc % TILE);
    fromArray(FLOATS, resident, place + RltLayout.CUSTOMER_X + axis * TILE)
        .sub(resident[RltLayout.CENTRE_X + axis])
        .mul(fromArray(FLOATS, lanes, SIDE))
        .add(ahead)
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
      FloatVector plain =
          onX.mul(offsetX).add(onY.mul(offsetY).add(onAlpha.mul(alpha).add(constant)));
      FloatVector sided =
          onX.mul(momentX).add(onY.mul(momentY).add(onAlpha.mul(gamma).add(constant.mul(side))));
      FloatVector old = fromArray(FLOATS, iterate, row);
      FloatVector moved = step.mul(plain.add(sided)).add(old);
      FloatVector kept = old.mul(ofOld).add(fromArray(FLOATS, anchor, row).mul(ofAnchor));
      FloatVector rising = moved.add(moved.abs()).mul(ofTwice).add(kept);
      old = fromArray(FLOATS, iterate, row + TILE);
      moved = step.mul(plain.sub(sided)).add(old);
      kept = old.mul(ofOld).add(fromArray(FLOATS, anchor, row + TILE).mul(ofAnchor));
      FloatVector falling = moved.add(moved.abs()).mul(ofTwice).add(kept);
      rising.intoArray(iterate, row);
      falling.intoArray(iterate, row + TILE);
      FloatVector sum = rising.add(falling);
      FloatVector difference = rising.sub(falling);
      alphaForce = sum.mul(onAlpha).add(alphaForce);
      offsetForceX = sum.mul(onX).add(offsetForceX);
      offsetForceY = sum.mul(onY).add(offsetForceY);
      constantForce = sum.mul(constant).add(constantForce);
      gammaForce = difference.mul(onAlpha).add(gammaForce);
      momentForceX = difference.mul(onX).add(momentForceX);
      momentForceY = difference.mul(onY).add(momentForceY);
      sideForce = difference.mul(constant).add(sideForce);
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
            .mul(offsetX)
            .add(offsetY.mul(offsetY))
            .mul(curvature)
            .sub(fromArray(FLOATS, lanes, ALPHA));
    FloatVector old = fromArray(FLOATS, iterate, at + RltLayout.QUADRATIC);
    FloatVector moved =
        excess.mul(fromArray(FLOATS, input, data + RltLayout.QUADRATIC_STEP)).add(old);
    FloatVector kept = fromArray(FLOATS, anchor, at + RltLayout.QUADRATIC).mul(state.ofAnchor);
    kept = old.mul(state.ofOld).add(kept);
    FloatVector multiplier = moved.add(moved.abs()).mul(state.ofNew / 2).add(kept);
    multiplier.intoArray(iterate, at + RltLayout.QUADRATIC);
    multiplier.add(fromArray(FLOATS, state.alphaForce, arc)).intoArray(state.alphaForce, arc);
    FloatVector bend = multiplier.mul(curvature);
    bend.intoArray(state.bend, arc);
    FloatVector twice = bend.add(bend);
    twice.mul(a).add(fromArray(FLOATS, state.offsetForceX, arc)).intoArray(state.offsetForceX, arc);
    twice.mul(b).add(fromArray(FLOATS, state.offsetForceY, arc)).intoArray(state.offsetForceY, arc);
  }
}
