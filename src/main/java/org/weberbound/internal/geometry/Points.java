package org.weberbound.internal.geometry;

/** Places as points in space; see {@link Metric#embed}. Nobody changes the arrays. */
public final class Points {
  public final double[] x;
  public final double[] y;
  public final double[] z;

  public Points(Metric metric, double[] placeX, double[] placeY) {
    x = new double[placeX.length];
    y = new double[placeX.length];
    z = new double[placeX.length];
    for (int k = 0; k < placeX.length; k++) {
      double[] point = metric.embed(placeX[k], placeY[k]);
      x[k] = point[0];
      y[k] = point[1];
      z[k] = point[2];
    }
  }
}
