package org.weberbound.internal.cpu;

import static org.weberbound.internal.kernel.cells.CellJob.TILE;

/** The steps of the search for μ in plain Java. */
class ScalarMuSearch extends MuSearch {
  @Override
  void record(int corner) {
    for (int at = corner * TILE; at < (corner + 1) * TILE; at++) {
      float value = gain[at] * GAIN_MARGIN - mu[at] * rent;
      if (best[at] < value) {
        best[at] = value;
        bestMu[at] = mu[at];
      }
      file(at, value, load[at] - capacity);
    }
  }

  /** Files the current try on its side of the maximum. */
  final void file(int at, float value, float slope) {
    if (slope > 0) {
      lowMu[at] = mu[at];
      lowValue[at] = value;
      lowSlope[at] = slope;
    } else {
      highMu[at] = mu[at];
      highValue[at] = value;
      highSlope[at] = slope + FLAT;
    }
  }

  @Override
  void plan(int corner, boolean secant) {
    for (int cell = 0; cell < TILE; cell++) {
      int at = corner * TILE + cell;
      float ceiling = INFINITY;
      if (highSlope[at] == 0) {
        mu[at] = lowMu[at] + stride * (lowSlope[at] / (lowSlope[at] + capacity) + LEAST_STEP);
      } else if (lowSlope[at] == 0) {
        mu[at] = Math.max(floor, highMu[at] + stride * (highSlope[at] / capacity - LEAST_STEP));
        ceiling = highValue[at] - highSlope[at] * highMu[at];
      } else {
        ceiling = narrow(at, secant);
      }
      enough[cell] = Math.min(enough[cell], ceiling * NOISE - tolerance);
    }
  }

  /** Sets the next μ within a bracket, and returns a value that the maximum does not exceed. */
  final float narrow(int at, boolean secant) {
    float width = highMu[at] - lowMu[at];
    float turn = lowSlope[at] - highSlope[at];
    float meeting =
        Math.max(0, Math.min(width, (highValue[at] - lowValue[at] - highSlope[at] * width) / turn));
    mu[at] = Math.max(floor, lowMu[at] + (secant ? width * (lowSlope[at] / turn) : meeting));
    return lowValue[at] + lowSlope[at] * meeting;
  }

  @Override
  final boolean anyShort(int corner, boolean held) {
    for (int cell = 0; cell < TILE; cell++) {
      int at = corner * TILE + cell;
      if (best[at] < enough[cell] && held == (highSlope[at] < 0 && highMu[at] <= floor)) {
        return true;
      }
    }
    return false;
  }
}
