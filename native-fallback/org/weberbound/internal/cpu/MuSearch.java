package org.weberbound.internal.cpu;

import static org.weberbound.internal.cells.CellJob.TILE;

import java.util.Arrays;
import org.weberbound.internal.cells.CellJob;

/**
 * Maximises the concave g(μ) at the 64 corners of a tile, from its values and slopes. Every μ tried
 * gives a valid bound, so only speed depends on how they are chosen. Entries are indexed by corner
 * · TILE + cell.
 */
final class MuSearch {
  private static final int SIZE = TileBounder.CORNERS * TILE;
  private static final float INFINITY = Float.POSITIVE_INFINITY;

  /** Covers the rounding of a run of terms, of the compensated sum and of the final one. */
  private static final float GAIN_MARGIN = 1 + 0x1p-19f;

  /** Covers the rounding of μ · capacity and of the final sum. */
  private static final float RENT_MARGIN = 1 + 0x1p-22f;

  /** Covers terms that underflow. */
  private static final float UNDERFLOW_MARGIN = 1e-30f;

  /** Below this share of g, differences are rounding. */
  private static final float NOISE = 0x1p-20f;

  /** The least first step, as a share of the tile's, and how steps grow until they bracket. */
  private static final float LEAST_STEP = 1 / 16f;

  private static final float GROWTH = 3;

  /** How far below the starting μ the first floor lies, as a share of the tile's step. */
  private static final float FIRST_DEPTH = 0.25f;

  /** The μ to try next. */
  final float[] mu = new float[SIZE];

  private final double[] gain = new double[SIZE];
  private final float[] load = new float[SIZE];
  private final float[] best = new float[SIZE];
  private final float[] bestMu = new float[SIZE];

  // The nearest tries on either side of the maximum. A slope of 0 means that there is none yet.
  private final float[] lowMu = new float[SIZE];
  private final float[] lowValue = new float[SIZE];
  private final float[] lowSlope = new float[SIZE];
  private final float[] highMu = new float[SIZE];
  private final float[] highValue = new float[SIZE];
  private final float[] highSlope = new float[SIZE];

  /** By cell: a corner that reaches this no longer decides anything. */
  private final float[] enough = new float[TILE];

  private float capacity;
  private float step;
  private float tolerance;
  private float floor;
  private float depth;

  /** A bit for each entry that is still being searched, and for each that the floor holds up. */
  private long open;

  private long blocked;

  void begin(float[] input, int tile) {
    capacity = input[tile + CellJob.TILE_CAPACITY];
    step = input[tile + CellJob.TILE_MU_STEP];
    tolerance = input[CellJob.INPUT_TOLERANCE];
    int fields = tile + CellJob.TILE_HEADER;
    System.arraycopy(input, fields + CellJob.FIELD_TARGET * TILE, enough, 0, TILE);
    float least = INFINITY;
    for (int cell = 0; cell < TILE; cell++) {
      mu[cell] = capacity > 0 ? input[fields + CellJob.FIELD_MU * TILE + cell] : 0;
      least = Math.min(least, mu[cell]);
    }
    for (int corner = 1; corner < TileBounder.CORNERS; corner++) {
      System.arraycopy(mu, 0, mu, corner * TILE, TILE);
    }
    depth = FIRST_DEPTH * step;
    restart(least - depth);
  }

  float floor() {
    return floor;
  }

  boolean isFinished() {
    return open == 0;
  }

  /** Returns a bit for each cell whose search at this corner goes on. */
  int openCells(int corner) {
    return (int) (open >>> (corner * TILE)) & ((1 << TILE) - 1);
  }

  /** Starts again from a lower floor if a corner needs one, and returns whether it did. */
  boolean lowerFloor() {
    if (stillShort(blocked) == 0) {
      return false;
    }
    depth *= 4;
    restart(floor - depth < floor ? floor - depth : 0);
    return true;
  }

  void add(int corner, float[] slabGain, float[] slabLoad) {
    for (int cell = 0; cell < TILE; cell++) {
      gain[corner * TILE + cell] += slabGain[cell];
      load[corner * TILE + cell] += slabLoad[cell];
    }
  }

  /** Takes in the sums at the current μ, and chooses the next. */
  void advance(int pass) {
    for (long rest = open; rest != 0; rest &= rest - 1) {
      int entry = Long.numberOfTrailingZeros(rest);
      float value = (float) gain[entry] * GAIN_MARGIN - mu[entry] * capacity * RENT_MARGIN;
      if (value > best[entry]) {
        best[entry] = value;
        bestMu[entry] = mu[entry];
      }
      int cell = entry % TILE;
      if (value < enough[cell] && capacity > 0) {
        float ceiling = move(entry, value, load[entry] - capacity, pass);
        float close = ceiling * (1 + NOISE) - tolerance;
        if (close < enough[cell]) {
          enough[cell] = close;
        }
      }
    }
    open = capacity > 0 ? stillShort(open & ~blocked) : 0;
    Arrays.fill(gain, 0);
    Arrays.fill(load, 0);
  }

  void write(float[] output, int offset) {
    for (int cell = 0; cell < TILE; cell++) {
      int worst = cell;
      for (int entry = cell + TILE; entry < SIZE; entry += TILE) {
        worst = best[entry] < best[worst] ? entry : worst;
      }
      output[offset + CellJob.OUTPUT_BOUND * TILE + cell] = best[worst] - UNDERFLOW_MARGIN;
      output[offset + CellJob.OUTPUT_MU * TILE + cell] = bestMu[worst];
    }
  }

  private void restart(float newFloor) {
    floor = Math.max(0, newFloor);
    Arrays.fill(best, -INFINITY);
    Arrays.fill(lowSlope, 0);
    Arrays.fill(highSlope, 0);
    open = -1;
    blocked = 0;
  }

  private long stillShort(long entries) {
    long result = 0;
    for (long rest = entries; rest != 0; rest &= rest - 1) {
      int entry = Long.numberOfTrailingZeros(rest);
      result |= best[entry] < enough[entry % TILE] ? 1L << entry : 0;
    }
    return result;
  }

  /** Sets the next μ, and returns a value that g's maximum does not exceed. */
  private float move(int entry, float value, float slope, int pass) {
    float at = mu[entry];
    if (slope > 0) {
      lowMu[entry] = at;
      lowValue[entry] = value;
      lowSlope[entry] = slope;
    } else if (slope < 0) {
      highMu[entry] = at;
      highValue[entry] = value;
      highSlope[entry] = slope;
    } else {
      return value;
    }
    if (lowSlope[entry] != 0 && highSlope[entry] != 0) {
      return narrow(entry, pass);
    }
    float stride =
        step * (LEAST_STEP + Math.abs(slope) / (slope > 0 ? capacity + slope : capacity));
    for (int earlier = 0; earlier < pass; earlier++) {
      stride *= GROWTH;
    }
    if (slope > 0) {
      mu[entry] = at + stride;
      return INFINITY;
    }
    blocked |= at <= floor && floor > 0 ? 1L << entry : 0;
    mu[entry] = at - stride > floor ? at - stride : floor;
    return value - slope * at;
  }

  /**
   * Alternates a secant step, best where g is smooth, and the tangents' meeting, exact at a kink.
   */
  private float narrow(int entry, int pass) {
    float width = highMu[entry] - lowMu[entry];
    float turn = lowSlope[entry] - highSlope[entry];
    float meeting = (highValue[entry] - lowValue[entry] - highSlope[entry] * width) / turn;
    if (!(meeting > 0 && meeting < width)) {
      return Math.max(lowValue[entry], highValue[entry]);
    }
    mu[entry] = lowMu[entry] + (pass % 2 == 1 ? width * lowSlope[entry] / turn : meeting);
    return lowValue[entry] + lowSlope[entry] * meeting;
  }
}
