package org.weberbound.internal.rlt.location;

/** A convex polygon, perhaps flat, that is cut down by half-planes. */
public final class ConvexPolygon {
  private static final int CORNERS = 4;

  private double[] x;
  private double[] y;
  private double[] nextX;
  private double[] nextY;
  private int size;
  private double centreX;
  private double centreY;

  /** Creates a polygon with room for this many cuts after each reset. */
  public ConvexPolygon(int cuts) {
    x = new double[CORNERS + 2 * cuts];
    y = new double[x.length];
    nextX = new double[x.length];
    nextY = new double[x.length];
  }

  public void reset(double left, double right, double bottom, double top) {
    size = CORNERS;
    for (int k = 0; k < CORNERS; k++) {
      x[k] = k == 1 || k == 2 ? right : left;
      y[k] = k < 2 ? bottom : top;
    }
  }

  /** Becomes a shifted copy of a polygon that has room for no more cuts than this. */
  public void copy(ConvexPolygon other, double shiftX, double shiftY) {
    size = other.size;
    for (int k = 0; k < size; k++) {
      x[k] = other.x[k] + shiftX;
      y[k] = other.y[k] + shiftY;
    }
  }

  public int size() {
    return size;
  }

  public double x(int corner) {
    return x[corner];
  }

  public double y(int corner) {
    return y[corner];
  }

  /** Returns the least value of a linear function. */
  double least(double slopeX, double slopeY) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < size; k++) {
      double value = slopeX * x[k] + slopeY * y[k];
      least = value < least ? value : least;
    }
    return least;
  }

  /** Keeps the part where a linear function is at most a limit, which must not be empty. */
  public void keep(double slopeX, double slopeY, double limit) {
    int kept = 0;
    int previous = size - 1;
    double before = slopeX * x[previous] + slopeY * y[previous] - limit;
    for (int k = 0; k < size; k++) {
      if (kept + 2 > x.length) {
        return; // Only rounding adds so many corners, and not to cut is always safe.
      }
      double excess = slopeX * x[k] + slopeY * y[k] - limit;
      if ((excess > 0) != (before > 0)) {
        double share = before / (before - excess);
        nextX[kept] = x[previous] + share * (x[k] - x[previous]);
        nextY[kept++] = y[previous] + share * (y[k] - y[previous]);
      }
      if (excess <= 0) {
        nextX[kept] = x[k];
        nextY[kept++] = y[k];
      }
      previous = k;
      before = excess;
    }
    swapIn(kept);
    findCentre();
  }

  double centreX() {
    return centreX;
  }

  double centreY() {
    return centreY;
  }

  private void swapIn(int corners) {
    double[] oldX = x;
    double[] oldY = y;
    x = nextX;
    y = nextY;
    nextX = oldX;
    nextY = oldY;
    size = corners;
  }

  /** Finds the centroid, or for a flat polygon the mean of its corners. */
  private void findCentre() {
    double area = 0;
    double momentX = 0;
    double momentY = 0;
    double sumX = 0;
    double sumY = 0;
    for (int k = 1; k < size; k++) {
      double ax = x[k - 1] - x[0];
      double ay = y[k - 1] - y[0];
      double bx = x[k] - x[0];
      double by = y[k] - y[0];
      double triangle = Math.abs(ax * by - ay * bx);
      area += triangle;
      momentX += triangle * (ax + bx);
      momentY += triangle * (ay + by);
      sumX += bx;
      sumY += by;
    }
    centreX = x[0] + (area > 0 ? momentX / (3 * area) : sumX / size);
    centreY = y[0] + (area > 0 ? momentY / (3 * area) : sumY / size);
  }
}
