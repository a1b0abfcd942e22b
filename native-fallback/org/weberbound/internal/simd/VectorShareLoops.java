package org.weberbound.internal.simd;

import static org.weberbound.internal.simd.Lanes.FLOATS;
import static org.weberbound.internal.simd.ShareLoops.BLOCK;

import jdk.incubator.vector.FloatVector;

/** The vector form of {@link ShareLoops}. */
final class VectorShareLoops {
  private VectorShareLoops() {}

  static void measure(ShareLoops data, int from, int to, float mu, float weight) {
    for (int lane = 0; lane < BLOCK; lane += Lanes.COUNT) {
      measureLanes(data, lane, from, to, mu, weight);
    }
  }

  private static void measureLanes(
      ShareLoops data, int lane, int from, int to, float mu, float weight) {
    FloatVector zero = FloatVector.zero(FLOATS);
    FloatVector rent = FloatVector.broadcast(FLOATS, mu);
    FloatVector limit = FloatVector.broadcast(FLOATS, weight);
    FloatVector pace = FloatVector.broadcast(FLOATS, data.pace);
    FloatVector sumWished = zero;
    FloatVector sumExcess = zero;
    FloatVector sumWilling = zero;
    FloatVector sumEager = zero;
    for (int block = from; block < to; block++) {
      int j = data.firstCustomer[block] + lane;
      int link = block * BLOCK + lane;
      FloatVector wish =
          FloatVector.fromArray(FLOATS, data.quoted, j)
              .sub(FloatVector.fromArray(FLOATS, data.cost, link))
              .sub(rent)
              .mul(pace)
              .add(FloatVector.fromArray(FLOATS, data.share, link));
      FloatVector amount = FloatVector.fromArray(FLOATS, data.demand, j);
      FloatVector ifWilling = zero.blend(amount, zero.lt(wish));
      FloatVector ifEager = zero.blend(amount, limit.lt(wish));
      sumWished = sumWished.add(ifWilling.mul(wish));
      sumExcess = sumExcess.add(ifEager.mul(wish.sub(limit)));
      sumWilling = sumWilling.add(ifWilling);
      sumEager = sumEager.add(ifEager);
    }
    sumWished.intoArray(data.lanes, lane);
    sumExcess.intoArray(data.lanes, BLOCK + lane);
    sumWilling.intoArray(data.lanes, 2 * BLOCK + lane);
    sumEager.intoArray(data.lanes, 3 * BLOCK + lane);
  }

  static void grant(ShareLoops data, int from, int to, float mu, float weight) {
    for (int lane = 0; lane < BLOCK; lane += Lanes.COUNT) {
      grantLanes(data, lane, from, to, mu, weight);
    }
  }

  private static void grantLanes(
      ShareLoops data, int lane, int from, int to, float mu, float weight) {
    FloatVector zero = FloatVector.zero(FLOATS);
    FloatVector rent = FloatVector.broadcast(FLOATS, mu);
    FloatVector limit = FloatVector.broadcast(FLOATS, weight);
    FloatVector pace = FloatVector.broadcast(FLOATS, data.pace);
    for (int block = from; block < to; block++) {
      int j = data.firstCustomer[block] + lane;
      int link = block * BLOCK + lane;
      FloatVector share = FloatVector.fromArray(FLOATS, data.share, link);
      FloatVector unserved = share.add(FloatVector.fromArray(FLOATS, data.price, j));
      FloatVector wish =
          FloatVector.fromArray(FLOATS, data.quoted, j)
              .sub(FloatVector.fromArray(FLOATS, data.cost, link))
              .sub(rent)
              .mul(pace)
              .add(share);
      FloatVector granted = zero.blend(wish, zero.lt(wish)).blend(limit, limit.lt(wish));
      granted.intoArray(data.share, link);
      unserved.sub(granted).intoArray(data.price, j);
    }
  }
}
