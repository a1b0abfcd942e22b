package org.weberbound.internal.geometry;

/**
 * The half-open rectangle [x0, x1) × [y0, y1), in the problem's own coordinates. Being half-open,
 * the pieces of a split hold every point exactly once, which counting facilities relies on.
 */
public record Box(double x0, double x1, double y0, double y1) {
  public static final Box EVERYWHERE =
      new Box(
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY);

  /** Returns the least box that holds the closed rectangle with these sides. */
  public static Box covering(double minX, double maxX, double minY, double maxY) {
    return new Box(minX, above(maxX), minY, above(maxY));
  }

  /** Returns the least box that holds these places. */
  public static Box around(double[] x, double[] y) {
    double minX = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    double minY = minX;
    double maxY = maxX;
    for (int k = 0; k < x.length; k++) {
      minX = Math.min(minX, x[k]);
      maxX = Math.max(maxX, x[k]);
      minY = Math.min(minY, y[k]);
      maxY = Math.max(maxY, y[k]);
    }
    return covering(minX, maxX, minY, maxY);
  }

  /** Steps past a value without entering the slow subnormal range. */
  private static double above(double value) {
    return Math.max(Math.nextUp(value), value + 1e-150);
  }

  public boolean isEmpty() {
    return !(x0 < x1 && y0 < y1);
  }

  public double centreX() {
    return x0 + (x1 - x0) / 2;
  }

  public double centreY() {
    return y0 + (y1 - y0) / 2;
  }

  public boolean contains(double x, double y) {
    return x >= x0 && x < x1 && y >= y0 && y < y1;
  }

  public boolean contains(Box other) {
    return other.x0 >= x0 && other.x1 <= x1 && other.y0 >= y0 && other.y1 <= y1;
  }

  public boolean intersects(Box other) {
    return other.x0 < x1 && other.x1 > x0 && other.y0 < y1 && other.y1 > y0;
  }

  /** Returns the common part, which may be empty. */
  public Box intersection(Box other) {
    return new Box(
        Math.max(x0, other.x0),
        Math.min(x1, other.x1),
        Math.max(y0, other.y0),
        Math.min(y1, other.y1));
  }

  /** Returns the least box that holds both. */
  public Box hull(Box other) {
    return new Box(
        Math.min(x0, other.x0),
        Math.max(x1, other.x1),
        Math.min(y0, other.y0),
        Math.max(y1, other.y1));
  }

  /** Returns the nearest x that the box holds. */
  public double clampX(double x) {
    return x < x1 ? Math.max(x, x0) : Math.nextDown(x1);
  }

  /** Returns the nearest y that the box holds. */
  public double clampY(double y) {
    return y < y1 ? Math.max(y, y0) : Math.nextDown(y1);
  }
}
