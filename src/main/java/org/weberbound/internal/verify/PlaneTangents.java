package org.weberbound.internal.verify;

import org.weberbound.Distance;
import org.weberbound.Location;

/** The distances of the plane are convex, so each lies above its tangent at the cell's centre. */
final class PlaneTangents extends Tangents {
  /** Below this length a square may underflow, so the plane zero stands in for the tangent. */
  private static final double TINY = 1e-140;

  private final Distance.Kind kind;
  private final double power;
  private double originX;
  private double originY;

  // From the origin.
  private double centreX;
  private double centreY;

  /** The distance from the centre to the farthest corner. */
  private double reach;

  PlaneTangents(Distance distance) {
    kind = distance.kind();
    power = distance.power();
  }

  @Override
  double[] point(Location place) {
    return new double[] {place.x(), place.y(), 0};
  }

  @Override
  double distance(Location from, Location to) {
    return length(Math.abs(from.x() - to.x()), Math.abs(from.y() - to.y()));
  }

  @Override
  void moveTo(Patch patch) {
    Cell closed = patch.sides();
    originX = patch.originX();
    originY = patch.originY();
    centreX = closed.middle(Cell.X);
    centreY = closed.middle(Cell.Y);
    setOffsets(
        closed.x0() - centreX, closed.x1() - centreX, closed.y0() - centreY, closed.y1() - centreY);
    reach = length(Math.max(-west, east), Math.max(-south, north)) + 2 * TINY;
  }

  @Override
  int longerAxis() {
    return east - west >= north - south ? Cell.X : Cell.Y;
  }

  @Override
  void aim(double[] points, int at) {
    // The inner difference is exact, or else so large that the sum cannot cancel.
    double dx = centreX + (originX - points[at]);
    double dy = centreY + (originY - points[at + 1]);
    if (kind == Distance.Kind.EUCLIDEAN) {
      double length = Math.sqrt(dx * dx + dy * dy);
      double inverse = length > TINY ? 1 / length : 0;
      farthest = length + reach;
      setPlane(length > TINY ? length : 0, dx * inverse, dy * inverse);
    } else {
      aimOther(dx, dy);
    }
  }

  /** The slope of an ℓp distance raises a rounded ratio to the power p − 1. */
  @Override
  double roundings() {
    return 16 + 3 * power;
  }

  private void aimOther(double dx, double dy) {
    double x = Math.abs(dx);
    double y = Math.abs(dy);
    if (kind == Distance.Kind.SQUARED) {
      double square = x * x + y * y;
      farthest = square + 2 * Math.sqrt(square * reach) + reach;
      setPlane(square, 2 * dx, 2 * dy);
    } else if (kind == Distance.Kind.MANHATTAN || x + y == 0) {
      farthest = x + y + reach;
      setPlane(x + y, Math.signum(dx), Math.signum(dy));
    } else {
      double ratio = Math.min(x, y) / Math.max(x, y);
      double lesserSlope = Math.pow(ratio, power - 1);
      double sum = 1 + lesserSlope * ratio;
      double root = Math.pow(sum, 1 / power);
      double length = Math.max(x, y) * root;
      farthest = length + reach;
      setPlane(
          length,
          Math.copySign(root / sum * (x >= y ? 1 : lesserSlope), dx),
          Math.copySign(root / sum * (x >= y ? lesserSlope : 1), dy));
    }
  }

  private double length(double x, double y) {
    if (kind == Distance.Kind.LP) {
      double larger = Math.max(x, y);
      double ratio = larger == 0 ? 0 : Math.min(x, y) / larger;
      return larger * Math.pow(1 + Math.pow(ratio, power), 1 / power);
    }
    if (kind == Distance.Kind.MANHATTAN) {
      return x + y;
    }
    return kind == Distance.Kind.SQUARED ? x * x + y * y : Math.sqrt(x * x + y * y);
  }
}
