package org.weberbound.internal.rlt.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.weberbound.internal.model.Instance;

/**
 * The columns' places, shifted to start at 0 and scaled to end at 1, and the factors B to E. The
 * column of spare capacity borrows the first customer's place, which is harmless as it has no cost.
 */
public final class LocationSpace {
  private static final RltRelaxationParameters PARAMETERS = RltRelaxationParameters.TUNED;

  private static final int DIRECTIONS = 8;

  public final LpNorm norm;
  public final double originX;
  public final double originY;

  /** The length that 1 stands for. */
  public final double scale;

  public final double[] x;
  public final double[] y;
  public final double width;
  public final double height;
  public final double centreX;
  public final double centreY;

  /** Each column's distance to the farthest customer: U. */
  public final double[] reach;

  public final ConstraintFactor[] factors;

  LocationSpace(Instance instance, int columns) {
    norm = LpNorm.of(instance.metric);
    var xs = Arrays.stream(instance.customers.x).summaryStatistics();
    var ys = Arrays.stream(instance.customers.y).summaryStatistics();
    originX = xs.getMin();
    originY = ys.getMin();
    double extent = Math.max(xs.getMax() - originX, ys.getMax() - originY);
    scale = extent > 0 ? extent : 1;
    x = scaled(instance.customers.x, originX, columns);
    y = scaled(instance.customers.y, originY, columns);
    width = (xs.getMax() - originX) / scale;
    height = (ys.getMax() - originY) / scale;
    centreX = (xs.getAverage() - originX) / scale;
    centreY = (ys.getAverage() - originY) / scale;
    Coordinate[] hull = hull();
    reach = IntStream.range(0, columns).mapToDouble(j -> farthest(hull, j)).toArray();
    List<ConstraintFactor> all = new ArrayList<>(directions());
    all.add(new ConstraintFactor(-1, 0, 0, reach, PARAMETERS.reachWeight()));
    all.addAll(facets(hull));
    factors = all.toArray(ConstraintFactor[]::new);
  }

  /** Returns whether rows Q hold, which needs distances no shorter than Euclidean ones. */
  public boolean hasQuadraticRows() {
    return norm.power() <= 2;
  }

  /** Returns the coefficient of the squares in row Q, divided so that α has 1; 0 drops them. */
  public double curvature(int column) {
    return hasQuadraticRows() && reach[column] > 0 ? 1 / reach[column] : 0;
  }

  private double[] scaled(double[] coordinates, double origin, int columns) {
    return IntStream.range(0, columns)
        .mapToDouble(j -> (coordinates[j % coordinates.length] - origin) / scale)
        .toArray();
  }

  private Coordinate[] hull() {
    Coordinate[] places = new Coordinate[x.length];
    Arrays.setAll(places, j -> new Coordinate(x[j], y[j]));
    return new ConvexHull(places, new GeometryFactory()).getConvexHull().getCoordinates();
  }

  private double farthest(Coordinate[] hull, int column) {
    double farthest = 0;
    for (Coordinate corner : hull) {
      farthest = Math.max(farthest, norm.length(corner.x - x[column], corner.y - y[column]));
    }
    return farthest;
  }

  private List<ConstraintFactor> directions() {
    List<ConstraintFactor> rows = new ArrayList<>();
    for (int k = 0; k < DIRECTIONS; k++) {
      double east = Math.rint(Math.cos(2 * Math.PI * k / DIRECTIONS));
      double north = Math.rint(Math.sin(2 * Math.PI * k / DIRECTIONS));
      double length = norm.dualLength(east, north);
      rows.add(new ConstraintFactor(1, -east / length, -north / length, new double[x.length], 1));
    }
    return rows;
  }

  /** The hull is a clockwise ring, or two ends of a line, or a point. */
  private List<ConstraintFactor> facets(Coordinate[] hull) {
    if (hull.length == 2) {
      double dx = hull[1].x - hull[0].x;
      double dy = hull[1].y - hull[0].y;
      return List.of(facet(dx, dy), facet(-dx, -dy), facet(dy, -dx), facet(-dy, dx));
    }
    return IntStream.range(1, hull.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -hull[k].distance(hull[k - 1])))
        .limit(PARAMETERS.facets())
        .map(k -> facet(hull[k].y - hull[k - 1].y, hull[k - 1].x - hull[k].x))
        .toList();
  }

  /** Returns the half-plane with this inward normal that just holds every customer. */
  private ConstraintFactor facet(double inwardX, double inwardY) {
    double length = Math.hypot(inwardX, inwardY);
    double onX = inwardX / length;
    double onY = inwardY / length;
    double[] depth = new double[x.length];
    Arrays.setAll(depth, j -> onX * x[j] + onY * y[j]);
    double border = Arrays.stream(depth).min().orElseThrow();
    Arrays.setAll(depth, j -> depth[j] - border);
    return new ConstraintFactor(0, onX, onY, depth, 1);
  }
}
