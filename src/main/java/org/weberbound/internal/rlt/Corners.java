package org.weberbound.internal.rlt;

import java.util.Arrays;

/**
 * For each column, the places where a distance to it plus a linear function can be least over the
 * hull. The distance is replaced by the greatest of some planes below it, which is linear on each
 * of a fan of cones, so those places are the corners of the hull's pieces.
 */
final class Corners {
  /** Each corner is its offset from the column in x and y, and its distance by the planes. */
  static final int STRIDE = 3;

  /** No corner that was left out is further than this from one that was kept. */
  static final double RESOLUTION = 1e-11;

  /** The planes are then at most 2% short of a Euclidean distance. */
  private static final int CONES = 16;

  /** Every cut is moved out this far, so that rounding loses no place and empties no piece. */
  private static final double WIDENING = 1e-13;

  private final Geometry geometry;
  private final double[] planeX = new double[CONES];
  private final double[] planeY = new double[CONES];
  private final double[][] byColumn;

  Corners(Geometry geometry) {
    this.geometry = geometry;
    for (int k = 0; k < CONES; k++) {
      double east = StrictMath.cos(2 * Math.PI * k / CONES);
      double north = StrictMath.sin(2 * Math.PI * k / CONES);
      planeX[k] = east / geometry.norm.dualLength(east, north);
      planeY[k] = north / geometry.norm.dualLength(east, north);
    }
    Polygon hull = new Polygon(geometry.factors.length);
    hull.reset(0, geometry.width, 0, geometry.height);
    for (Factor factor : geometry.factors) {
      if (factor.onAlpha == 0) {
        double atOrigin =
            factor.constant[0] - factor.onX * geometry.x[0] - factor.onY * geometry.y[0];
        hull.keep(-factor.onX, -factor.onY, atOrigin + WIDENING);
      }
    }
    byColumn = new double[geometry.x.length][];
    Polygon piece = new Polygon(geometry.factors.length + 2);
    Arrays.setAll(byColumn, column -> find(hull, piece, column));
  }

  double[] of(int column) {
    return byColumn[column];
  }

  private double[] find(Polygon hull, Polygon piece, int column) {
    double[] corners = {};
    for (int k = 0; k < CONES; k++) {
      piece.copy(hull, -geometry.x[column], -geometry.y[column]);
      for (int other : new int[] {(k + 1) % CONES, (k + CONES - 1) % CONES}) {
        piece.keep(planeX[other] - planeX[k], planeY[other] - planeY[k], WIDENING);
      }
      for (int corner = 0; corner < piece.size(); corner++) {
        corners = including(corners, piece.x(corner), piece.y(corner));
      }
    }
    return corners;
  }

  private double[] including(double[] corners, double x, double y) {
    for (int at = 0; at < corners.length; at += STRIDE) {
      if (Math.abs(corners[at] - x) + Math.abs(corners[at + 1] - y) <= RESOLUTION) {
        return corners;
      }
    }
    double distance = 0;
    for (int k = 0; k < CONES; k++) {
      distance = Math.max(distance, planeX[k] * x + planeY[k] * y);
    }
    double[] longer = Arrays.copyOf(corners, corners.length + STRIDE);
    longer[corners.length] = x;
    longer[corners.length + 1] = y;
    longer[corners.length + 2] = distance;
    return longer;
  }
}
