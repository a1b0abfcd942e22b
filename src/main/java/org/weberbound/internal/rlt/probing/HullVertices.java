package org.weberbound.internal.rlt.probing;

import java.util.Arrays;
import org.weberbound.internal.rlt.location.ConvexPolygon;
import org.weberbound.internal.rlt.relaxation.ConstraintFactor;
import org.weberbound.internal.rlt.relaxation.LocationSpace;

/**
 * For each column, the places where a distance to it plus a linear function can be least over the
 * hull. The distance is replaced by the greatest of some planes below it, which is linear on each
 * of a fan of cones, so those places are the corners of the hull's pieces.
 */
public final class HullVertices {
  private static final RltProbingParameters PARAMETERS = RltProbingParameters.TUNED;

  /** Each corner is its offset from the column in x and y, and its distance by the planes. */
  static final int STRIDE = 3;

  /** No corner that was left out is further than this from one that was kept. */
  static final double RESOLUTION = 1e-11;

  /** Every cut is moved out this far, so that rounding loses no place and empties no piece. */
  private static final double WIDENING = 1e-13;

  private final LocationSpace geometry;
  private final double[] planeX = new double[PARAMETERS.cones()];
  private final double[] planeY = new double[PARAMETERS.cones()];
  private final double[][] byColumn;

  public HullVertices(LocationSpace geometry) {
    this.geometry = geometry;
    for (int k = 0; k < PARAMETERS.cones(); k++) {
      double east = StrictMath.cos(2 * Math.PI * k / PARAMETERS.cones());
      double north = StrictMath.sin(2 * Math.PI * k / PARAMETERS.cones());
      planeX[k] = east / geometry.norm.dualLength(east, north);
      planeY[k] = north / geometry.norm.dualLength(east, north);
    }
    ConvexPolygon hull = new ConvexPolygon(geometry.factors.length);
    hull.reset(0, geometry.width, 0, geometry.height);
    for (ConstraintFactor factor : geometry.factors) {
      if (factor.onAlpha == 0) {
        double atOrigin =
            factor.constant[0] - factor.onX * geometry.x[0] - factor.onY * geometry.y[0];
        hull.keep(-factor.onX, -factor.onY, atOrigin + WIDENING);
      }
    }
    byColumn = new double[geometry.x.length][];
    ConvexPolygon piece = new ConvexPolygon(geometry.factors.length + 2);
    Arrays.setAll(byColumn, column -> find(hull, piece, column));
  }

  double[] of(int column) {
    return byColumn[column];
  }

  private double[] find(ConvexPolygon hull, ConvexPolygon piece, int column) {
    double[] corners = {};
    for (int k = 0; k < PARAMETERS.cones(); k++) {
      piece.copy(hull, -geometry.x[column], -geometry.y[column]);
      for (int other :
          new int[] {
            (k + 1) % PARAMETERS.cones(), (k + PARAMETERS.cones() - 1) % PARAMETERS.cones()
          }) {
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
    for (int k = 0; k < PARAMETERS.cones(); k++) {
      distance = Math.max(distance, planeX[k] * x + planeY[k] * y);
    }
    double[] longer = Arrays.copyOf(corners, corners.length + STRIDE);
    longer[corners.length] = x;
    longer[corners.length + 1] = y;
    longer[corners.length + 2] = distance;
    return longer;
  }
}
