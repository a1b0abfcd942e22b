package org.weberbound.internal.cells.pricing;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.weberbound.Distance;
import org.weberbound.internal.geometry.Footprint;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.model.Supply;

/**
 * Lays planes below the distances from one cell, in doubles. The answers are fields, as this is an
 * inner loop.
 */
final class DistancePlane {
  /**
   * Covers the rounding of unit vectors, in radians, and is well above what the checker gives up.
   */
  private static final double SPHERE_SLACK = 2.5e-13;

  final Footprint cell;

  // The plane's value at the cell's centre, and its rise to the sides.
  double centre;
  double riseX;
  double riseY;

  private final Metric metric;

  DistancePlane(Metric metric) {
    this.metric = metric;
    cell = new Footprint(metric);
  }

  /** Lays the plane for one of some points, lowered by a share of its size. */
  void aim(Points points, int index, double margin) {
    setPlane(cell.x - points.x[index], cell.y - points.y[index], cell.z - points.z[index]);
    keepPlanePositive();
    centre -= margin * (Math.abs(centre) + rise());
  }

  /** Returns the most that the plane differs from its value at the centre. */
  double rise() {
    return Math.abs(riseX) + Math.abs(riseY);
  }

  double at(int corner) {
    return centre + signX(corner) * riseX + signY(corner) * riseY;
  }

  /**
   * Writes for each corner, given by its signs, less than a unit costs before it leaves a facility
   * there. A minimum of planes keeps the knapsack's value concave.
   */
  void layInbound(
      Supply supply,
      double handlingCost,
      IntUnaryOperator signX,
      IntUnaryOperator signY,
      double[] byCorner) {
    Arrays.fill(byCorner, supply.shared ? 0 : Double.POSITIVE_INFINITY);
    for (int s = 0; s < supply.count; s++) {
      aim(supply.points, s, CellLinks.MARGIN);
      for (int corner = 0; corner < byCorner.length; corner++) {
        double leg =
            supply.rate[s]
                * (centre + signX.applyAsInt(corner) * riseX + signY.applyAsInt(corner) * riseY);
        byCorner[corner] = supply.shared ? byCorner[corner] + leg : Math.min(byCorner[corner], leg);
      }
    }
    for (int corner = 0; corner < byCorner.length; corner++) {
      byCorner[corner] += handlingCost * (1 - CellLinks.MARGIN);
    }
  }

  static int signX(int corner) {
    return 2 * (corner & 1) - 1;
  }

  static int signY(int corner) {
    return (corner & 2) - 1;
  }

  /** No distance is negative, which settles a site on a heavy customer at once. */
  private void keepPlanePositive() {
    if (centre < Math.abs(riseX) + Math.abs(riseY)) {
      centre = 0;
      riseX = 0;
      riseY = 0;
    }
  }

  private void setPlane(double dx, double dy, double dz) {
    if (metric.isSphere()) {
      setSpherePlane(dx, dy, dz);
      return;
    }
    double distance = metric.length(dx, dy, 0);
    double slopeX = 2 * dx;
    double slopeY = 2 * dy;
    centre = distance;
    if (metric.kind() == Distance.Kind.MANHATTAN) {
      slopeX = dx / Math.max(Math.abs(dx), cell.halfX / 2 + Double.MIN_NORMAL);
      slopeY = dy / Math.max(Math.abs(dy), cell.halfY / 2 + Double.MIN_NORMAL);
      centre = slopeX * dx + slopeY * dy;
    } else if (metric.kind() != Distance.Kind.SQUARED) {
      double flatten = distance / Math.max(distance, cell.radius / 2 + Double.MIN_NORMAL);
      slopeX = flatten * normSlope(dx, distance);
      slopeY = flatten * normSlope(dy, distance);
      centre = slopeX * dx + slopeY * dy;
    }
    riseX = slopeX * cell.halfX;
    riseY = slopeY * cell.halfY;
  }

  private double normSlope(double difference, double distance) {
    double share = distance > 0 ? difference / distance : 0;
    return metric.power() == 2
        ? share
        : Math.copySign(Math.pow(Math.abs(share), metric.power() - 1), share);
  }

  private void setSpherePlane(double dx, double dy, double dz) {
    double chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
    double sine = Math.min(1, Math.max(0, chord - SPHERE_SLACK) / 2);
    double angle = Metric.arc(2 * sine) - SPHERE_SLACK;
    double cosine = Math.sqrt((1 - sine) * (1 + sine));
    if (cosine <= cell.radius) {
      centre = Metric.EARTH_KM * (angle - cell.radius);
      riseX = 0;
      riseY = 0;
      return;
    }
    double scale = Metric.EARTH_KM / (Math.max(chord, cell.radius / 2) * cosine);
    centre = scale * chord * (angle * cosine - sine * cell.radius * cell.radius / 2);
    riseX = scale * cell.halfX * (dx * cell.eastX + dy * cell.eastY);
    riseY = scale * cell.halfY * (dx * cell.northX + dy * cell.northY + dz * cell.northZ);
  }
}
