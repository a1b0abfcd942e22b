package org.weberbound.internal.cpu;

import static org.weberbound.internal.kernel.cells.CellJob.TILE;
import static org.weberbound.internal.simd.Lanes.FLOATS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.simd.Lanes;

/**
 * The cell kernel's inner loops on the Vector API, a cell to a lane; {@link ScalarTileBounder}
 * explains the formulas. Each loop is a short method, and no vector crosses a call: C2 boxes
 * vectors as soon as it stops inlining.
 */
final class VectorTileBounder extends TileBounder {
  private static final ThreadLocal<TileBounder> OF_THREAD =
      ThreadLocal.withInitial(VectorTileBounder::new);

  // Until the corners are formed, their rows of `reduced` hold the planes.
  private static final int CENTRE = 0;
  private static final int RISE_X = CORNER_STRIDE;
  private static final int RISE_Y = 2 * CORNER_STRIDE;
  private static final int SPARE = 3 * CORNER_STRIDE;

  private final float[] slack = new float[TILE];
  private final float[] close = new float[TILE];
  private final float[] leastCosts = new float[TILE];

  private VectorTileBounder() {
    super(new VectorMuSearch());
  }

  static TileBounder ofThisThread() {
    return OF_THREAD.get();
  }

  @Override
  void findNear(int first, int end, float floor) {
    int ball = tile + CellJob.TILE_BALL;
    float linear = metric == CellJob.METRIC_SQUARED ? 0 : nearFactor();
    float quadratic = metric == CellJob.METRIC_SQUARED ? nearFactor() : 0;
    for (int j = first; j < end; j += Lanes.COUNT) {
      FloatVector dx =
          FloatVector.fromArray(FLOATS, resident, array(CellJob.ARRAY_X) + j).sub(input[ball]);
      FloatVector dy =
          FloatVector.fromArray(FLOATS, resident, array(CellJob.ARRAY_Y) + j).sub(input[ball + 1]);
      FloatVector dz =
          FloatVector.fromArray(FLOATS, resident, array(CellJob.ARRAY_Z) + j).sub(input[ball + 2]);
      FloatVector gap =
          dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz)).sqrt().mul(SHRINK).sub(input[ball + 3]).max(0);
      FloatVector unitCost = FloatVector.fromArray(FLOATS, resident, costs + j);
      FloatVector least =
          gap.mul(gap.mul(quadratic).add(linear))
              .mul(unitCost)
              .blend(Float.MAX_VALUE, unitCost.lt(0f));
      if (least
          .lt(FloatVector.fromArray(FLOATS, common, CellJob.COMMON_HEADER + j).sub(floor))
          .anyTrue()) {
        least.intoArray(leastCosts, 0);
        keepGainers(j, floor);
      }
    }
  }

  /** Appends without branching, as the pattern cannot be predicted. */
  private void keepGainers(int first, float floor) {
    int count = nearCount;
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      near[count] = first + lane;
      count += Float.floatToRawIntBits(leastCosts[lane] - (priceOf(first + lane) - floor)) >>> 31;
    }
    nearCount = count;
  }

  @Override
  void computePlanes(int count) {
    for (int cell = 0; cell < TILE; cell++) {
      float size =
          input[field(CellJob.FIELD_HALF_X) + cell] + input[field(CellJob.FIELD_HALF_Y) + cell];
      slack[cell] = input[tile + CellJob.TILE_SLACK] + SLOPE_MARGIN * size;
      close[cell] = 0.35f * size + TINY;
    }
    for (int cell = 0; cell < TILE; cell += Lanes.COUNT) {
      switch (metric) {
        case CellJob.METRIC_EUCLIDEAN -> euclidean(cell, count);
        case CellJob.METRIC_MANHATTAN -> manhattan(cell, count);
        case CellJob.METRIC_SQUARED -> squared(cell, count);
        case CellJob.METRIC_LP -> {
          lp(cell, count);
        }
        default -> {
          sphereChords(cell, count);
          VectorSeries.arcsines(reduced, CENTRE + cell, count);
          sphereCentres(cell, count);
          sphereRises(cell, count);
        }
      }
      if (rims > 0) {
        for (int rim = 0; rim < rims; rim++) {
          chargeRim(rim, cell, count, rim == 0 ? 0 : 1);
        }
        formCornersPastRims(cell, count);
      } else {
        formCorners(cell, count);
      }
    }
  }

  private FloatVector cells(int index, int cell) {
    return FloatVector.fromArray(FLOATS, input, field(index) + cell);
  }

  private void euclidean(int cell, int count) {
    FloatVector cellX = cells(CellJob.FIELD_X, cell);
    FloatVector cellY = cells(CellJob.FIELD_Y, cell);
    FloatVector halfX = cells(CellJob.FIELD_HALF_X, cell);
    FloatVector halfY = cells(CellJob.FIELD_HALF_Y, cell);
    FloatVector margin = FloatVector.fromArray(FLOATS, slack, cell);
    FloatVector least = FloatVector.fromArray(FLOATS, close, cell);
    FloatVector shrink = FloatVector.broadcast(FLOATS, SHRINK);
    for (int k = 0; k < count; k++) {
      FloatVector dx = cellX.sub(x[k]);
      FloatVector dy = cellY.sub(y[k]);
      FloatVector square = dx.mul(dx).add(dy.mul(dy));
      FloatVector distance = square.sqrt();
      FloatVector scale = shrink.div(distance.blend(least, distance.lt(least)));
      int at = k * TILE + cell;
      scale.mul(square).sub(margin).intoArray(reduced, CENTRE + at);
      scale.mul(dx).mul(halfX).intoArray(reduced, RISE_X + at);
      scale.mul(dy).mul(halfY).intoArray(reduced, RISE_Y + at);
    }
  }

  private void manhattan(int cell, int count) {
    FloatVector halfX = cells(CellJob.FIELD_HALF_X, cell);
    FloatVector halfY = cells(CellJob.FIELD_HALF_Y, cell);
    FloatVector leastX = halfX.mul(0.5f).add(TINY);
    FloatVector leastY = halfY.mul(0.5f).add(TINY);
    for (int k = 0; k < count; k++) {
      FloatVector dx = cells(CellJob.FIELD_X, cell).sub(x[k]);
      FloatVector dy = cells(CellJob.FIELD_Y, cell).sub(y[k]);
      FloatVector slopeX = dx.mul(SHRINK).div(dx.abs().max(leastX));
      FloatVector slopeY = dy.mul(SHRINK).div(dy.abs().max(leastY));
      int at = k * TILE + cell;
      slopeX
          .mul(dx)
          .add(slopeY.mul(dy))
          .sub(FloatVector.fromArray(FLOATS, slack, cell))
          .intoArray(reduced, CENTRE + at);
      slopeX.mul(halfX).intoArray(reduced, RISE_X + at);
      slopeY.mul(halfY).intoArray(reduced, RISE_Y + at);
    }
  }

  private void squared(int cell, int count) {
    FloatVector halfX = cells(CellJob.FIELD_HALF_X, cell);
    FloatVector halfY = cells(CellJob.FIELD_HALF_Y, cell);
    FloatVector margin = FloatVector.fromArray(FLOATS, slack, cell).mul(2f);
    for (int k = 0; k < count; k++) {
      FloatVector dx = cells(CellJob.FIELD_X, cell).sub(x[k]);
      FloatVector dy = cells(CellJob.FIELD_Y, cell).sub(y[k]);
      FloatVector span = dx.abs().add(dy.abs()).add(halfX).add(halfY);
      int at = k * TILE + cell;
      dx.mul(dx).add(dy.mul(dy)).mul(SHRINK).sub(margin.mul(span)).intoArray(reduced, CENTRE + at);
      dx.add(dx).mul(halfX).intoArray(reduced, RISE_X + at);
      dy.add(dy).mul(halfY).intoArray(reduced, RISE_Y + at);
    }
  }

  private void lp(int cell, int count) {
    float power = resident[CellJob.RESIDENT_POWER];
    lpRatios(cell, count);
    VectorSeries.powers(reduced, CENTRE + cell, count, power - 1);
    lpSums(cell, count);
    VectorSeries.powers(reduced, RISE_X + cell, count, 1 / power);
    lpSlopes(cell, count);
    lpPlanes(cell, count);
  }

  /** Leaves the ratio of the smaller to the larger difference in the spare and the centre row. */
  private void lpRatios(int cell, int count) {
    for (int k = 0; k < count; k++) {
      FloatVector dx = cells(CellJob.FIELD_X, cell).sub(x[k]).abs();
      FloatVector dy = cells(CellJob.FIELD_Y, cell).sub(y[k]).abs();
      FloatVector ratio = dx.min(dy).div(dx.max(dy).add(TINY));
      ratio.intoArray(reduced, SPARE + k * TILE + cell);
      ratio.intoArray(reduced, CENTRE + k * TILE + cell);
    }
  }

  /** With the lean in the centre row, leaves 1 + lean · ratio in both rows of the rises. */
  private void lpSums(int cell, int count) {
    for (int at = cell; at < count * TILE; at += TILE) {
      FloatVector lean = FloatVector.fromArray(FLOATS, reduced, CENTRE + at);
      FloatVector sum = lean.mul(FloatVector.fromArray(FLOATS, reduced, SPARE + at)).add(1f);
      sum.intoArray(reduced, RISE_X + at);
      sum.intoArray(reduced, RISE_Y + at);
    }
  }

  /** With the sum's root in the row of the x rise, leaves the sizes of the slopes in both. */
  private void lpSlopes(int cell, int count) {
    for (int k = 0; k < count; k++) {
      int at = k * TILE + cell;
      FloatVector dx = cells(CellJob.FIELD_X, cell).sub(x[k]).abs();
      FloatVector dy = cells(CellJob.FIELD_Y, cell).sub(y[k]).abs();
      FloatVector flatten = dx.max(dy).div(FloatVector.fromArray(FLOATS, close, cell)).min(1f);
      FloatVector steep =
          flatten
              .mul(SHRINK_MORE)
              .mul(FloatVector.fromArray(FLOATS, reduced, RISE_X + at))
              .div(FloatVector.fromArray(FLOATS, reduced, RISE_Y + at));
      FloatVector gentle = steep.mul(FloatVector.fromArray(FLOATS, reduced, CENTRE + at));
      VectorMask<Float> tall = dx.lt(dy);
      steep.blend(gentle, tall).intoArray(reduced, RISE_X + at);
      gentle.blend(steep, tall).intoArray(reduced, RISE_Y + at);
    }
  }

  private void lpPlanes(int cell, int count) {
    for (int k = 0; k < count; k++) {
      int at = k * TILE + cell;
      FloatVector dx = cells(CellJob.FIELD_X, cell).sub(x[k]);
      FloatVector dy = cells(CellJob.FIELD_Y, cell).sub(y[k]);
      FloatVector sizeX = FloatVector.fromArray(FLOATS, reduced, RISE_X + at);
      FloatVector sizeY = FloatVector.fromArray(FLOATS, reduced, RISE_Y + at);
      FloatVector slopeX = sizeX.blend(sizeX.neg(), dx.lt(0f));
      FloatVector slopeY = sizeY.blend(sizeY.neg(), dy.lt(0f));
      slopeX
          .mul(dx)
          .add(slopeY.mul(dy))
          .sub(FloatVector.fromArray(FLOATS, slack, cell))
          .intoArray(reduced, CENTRE + at);
      slopeX.mul(cells(CellJob.FIELD_HALF_X, cell)).intoArray(reduced, RISE_X + at);
      slopeY.mul(cells(CellJob.FIELD_HALF_Y, cell)).intoArray(reduced, RISE_Y + at);
    }
  }

  /** Leaves the chord in the spare row and the sine of half the angle in two others. */
  private void sphereChords(int cell, int count) {
    float margin = input[tile + CellJob.TILE_SLACK];
    for (int k = 0; k < count; k++) {
      FloatVector dx = cells(CellJob.FIELD_X, cell).sub(x[k]);
      FloatVector dy = cells(CellJob.FIELD_Y, cell).sub(y[k]);
      FloatVector dz = cells(CellJob.FIELD_Z, cell).sub(z[k]);
      FloatVector chord = dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz)).sqrt();
      chord.intoArray(reduced, SPARE + k * TILE + cell);
      FloatVector sine = chord.mul(SHRINK).sub(margin).mul(0.5f).max(0f).min(SHRINK);
      sine.intoArray(reduced, RISE_X + k * TILE + cell);
      sine.intoArray(reduced, CENTRE + k * TILE + cell);
    }
  }

  /**
   * With half the angle in its row, completes the centre and leaves the factor of the rises in the
   * spare row.
   */
  private void sphereCentres(int cell, int count) {
    FloatVector radius = cells(CellJob.FIELD_RADIUS, cell);
    FloatVector margin =
        cells(CellJob.FIELD_HALF_X, cell)
            .add(cells(CellJob.FIELD_HALF_Y, cell))
            .add(radius)
            .mul(SLOPE_MARGIN);
    FloatVector least = radius.mul(0.5f).add(TINY);
    FloatVector drop = radius.mul(radius).mul(0.5f);
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    for (int at = cell; at < count * TILE; at += TILE) {
      FloatVector sine = FloatVector.fromArray(FLOATS, reduced, RISE_X + at);
      FloatVector angle = FloatVector.fromArray(FLOATS, reduced, CENTRE + at).mul(2 * SHRINK);
      FloatVector chord = FloatVector.fromArray(FLOATS, reduced, SPARE + at);
      FloatVector cosine = one.sub(sine).mul(one.add(sine)).sqrt();
      VectorMask<Float> tangent = radius.lt(cosine);
      FloatVector scale = one.div(chord.max(least).mul(cosine));
      FloatVector centre = scale.mul(chord).mul(angle.mul(cosine).sub(sine.mul(drop).add(margin)));
      angle.sub(radius).blend(centre, tangent).intoArray(reduced, CENTRE + at);
      FloatVector.zero(FLOATS).blend(scale, tangent).intoArray(reduced, SPARE + at);
    }
  }

  private void sphereRises(int cell, int count) {
    for (int k = 0; k < count; k++) {
      int at = k * TILE + cell;
      FloatVector dx = cells(CellJob.FIELD_X, cell).sub(x[k]);
      FloatVector dy = cells(CellJob.FIELD_Y, cell).sub(y[k]);
      FloatVector dz = cells(CellJob.FIELD_Z, cell).sub(z[k]);
      FloatVector scale = FloatVector.fromArray(FLOATS, reduced, SPARE + at);
      dx.mul(cells(CellJob.FIELD_EAST, cell))
          .add(dy.mul(cells(CellJob.FIELD_EAST + 1, cell)))
          .mul(scale.mul(cells(CellJob.FIELD_HALF_X, cell)))
          .intoArray(reduced, RISE_X + at);
      dx.mul(cells(CellJob.FIELD_NORTH, cell))
          .add(dy.mul(cells(CellJob.FIELD_NORTH + 1, cell)))
          .add(dz.mul(cells(CellJob.FIELD_NORTH + 2, cell)))
          .mul(scale.mul(cells(CellJob.FIELD_HALF_Y, cell)))
          .intoArray(reduced, RISE_Y + at);
    }
  }

  private void formCorners(int cell, int count) {
    for (int k = 0; k < count; k++) {
      int at = k * TILE + cell;
      FloatVector unitCost = FloatVector.broadcast(FLOATS, cost[k]);
      FloatVector middle =
          FloatVector.fromArray(FLOATS, reduced, CENTRE + at).mul(unitCost).sub(price[k]);
      FloatVector riseX = FloatVector.fromArray(FLOATS, reduced, RISE_X + at);
      FloatVector riseY = FloatVector.fromArray(FLOATS, reduced, RISE_Y + at);
      FloatVector sum = riseX.add(riseY).mul(unitCost);
      FloatVector difference = riseX.sub(riseY).mul(unitCost);
      middle.add(sum).intoArray(reduced, at);
      middle.sub(sum).intoArray(reduced, at + CORNER_STRIDE);
      middle.add(difference).intoArray(reduced, at + 2 * CORNER_STRIDE);
      middle.sub(difference).intoArray(reduced, at + 3 * CORNER_STRIDE);
    }
  }

  /** Sums the prices of the rims that a plane lies beyond in the spare row, onto it or anew. */
  private void chargeRim(int rim, int cell, int count, float kept) {
    FloatVector zero = FloatVector.zero(FLOATS);
    VectorMask<Float> goesOn = zero.lt(FloatVector.broadcast(FLOATS, kept));
    FloatVector itsPrice = FloatVector.broadcast(FLOATS, rimPrice[rim]);
    for (int k = 0; k < count; k++) {
      int at = k * TILE + cell;
      FloatVector limit = FloatVector.broadcast(FLOATS, rimOf(rim, k));
      FloatVector rise =
          FloatVector.fromArray(FLOATS, reduced, RISE_X + at)
              .abs()
              .add(FloatVector.fromArray(FLOATS, reduced, RISE_Y + at).abs());
      FloatVector nearest = FloatVector.fromArray(FLOATS, reduced, CENTRE + at).sub(rise);
      zero.blend(FloatVector.fromArray(FLOATS, reduced, SPARE + at), goesOn)
          .add(zero.blend(itsPrice, limit.lt(nearest)))
          .intoArray(reduced, SPARE + at);
    }
  }

  private void formCornersPastRims(int cell, int count) {
    for (int k = 0; k < count; k++) {
      int at = k * TILE + cell;
      FloatVector unitCost = FloatVector.broadcast(FLOATS, cost[k]);
      FloatVector paid =
          FloatVector.broadcast(FLOATS, CellJob.lifted(price[k]))
              .sub(FloatVector.fromArray(FLOATS, reduced, SPARE + at).mul(SHRINK));
      FloatVector middle =
          FloatVector.fromArray(FLOATS, reduced, CENTRE + at).mul(unitCost).sub(paid);
      FloatVector riseX = FloatVector.fromArray(FLOATS, reduced, RISE_X + at);
      FloatVector riseY = FloatVector.fromArray(FLOATS, reduced, RISE_Y + at);
      FloatVector sum = riseX.add(riseY).mul(unitCost);
      FloatVector difference = riseX.sub(riseY).mul(unitCost);
      middle.add(sum).intoArray(reduced, at);
      middle.sub(sum).intoArray(reduced, at + CORNER_STRIDE);
      middle.add(difference).intoArray(reduced, at + 2 * CORNER_STRIDE);
      middle.sub(difference).intoArray(reduced, at + 3 * CORNER_STRIDE);
    }
  }

  @Override
  void sumCorner(int corner, int count, boolean anew) {
    for (int cell = 0; cell < TILE; cell += Lanes.COUNT) {
      sumLanes(corner, cell, count, anew ? 0 : 1);
    }
  }

  private void sumLanes(int corner, int cell, int count, float kept) {
    int at = corner * TILE + cell;
    FloatVector zero = FloatVector.zero(FLOATS);
    VectorMask<Float> goesOn = zero.lt(FloatVector.broadcast(FLOATS, kept));
    FloatVector mu = FloatVector.fromArray(FLOATS, search.mu, at);
    FloatVector gain = zero.blend(FloatVector.fromArray(FLOATS, search.gain, at), goesOn);
    FloatVector lost = zero.blend(FloatVector.fromArray(FLOATS, search.lost, at), goesOn);
    FloatVector load = zero.blend(FloatVector.fromArray(FLOATS, search.load, at), goesOn);
    int row = corner * CORNER_STRIDE + cell;
    for (int first = 0; first < count; first += RUN) {
      FloatVector runGain = zero;
      FloatVector runLoad = zero;
      int end = Math.min(count, first + RUN);
      for (int k = first; k < end; k++) {
        FloatVector term = FloatVector.fromArray(FLOATS, reduced, row + k * TILE).add(mu);
        FloatVector taken = zero.blend(demand[k], term.lt(zero));
        runGain = runGain.add(term.mul(taken));
        runLoad = runLoad.add(taken);
      }
      FloatVector term = runGain.add(lost);
      FloatVector total = gain.add(term);
      lost = term.sub(total.sub(gain));
      gain = total;
      load = load.add(runLoad);
    }
    gain.intoArray(search.gain, at);
    lost.intoArray(search.lost, at);
    load.intoArray(search.load, at);
  }
}
