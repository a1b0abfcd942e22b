package org.weberbound.internal.heuristic.location;

/**
 * A convex polygon that lines cut down. Corners are kept as offsets from its centre of gravity, for
 * precision.
 */
final class Polygon {
  double centreX;
  double centreY;

  private double[] x;
  private double[] y;
  private int size = 4;

  Polygon(double x0, double x1, double y0, double y1) {
    centreX = x0;
    centreY = y0;
    x = new double[] {0, x1 - x0, x1 - x0, 0};
    y = new double[] {0, 0, y1 - y0, y1 - y0};
    recentre();
  }

  /** Returns the most that a plane with these slopes falls from the centre to a corner. */
  double fall(double slopeX, double slopeY) {
    double most = 0;
    for (int k = 0; k < size; k++) {
      most = Math.max(most, -(slopeX * x[k] + slopeY * y[k]));
    }
    return most;
  }

  /**
   * Keeps the part where such a plane lies at least {@code depth} below its value at the centre,
   * which must exist.
   */
  void cut(double slopeX, double slopeY, double depth) {
    double[] keptX = new double[2 * size];
    double[] keptY = new double[2 * size];
    int kept = 0;
    for (int k = 0; k < size; k++) {
      int next = (k + 1) % size;
      double here = slopeX * x[k] + slopeY * y[k] + depth;
      double there = slopeX * x[next] + slopeY * y[next] + depth;
      if (here <= 0) {
        keptX[kept] = x[k];
        keptY[kept++] = y[k];
      }
      if ((here < 0 && there > 0) || (here > 0 && there < 0)) {
        double share = here / (here - there);
        keptX[kept] = x[k] + share * (x[next] - x[k]);
        keptY[kept++] = y[k] + share * (y[next] - y[k]);
      }
    }
    x = keptX;
    y = keptY;
    size = kept;
    recentre();
  }

  private void recentre() {
    double meanX = 0;
    double meanY = 0;
    for (int k = 0; k < size; k++) {
      meanX += x[k] / size;
      meanY += y[k] / size;
    }
    shift(meanX, meanY);
    double area = 0;
    double momentX = 0;
    double momentY = 0;
    for (int k = 0; k < size; k++) {
      int next = (k + 1) % size;
      double triangle = Math.abs(x[k] * y[next] - x[next] * y[k]);
      area += triangle;
      momentX += triangle * (x[k] + x[next]) / 3;
      momentY += triangle * (y[k] + y[next]) / 3;
    }
    if (area > 0) {
      shift(momentX / area, momentY / area);
    }
  }

  private void shift(double byX, double byY) {
    double nextX = centreX + byX;
    double nextY = centreY + byY;
    for (int k = 0; k < size; k++) {
      x[k] -= nextX - centreX;
      y[k] -= nextY - centreY;
    }
    centreX = nextX;
    centreY = nextY;
  }
}
