package org.weberbound.internal.geometry;

/** A cell as the tangent-plane bound sees it: a centre and how far it extends. Reused per cell. */
public final class Footprint {
  /** Covers the rounding of the sizes, and of the trigonometry on the sphere. */
  private static final double WIDENING = 1 + 1e-14;

  private static final double SPHERE_NOISE = 1e-15;

  // The embedded centre.
  public double x;
  public double y;
  public double z;

  /** Half the sides; on the sphere, of the cell's shadow on the tangent plane, in radians. */
  public double halfX;

  public double halfY;

  /** No point of the cell is farther from the centre, in a straight line or in radians. */
  public double radius;

  // The tangent plane's axes on the sphere.
  public double eastX;
  public double eastY;
  public double northX;
  public double northY;
  public double northZ;

  private final boolean sphere;

  public Footprint(Metric metric) {
    sphere = metric.isSphere();
  }

  public void set(double x0, double x1, double y0, double y1) {
    x = x0 + (x1 - x0) / 2;
    y = y0 + (y1 - y0) / 2;
    halfX = WIDENING * larger(x - x0, x1 - x);
    halfY = WIDENING * larger(y - y0, y1 - y);
    if (sphere) {
      wrapOntoSphere();
    } else {
      radius = WIDENING * Math.sqrt(halfX * halfX + halfY * halfY);
    }
  }

  private static double larger(double a, double b) {
    return a > b ? a : b;
  }

  private void wrapOntoSphere() {
    double halfLon = Math.toRadians(halfX) + SPHERE_NOISE;
    double halfLat = Math.toRadians(halfY) + SPHERE_NOISE;
    eastX = -Math.sin(Math.toRadians(x));
    eastY = Math.cos(Math.toRadians(x));
    z = Math.sin(Math.toRadians(y));
    northZ = Math.cos(Math.toRadians(y));
    northX = -z * eastY;
    northY = z * eastX;
    x = northZ * eastY;
    y = -northZ * eastX;
    double widestRing = Math.min(1, northZ + halfLat * Math.abs(z) + SPHERE_NOISE);
    double chord =
        Math.sqrt(halfLat * halfLat + widestRing * (northZ + SPHERE_NOISE) * halfLon * halfLon);
    radius = WIDENING * Metric.arc(chord);
    halfX = Math.min(radius, WIDENING * widestRing * halfLon);
    halfY =
        Math.min(radius, WIDENING * (halfLat + Math.abs(z) * widestRing * halfLon * halfLon / 2));
  }
}
