package org.weberbound.internal.cpu;

import static org.weberbound.internal.simd.Lanes.FLOATS;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.weberbound.internal.kernel.assignment.AssignmentData;
import org.weberbound.internal.simd.Lanes;

/** The same bits on the Vector API. The tables of ℓp distances are read in scalar code. */
final class VectorBestOffers extends BestOffers {
  private float[] distances = new float[0];

  private VectorBestOffers(AssignmentData data, MovingSites sites) {
    super(data, sites);
  }

  /**
   * Callers name only the scalar class, so that this one is not loaded where vectors are missing.
   */
  static BestOffers of(AssignmentData data, MovingSites sites) {
    return new VectorBestOffers(data, sites);
  }

  @Override
  void bound(int box) {
    float[] resident = data.resident;
    float rate = straightness * resident[box + AssignmentData.BOX_LEAST_RATE];
    float mostRate = resident[box + AssignmentData.BOX_MOST_RATE];
    Arrays.fill(leastOffer, 0);
    addOutside(sites.x, box);
    addOutside(sites.y, box + 1);
    if (data.metric == AssignmentData.SPHERE) {
      addOutside(sites.z, box + 2);
    }
    if (data.metric != AssignmentData.SQUARED) {
      for (int i = 0; i < sites.count; i += Lanes.COUNT) {
        FloatVector.fromArray(FLOATS, leastOffer, i).sqrt().intoArray(leastOffer, i);
      }
    }
    for (int i = 0; i < sites.count; i += Lanes.COUNT) {
      FloatVector.fromArray(FLOATS, leastOffer, i)
          .mul(rate)
          .add(FloatVector.fromArray(FLOATS, sites.price, i))
          .sub(FloatVector.fromArray(FLOATS, sites.band, i).mul(mostRate))
          .intoArray(leastOffer, i);
    }
  }

  private void addOutside(float[] coordinate, int side) {
    float low = data.resident[side];
    float high = data.resident[side + AssignmentData.BOX_HIGH];
    for (int i = 0; i < sites.count; i += Lanes.COUNT) {
      FloatVector at = FloatVector.fromArray(FLOATS, coordinate, i);
      FloatVector below = at.sub(low);
      FloatVector above = at.sub(high);
      FloatVector outside = below.abs().sub(below).add(above.abs().add(above)).mul(0.5f);
      outside
          .mul(outside)
          .add(FloatVector.fromArray(FLOATS, leastOffer, i))
          .intoArray(leastOffer, i);
    }
  }

  @Override
  int cull(float most) {
    int count = 0;
    for (int i = 0; i < sites.count; i += Lanes.COUNT) {
      if (FloatVector.fromArray(FLOATS, leastOffer, i)
          .compare(VectorOperators.LE, most)
          .anyTrue()) {
        count = keep(i, Math.min(sites.count, i + Lanes.COUNT), most, count);
      }
    }
    return count;
  }

  @Override
  float compare(int block, int count) {
    if (data.metric == AssignmentData.LP) {
      return super.compare(block, count);
    }
    if (distances.length < count * Lanes.COUNT) {
      distances = new float[2 * count * Lanes.COUNT];
    }
    float dearest = 0;
    for (int k = 0; k < AssignmentData.BLOCK; k += Lanes.COUNT) {
      int at = data.column(0) + block * AssignmentData.BLOCK + k;
      switch (data.metric) {
        case AssignmentData.EUCLIDEAN -> euclidean(at, count);
        case AssignmentData.SQUARED -> squared(at, count);
        case AssignmentData.MANHATTAN -> manhattan(at, count);
        default -> {
          halfChords(at, count);
          arcs(count);
        }
      }
      dearest = Math.max(dearest, select(at, k, count));
    }
    return dearest;
  }

  private void euclidean(int at, int count) {
    FloatVector x = FloatVector.fromArray(FLOATS, data.resident, at);
    FloatVector y = FloatVector.fromArray(FLOATS, data.resident, at + data.stride);
    for (int r = 0; r < count; r++) {
      FloatVector dx = x.sub(sites.x[rivals[r]]);
      FloatVector dy = y.sub(sites.y[rivals[r]]);
      dx.mul(dx).add(dy.mul(dy)).sqrt().intoArray(distances, r * Lanes.COUNT);
    }
  }

  private void squared(int at, int count) {
    FloatVector x = FloatVector.fromArray(FLOATS, data.resident, at);
    FloatVector y = FloatVector.fromArray(FLOATS, data.resident, at + data.stride);
    for (int r = 0; r < count; r++) {
      FloatVector dx = x.sub(sites.x[rivals[r]]);
      FloatVector dy = y.sub(sites.y[rivals[r]]);
      dx.mul(dx).add(dy.mul(dy)).intoArray(distances, r * Lanes.COUNT);
    }
  }

  private void manhattan(int at, int count) {
    FloatVector x = FloatVector.fromArray(FLOATS, data.resident, at);
    FloatVector y = FloatVector.fromArray(FLOATS, data.resident, at + data.stride);
    for (int r = 0; r < count; r++) {
      x.sub(sites.x[rivals[r]])
          .abs()
          .add(y.sub(sites.y[rivals[r]]).abs())
          .intoArray(distances, r * Lanes.COUNT);
    }
  }

  private void halfChords(int at, int count) {
    FloatVector x = FloatVector.fromArray(FLOATS, data.resident, at);
    FloatVector y = FloatVector.fromArray(FLOATS, data.resident, at + data.stride);
    FloatVector z = FloatVector.fromArray(FLOATS, data.resident, at + 2 * data.stride);
    for (int r = 0; r < count; r++) {
      FloatVector dx = x.sub(sites.x[rivals[r]]);
      FloatVector dy = y.sub(sites.y[rivals[r]]);
      FloatVector dz = z.sub(sites.z[rivals[r]]);
      dx.mul(dx)
          .add(dy.mul(dy))
          .add(dz.mul(dz))
          .sqrt()
          .mul(0.5f)
          .intoArray(distances, r * Lanes.COUNT);
    }
  }

  private void arcs(int count) {
    for (int at = 0; at < count * Lanes.COUNT; at += Lanes.COUNT) {
      FloatVector half = FloatVector.fromArray(FLOATS, distances, at);
      VectorMask<Float> far = half.compare(VectorOperators.GT, 0.5f);
      FloatVector square = half.mul(half).blend(half.sub(1).abs().mul(0.5f), far);
      FloatVector sine = half.blend(square.sqrt(), far);
      FloatVector series =
          square
              .mul(FloatMetric.ARC_4)
              .add(FloatMetric.ARC_3)
              .mul(square)
              .add(FloatMetric.ARC_2)
              .mul(square)
              .add(FloatMetric.ARC_1)
              .mul(square)
              .add(FloatMetric.ARC_0);
      FloatVector angle = series.mul(square).mul(sine).add(sine).mul(2);
      angle.blend(angle.mul(-2).add(FloatMetric.PI), far).intoArray(distances, at);
    }
  }

  private float select(int at, int k, int count) {
    FloatVector rate =
        FloatVector.fromArray(FLOATS, data.resident, at + AssignmentData.RATE * data.stride);
    FloatVector least = FloatVector.broadcast(FLOATS, NO_OFFER);
    FloatVector next = least;
    FloatVector winner = FloatVector.zero(FLOATS);
    FloatVector runnerUp = winner;
    FloatVector nearest = winner;
    for (int r = 0; r < count; r++) {
      FloatVector distance = FloatVector.fromArray(FLOATS, distances, r * Lanes.COUNT);
      FloatVector offer = distance.mul(rate).add(sites.price[rivals[r]]);
      FloatVector site = FloatVector.broadcast(FLOATS, (float) rivals[r]);
      VectorMask<Float> wins = offer.lt(least);
      VectorMask<Float> places = offer.lt(next);
      next = next.blend(offer, places).blend(least, wins);
      runnerUp = runnerUp.blend(site, places).blend(winner, wins);
      least = least.blend(offer, wins);
      winner = winner.blend(site, wins);
      nearest = nearest.blend(distance, wins);
    }
    winner.intoArray(best, k);
    least.intoArray(bestOffer, k);
    nearest.intoArray(bestDistance, k);
    runnerUp.intoArray(second, k);
    next.intoArray(secondOffer, k);
    return least.reduceLanes(VectorOperators.MAX);
  }
}
