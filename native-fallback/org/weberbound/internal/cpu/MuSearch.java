package org.weberbound.internal.cpu;

import static org.weberbound.internal.kernel.cells.CellJob.TILE;

import java.util.Arrays;
import org.weberbound.internal.kernel.cells.CellJob;

/**
 * Maximises the concave g(μ) at the 64 corners of a tile, from its values and slopes. Every μ tried
 * gives a valid bound, so only speed depends on how they are chosen. Entries are indexed by corner
 * · TILE + cell, and a corner's sixteen move together until all are done.
 *
 * <p>Steps grow until they bracket the maximum. They then alternate between the secant's zero, best
 * where g is smooth, and the tangents' meeting point, exact at a kink.
 */
abstract class MuSearch {
  static final float INFINITY = Float.POSITIVE_INFINITY;

  /** Covers the rounding of a run of terms, of the compensated sum and of the final one. */
  static final float GAIN_MARGIN = 1 + 0x1p-19f;

  /** A negative g times this is g less what is only rounding. */
  static final float NOISE = 1 + 0x1p-20f;

  /** The least first step, as a share of the tile's. */
  static final float LEAST_STEP = 1 / 16f;

  /** What a slope of zero counts as, since zero marks a side that has not been found. */
  static final float FLAT = -1e-30f;

  static final int SIZE = TileBounder.CORNERS * TILE;

  /** Covers the rounding of μ · capacity and of the final sum. */
  static final float RENT_MARGIN = 1 + 0x1p-22f;

  /** Covers terms that underflow. */
  private static final float UNDERFLOW_MARGIN = 1e-30f;

  private static final float GROWTH = 3;

  /** As on devices: the floor decides who is left out, and so affects the bounds of large cells. */
  private static final float DEEPENING = 4;

  /** How far below the starting μ the first floor lies, as a share of the tile's step. */
  private static final float FIRST_DEPTH = 0.25f;

  /** The μ to try next. */
  final float[] mu = new float[SIZE];

  // The sums at that μ, and what the first has lost to rounding.
  final float[] gain = new float[SIZE];
  final float[] load = new float[SIZE];
  final float[] lost = new float[SIZE];

  final float[] best = new float[SIZE];
  final float[] bestMu = new float[SIZE];

  // The nearest tries on either side of the maximum.
  final float[] lowMu = new float[SIZE];
  final float[] lowValue = new float[SIZE];
  final float[] lowSlope = new float[SIZE];
  final float[] highMu = new float[SIZE];
  final float[] highValue = new float[SIZE];
  final float[] highSlope = new float[SIZE];

  /** By cell: a corner that reaches this no longer decides anything. */
  final float[] enough = new float[TILE];

  float capacity;

  /** What a unit of μ costs, rounded up. */
  float rent;

  float tolerance;
  float floor;

  /** The floor goes no lower. */
  float bottom;

  /** The size of this pass's steps, where there is no bracket. */
  float stride;

  private float step;
  private float depth;

  /** A bit for each corner that is still being searched. */
  private int open;

  /** Keeps the best value, and files the try on its side of the maximum. */
  abstract void record(int corner);

  /** Sets the next μ, and lowers {@link #enough} to near what the corner can reach at most. */
  abstract void plan(int corner, boolean secant);

  /**
   * Returns whether a cell falls short at this corner, with its search held at the floor or not.
   */
  abstract boolean anyShort(int corner, boolean held);

  /**
   * Starts on a tile.
   *
   * @param useFloor whether there are enough customers for leaving some out to pay
   */
  final void begin(float[] input, int tile, boolean useFloor) {
    capacity = input[tile + CellJob.TILE_CAPACITY];
    rent = capacity * RENT_MARGIN;
    step = input[tile + CellJob.TILE_MU_STEP];
    tolerance = input[CellJob.INPUT_TOLERANCE];
    int fields = tile + CellJob.TILE_HEADER;
    System.arraycopy(input, fields + CellJob.FIELD_TARGET * TILE, enough, 0, TILE);
    bottom = input[tile + CellJob.TILE_BOTTOM];
    float least = start(input, tile);
    depth = FIRST_DEPTH * step;
    restart(useFloor ? least - depth : bottom);
  }

  /** Sets the first μ from the cells' hints, and returns the least. */
  float start(float[] input, int tile) {
    int hints = tile + CellJob.TILE_HEADER + CellJob.FIELD_MU * TILE;
    float least = INFINITY;
    for (int cell = 0; cell < TILE; cell++) {
      mu[cell] = capacity > 0 ? Math.max(0, input[hints + cell]) : 0;
      least = mu[cell] < least ? mu[cell] : least;
    }
    for (int corner = 1; corner < TileBounder.CORNERS; corner++) {
      System.arraycopy(mu, 0, mu, corner * TILE, TILE);
    }
    return least;
  }

  final boolean isFinished() {
    return open == 0;
  }

  final boolean isOpen(int corner) {
    return (open >> corner & 1) != 0;
  }

  /** Takes in the sums at the current μ, and chooses the next. */
  final void advance(int pass) {
    for (int corner = 0; corner < TileBounder.CORNERS; corner++) {
      if (isOpen(corner)) {
        record(corner);
        if (capacity > 0) {
          plan(corner, pass % 2 == 1);
        }
      }
    }
    for (int corner = 0; corner < TileBounder.CORNERS; corner++) {
      if (isOpen(corner) && !(capacity > 0 && anyShort(corner, false))) {
        open &= ~(1 << corner);
      }
    }
    stride *= GROWTH;
  }

  /** Starts again from a lower floor if a corner needs one, and returns whether it did. */
  final boolean lowerFloor() {
    for (int corner = 0; corner < TileBounder.CORNERS && floor > bottom; corner++) {
      if (anyShort(corner, true)) {
        depth *= DEEPENING;
        restart(floor - depth < floor ? floor - depth : bottom);
        return true;
      }
    }
    return false;
  }

  final void write(float[] output, int offset) {
    for (int cell = 0; cell < TILE; cell++) {
      float first = Math.min(best[cell], best[cell + TILE]);
      float second = Math.min(best[cell + 2 * TILE], best[cell + 3 * TILE]);
      output[offset + CellJob.OUTPUT_BOUND * TILE + cell] =
          Math.min(first, second) - UNDERFLOW_MARGIN;
      float sum =
          (bestMu[cell] + bestMu[cell + TILE])
              + (bestMu[cell + 2 * TILE] + bestMu[cell + 3 * TILE]);
      output[offset + CellJob.OUTPUT_MU * TILE + cell] = sum / TileBounder.CORNERS;
    }
  }

  private void restart(float newFloor) {
    floor = Math.max(bottom, newFloor);
    Arrays.fill(best, -INFINITY);
    Arrays.fill(lowSlope, 0);
    Arrays.fill(highSlope, 0);
    stride = step;
    open = (1 << TileBounder.CORNERS) - 1;
  }
}
