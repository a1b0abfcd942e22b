package org.weberbound.internal.cpu;

import static org.weberbound.internal.kernel.cells.CellJob.TILE;

import org.weberbound.internal.kernel.cells.CellJob;

/**
 * The cell kernel's inner loops in plain Java: the reference for every other form. The vector form
 * does the same operations in the same order.
 */
final class ScalarTileBounder extends TileBounder {

  // The plane below one distance over one cell: its value at the centre and its rise to the sides.
  private float centre;
  private float riseX;
  private float riseY;

  ScalarTileBounder() {
    super(new ScalarMuSearch());
  }

  @Override
  void findNear(int first, int end, float floor) {
    float factor = nearFactor();
    for (int j = first; j < end; j++) {
      float least = leastDistance(j, factor);
      float unitCost = resident[costs + j];
      if (unitCost >= 0 && unitCost * least < priceOf(j) - floor) {
        near[nearCount++] = j;
      }
    }
  }

  @Override
  void computePlanes(int count) {
    for (int cell = 0; cell < TILE; cell++) {
      float cellX = input[field(CellJob.FIELD_X) + cell];
      float cellY = input[field(CellJob.FIELD_Y) + cell];
      float halfX = input[field(CellJob.FIELD_HALF_X) + cell];
      float halfY = input[field(CellJob.FIELD_HALF_Y) + cell];
      float slack = input[tile + CellJob.TILE_SLACK] + SLOPE_MARGIN * (halfX + halfY);
      for (int k = 0; k < count; k++) {
        float dx = cellX - x[k];
        float dy = cellY - y[k];
        switch (metric) {
          case CellJob.METRIC_EUCLIDEAN -> euclidean(dx, dy, halfX, halfY, slack);
          case CellJob.METRIC_MANHATTAN -> manhattan(dx, dy, halfX, halfY, slack);
          case CellJob.METRIC_SQUARED -> squared(dx, dy, halfX, halfY, slack);
          case CellJob.METRIC_LP -> lp(dx, dy, halfX, halfY, slack);
          default -> sphere(dx, dy, input[field(CellJob.FIELD_Z) + cell] - z[k], cell);
        }
        float paid =
            rims > 0 ? pricePastRims(k, centre - (Math.abs(riseX) + Math.abs(riseY))) : price[k];
        float middle = cost[k] * centre - paid;
        float sum = cost[k] * (riseX + riseY);
        float difference = cost[k] * (riseX - riseY);
        int at = k * TILE + cell;
        reduced[at] = middle + sum;
        reduced[at + CORNER_STRIDE] = middle - sum;
        reduced[at + 2 * CORNER_STRIDE] = middle + difference;
        reduced[at + 3 * CORNER_STRIDE] = middle - difference;
      }
    }
  }

  /** Dividing by no less than a share of the cell's size flattens the plane of a close customer. */
  private void euclidean(float dx, float dy, float halfX, float halfY, float slack) {
    float square = dx * dx + dy * dy;
    float distance = (float) Math.sqrt(square);
    float close = 0.35f * (halfX + halfY) + TINY;
    float scale = SHRINK / (distance > close ? distance : close);
    centre = scale * square - slack;
    riseX = scale * dx * halfX;
    riseY = scale * dy * halfY;
  }

  private void manhattan(float dx, float dy, float halfX, float halfY, float slack) {
    float slopeX = SHRINK * dx / Math.max(Math.abs(dx), 0.5f * halfX + TINY);
    float slopeY = SHRINK * dy / Math.max(Math.abs(dy), 0.5f * halfY + TINY);
    centre = slopeX * dx + slopeY * dy - slack;
    riseX = slopeX * halfX;
    riseY = slopeY * halfY;
  }

  private void squared(float dx, float dy, float halfX, float halfY, float slack) {
    centre =
        SHRINK * (dx * dx + dy * dy) - 2 * slack * (Math.abs(dx) + Math.abs(dy) + halfX + halfY);
    riseX = 2 * dx * halfX;
    riseY = 2 * dy * halfY;
  }

  /** The slopes have length at most 1 in the dual norm, whatever the error in the ratio. */
  private void lp(float dx, float dy, float halfX, float halfY, float slack) {
    float power = resident[CellJob.RESIDENT_POWER];
    float large = Math.max(Math.abs(dx), Math.abs(dy));
    float ratio = Math.min(Math.abs(dx), Math.abs(dy)) / (large + TINY);
    float lean = FloatSeries.power(ratio, power - 1);
    float sum = 1 + lean * ratio;
    float flatten = Math.min(1, large / (0.35f * (halfX + halfY) + TINY));
    float steep = SHRINK_MORE * flatten * FloatSeries.power(sum, 1 / power) / sum;
    boolean wide = Math.abs(dx) >= Math.abs(dy);
    float slopeX = Math.copySign(wide ? steep : steep * lean, dx);
    float slopeY = Math.copySign(wide ? steep * lean : steep, dy);
    centre = slopeX * dx + slopeY * dy - slack;
    riseX = slopeX * halfX;
    riseY = slopeY * halfY;
  }

  /** The angle is a convex function of the chord, so its tangent at a shorter chord lies below. */
  private void sphere(float dx, float dy, float dz, int cell) {
    float halfX = input[field(CellJob.FIELD_HALF_X) + cell];
    float halfY = input[field(CellJob.FIELD_HALF_Y) + cell];
    float radius = input[field(CellJob.FIELD_RADIUS) + cell];
    float chord = (float) Math.sqrt(dx * dx + dy * dy + dz * dz);
    float sine =
        Math.min(SHRINK, Math.max(0, 0.5f * (chord * SHRINK - input[tile + CellJob.TILE_SLACK])));
    float angle = 2 * SHRINK * FloatSeries.arcsine(sine);
    float cosine = (float) Math.sqrt((1 - sine) * (1 + sine));
    if (cosine <= radius) {
      // Too near the antipode for a tangent: no point of the cell is nearer than this.
      centre = angle - radius;
      riseX = 0;
      riseY = 0;
      return;
    }
    int east = field(CellJob.FIELD_EAST) + cell;
    int north = field(CellJob.FIELD_NORTH) + cell;
    float divisor = Math.max(chord, 0.5f * radius + TINY);
    float scale = 1 / (divisor * cosine);
    float sag = sine * (0.5f * (radius * radius)) + SLOPE_MARGIN * (halfX + halfY + radius);
    centre = scale * chord * (angle * cosine - sag);
    riseX = scale * halfX * (dx * input[east] + dy * input[east + TILE]);
    riseY =
        scale
            * halfY
            * (dx * input[north] + dy * input[north + TILE] + dz * input[north + 2 * TILE]);
  }

  @Override
  void sumCorner(int corner, int count, boolean anew) {
    for (int cell = 0; cell < TILE; cell++) {
      int at = corner * TILE + cell;
      int row = corner * CORNER_STRIDE + cell;
      float mu = search.mu[at];
      float gain = anew ? 0 : search.gain[at];
      float lost = anew ? 0 : search.lost[at];
      float load = anew ? 0 : search.load[at];
      for (int first = 0; first < count; first += RUN) {
        float runGain = 0;
        float runLoad = 0;
        for (int k = first; k < Math.min(count, first + RUN); k++) {
          float term = reduced[row + k * TILE] + mu;
          // The sign as a mask: a branch here could not be predicted.
          float taken =
              Float.intBitsToFloat(
                  Float.floatToRawIntBits(demand[k]) & (Float.floatToRawIntBits(term) >> 31));
          runGain += term * taken;
          runLoad += taken;
        }
        float term = runGain + lost;
        float total = gain + term;
        lost = term - (total - gain);
        gain = total;
        load += runLoad;
      }
      search.gain[at] = gain;
      search.lost[at] = lost;
      search.load[at] = load;
    }
  }
}
